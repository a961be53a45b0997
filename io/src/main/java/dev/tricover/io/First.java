package dev.tricover.io;

import dev.tricover.Graph;
import dev.tricover.io.internal.names.VertexNames;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.LongStream;
import java.util.zip.GZIPInputStream;
import org.tukaani.xz.XZInputStream;

/** Reads numeric edge lists and Matrix Market. */
final class First {
  private First() {}

  static NamedGraph read(InputStream raw, String name) throws IOException {
    InputStream in = new BufferedInputStream(raw);
    in.mark(1);
    int magic = in.read();
    in.reset();
    in = magic == 0x1f ? new GZIPInputStream(in) : magic == 0xfd ? new XZInputStream(in) : in;
    BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    LongStream.Builder all = LongStream.builder();
    boolean sizeLine = false;
    long declared = 0;
    long number = 0;
    boolean first = true;
    for (String line; (line = lines.readLine()) != null; ) {
      number++;
      sizeLine |= line.startsWith("%%MatrixMarket");
      if (line.isBlank() || line.startsWith("#") || line.startsWith("%")) {
        continue;
      }
      StringTokenizer fields = new StringTokenizer(line, " \t,");
      try {
        long u = Long.parseLong(fields.nextToken());
        long v = Long.parseLong(fields.nextToken());
        if (sizeLine) {
          declared = u;
          sizeLine = false;
        } else {
          all.add(u).add(v);
        }
      } catch (RuntimeException e) {
        if (!first) {
          throw new GraphFormatException(name + ", line " + number + ": expected two numbers.");
        }
      }
      first = false;
    }
    long[] ends = all.build().toArray();
    long[] ids =
        LongStream.concat(Arrays.stream(ends), LongStream.rangeClosed(1, declared))
            .distinct()
            .sorted()
            .toArray();
    Graph.Builder builder = Graph.builder();
    if (ids.length > 0) {
      builder.addVertex(ids.length - 1);
    }
    for (int i = 0; i < ends.length; i += 2) {
      builder.addEdge(Arrays.binarySearch(ids, ends[i]), Arrays.binarySearch(ids, ends[i + 1]));
    }
    VertexNames names =
        new VertexNames() {
          @Override
          public int count() {
            return ids.length;
          }

          @Override
          public String name(int vertex) {
            return Long.toString(ids[vertex]);
          }

          @Override
          public int vertex(String text) {
            return text.matches("-?[0-9]{1,18}")
                ? Math.max(-1, Arrays.binarySearch(ids, Long.parseLong(text)))
                : -1;
          }
        };
    return new NamedGraph(builder.build(), names, List.of());
  }
}
