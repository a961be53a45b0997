package dev.tricover.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.tricover.Graph;
import dev.tricover.Triangles;
import dev.tricover.testing.Shared;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/** Short ways to read text and to look at the result. */
final class Inputs {
  private Inputs() {}

  static Path resource(String name) {
    return Shared.projectRoot().resolve("io/src/test/resources").resolve(name);
  }

  /** Returns UTF-8, with a line end for each "¶". */
  static byte[] bytes(String text) {
    return text.replace('¶', '\n').getBytes(UTF_8);
  }

  static byte[] gzip(byte[] plain) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(plain);
    }
    return packed.toByteArray();
  }

  /** Returns a stream that gives a few bytes at a time and never says that more are ready. */
  static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        return super.read(into, offset, Math.min(length, 7));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }

  static NamedGraph read(String text) throws IOException {
    return read(GraphReader.defaults(), text);
  }

  static NamedGraph read(GraphReader reader, String text) throws IOException {
    return reader.read(new ByteArrayInputStream(bytes(text)), "input");
  }

  static String refusal(String text) {
    return refusal(GraphReader.defaults(), bytes(text), "input");
  }

  static String refusal(GraphReader reader, byte[] bytes, String name) {
    InputStream in = new ByteArrayInputStream(bytes);
    return assertThrows(GraphFormatException.class, () -> reader.read(in, name)).getMessage();
  }

  static List<String> names(NamedGraph named) {
    return IntStream.range(0, named.graph().vertexCount()).mapToObj(named::name).toList();
  }

  /** Returns each edge as its two names in the order of their vertices, joined by "~". */
  static List<String> edges(NamedGraph named) {
    List<String> edges = new ArrayList<>();
    for (int u = 0; u < named.graph().vertexCount(); u++) {
      for (int v : named.graph().neighbors(u)) {
        if (u < v) {
          edges.add(named.name(u) + "~" + named.name(v));
        }
      }
    }
    return edges;
  }

  static String notes(NamedGraph named) {
    return String.join(" ", named.notes());
  }

  static void assertGraph(NamedGraph named, long vertices, long edges, long triangles) {
    Graph graph = named.graph();
    assertThat(List.of((long) graph.vertexCount(), graph.edgeCount(), Triangles.count(graph)))
        .as("vertices, edges and triangles")
        .containsExactly(vertices, edges, triangles);
  }
}
