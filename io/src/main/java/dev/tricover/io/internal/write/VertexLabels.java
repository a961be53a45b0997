package dev.tricover.io.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.Graph;
import java.io.IOException;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What stands for each vertex in a graph file: consecutive numbers, or its own name. */
final class VertexLabels {
  /** What a reader would take for a separator, a quote or the start of a comment. */
  private static final Pattern NOT_PLAIN =
      Pattern.compile("^$|^[#%/']|[\\p{Z}\\p{Cc}\\uFEFF,;|\"]");

  private static final int MOST_DIGITS = 10;

  private final int first;
  private final byte @Nullable [][] names;
  private final int longest;

  private VertexLabels(int first, byte @Nullable [][] names, int longest) {
    this.first = first;
    this.names = names;
    this.longest = longest;
  }

  static VertexLabels countingFrom(int first) {
    return new VertexLabels(first, null, MOST_DIGITS);
  }

  /** Returns the names as they are, or refuses one that a plain edge list would not give back. */
  static VertexLabels plain(Graph graph, IntFunction<String> name) throws IOException {
    VertexLabels labels = of(graph, name);
    for (int v = 0; labels.names != null && v < graph.vertexCount(); v++) {
      if (graph.degree(v) > 0 && NOT_PLAIN.matcher(name.apply(v)).find()) {
        throw new IOException(
            ("a plain edge list cannot hold the vertex name '" + name.apply(v) + "'.")
                + " Write a .csv or .tsv file, which quotes names.");
      }
    }
    return labels;
  }

  private static VertexLabels of(Graph graph, IntFunction<String> name) {
    for (int first = 0; first <= 1; first++) {
      if (countsFrom(first, graph, name)) {
        return countingFrom(first);
      }
    }
    byte[][] names = new byte[graph.vertexCount()][];
    int longest = 0;
    for (int v = 0; v < names.length; v++) {
      names[v] = name.apply(v).getBytes(UTF_8);
      longest = Math.max(longest, names[v].length);
    }
    return new VertexLabels(0, names, longest);
  }

  /** Returns whether the vertices are named {@code first}, the next number, and so on. */
  static boolean countsFrom(int first, Graph graph, IntFunction<String> name) {
    return IntStream.range(0, graph.vertexCount())
        .allMatch(v -> name.apply(v).equals(Integer.toString(first + v)));
  }

  /** Returns the most bytes that {@link #write} writes. */
  int longest() {
    return longest;
  }

  /** Writes the label of {@code vertex} at {@code at}, and returns the index after it. */
  int write(int vertex, byte[] out, int at) {
    if (names != null) {
      System.arraycopy(names[vertex], 0, out, at, names[vertex].length);
      return at + names[vertex].length;
    }
    int number = first + vertex;
    int end = at + 1;
    for (long power = 10; power <= number; power *= 10) {
      end++;
    }
    for (int i = end - 1; i >= at; i--) {
      out[i] = (byte) ('0' + number % 10);
      number /= 10;
    }
    return end;
  }
}
