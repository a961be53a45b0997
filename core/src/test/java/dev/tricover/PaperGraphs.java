package dev.tricover;

import dev.tricover.testing.Shared;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** The figures that the paper prints for its RMAT graphs, and a plain reader for real ones. */
final class PaperGraphs {
  static final int FIRST_SCALE = 6;

  private static final long[] TRIANGLES = {
    9100, 18855, 39602, 86470, 187855, 408876, 896224, 1988410, 4355418, 9576800, 21133772, 46439638
  };

  private static final double[] PERCENT = {
    93.8, 90.9, 87.6, 87.2, 82.8, 81.1, 77.5, 74.9, 70.5, 68.4, 65.5, 62.8
  };

  private PaperGraphs() {}

  static long triangles(int scale) {
    return TRIANGLES[scale - FIRST_SCALE];
  }

  static double coverPercent(int scale) {
    return PERCENT[scale - FIRST_SCALE];
  }

  /** Reads pairs of numbers. A square matrix's size line reads as a loop, which does no harm. */
  static Graph read(String name) {
    Path file = Shared.path("graphs").resolve(name);
    Graph.Builder builder = Graph.builder();
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(file)), StandardCharsets.UTF_8))) {
      lines
          .lines()
          .filter(line -> !line.isEmpty() && Character.isDigit(line.charAt(0)))
          .map(line -> line.split("\\s+", -1))
          .forEach(ends -> builder.addEdge(Integer.parseInt(ends[0]), Integer.parseInt(ends[1])));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return builder.build();
  }
}
