package dev.tricover.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.tricover.bench.peers.Finished;
import dev.tricover.internal.generate.Mix;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Counts the same random edges as CSV and in the shapes of JSON, for time and peak memory. */
final class JsonReading {
  private static final int EDGES_PER_VERTEX = 20;

  /**
   * A file is {@code top}, the edges with {@code comma} between them, and {@code end}. An edge is
   * {@code open}, u, {@code middle}, v and {@code close}.
   */
  private record Spelling(
      String title,
      String top,
      String open,
      String middle,
      String close,
      String comma,
      String end) {}

  private static final String SOURCE = "{\"source\":";
  private static final String TARGET = ",\"target\":";
  private static final String NODES = "],\"nodes\":[";
  private static final List<Spelling> SPELLINGS =
      List.of(
          new Spelling("CSV", "source,target\n", "", ",", "\n", "", ""),
          new Spelling("JSON pairs", "[", "[", ",", "]", ",", "]"),
          new Spelling("JSON Lines", "", SOURCE, TARGET, "}\n", "", ""),
          new Spelling("JSON links, then nodes", "{\"links\":[", SOURCE, TARGET, "}", ",", NODES));

  private JsonReading() {}

  static void compare(int edges, int runs) throws IOException {
    System.out.println(Markdown.header("form", "file, MiB", "edges", "read, s", "peak MiB"));
    Path file = Files.createTempFile("reading", "");
    try {
      for (Spelling spelling : SPELLINGS) {
        write(spelling, edges, file);
        measure(spelling.title(), file, runs);
      }
    } finally {
      Files.delete(file);
    }
  }

  private static void measure(String title, Path file, int runs) throws IOException {
    double[] seconds = new double[runs];
    double[] peaks = new double[runs];
    long edges = 0;
    for (int run = 0; run < runs; run++) {
      Finished count = Finished.metered("", "count", file, "--json");
      seconds[run] = count.least("\"readSeconds\":");
      peaks[run] = count.peakBytes() / (1 << 20);
      edges = (long) count.least("\"edges\":");
    }
    System.out.println(
        Markdown.row(
            title,
            Files.size(file) >> 20,
            edges,
            Averages.median(seconds),
            Math.round(Averages.median(peaks))));
  }

  private static void write(Spelling spelling, int edges, Path file) throws IOException {
    int vertices = edges / EDGES_PER_VERTEX + 2;
    try (Writer out = Files.newBufferedWriter(file, US_ASCII)) {
      out.write(spelling.top());
      for (long edge = 0; edge < edges; edge++) {
        out.append(edge == 0 ? "" : spelling.comma()).append(spelling.open());
        out.write(Math.floorMod(Mix.of(2 * edge), vertices) + spelling.middle());
        out.write(Math.floorMod(Mix.of(2 * edge + 1), vertices) + spelling.close());
      }
      out.write(spelling.end());
      for (int vertex = 0; spelling.end().equals(NODES) && vertex < vertices; vertex++) {
        out.write("{\"id\":" + vertex + (vertex < vertices - 1 ? "}," : "}]}"));
      }
    }
  }
}
