package dev.tricover.cli.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.Graph;
import dev.tricover.ProgressListener;
import dev.tricover.cli.output.Destination;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.graph.Rows;
import dev.tricover.io.NamedGraph;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;

/** The two formats with one pair of vertices on each line, parted by a space. */
public final class PairFile {
  private static final int BUFFER = 1 << 16;

  private final Graph graph;
  private final Labels labels;
  private final String header;

  /** Whether a line has its larger vertex first, as the lower triangle of a matrix does. */
  private final boolean largerFirst;

  private PairFile(Graph graph, Labels labels, String header, boolean largerFirst) {
    this.graph = graph;
    this.labels = labels;
    this.header = header;
    this.largerFirst = largerFirst;
  }

  /** Returns the edges alone, under the graph's names, with no header or comment. */
  public static PairFile edgeList(NamedGraph graph) {
    return new PairFile(graph.graph(), Labels.namesOf(graph), "", false);
  }

  /** Returns a symmetric pattern matrix, whose rows are the vertices in order, from 1. */
  public static PairFile matrixMarket(NamedGraph named, Consumer<String> notes) {
    Graph graph = named.graph();
    int n = graph.vertexCount();
    if (!Labels.countsFrom(1, named)) {
      notes.accept(
          Labels.countsFrom(0, named)
              ? "Matrix Market numbers vertices from 1, so each is written one higher."
              : "Matrix Market has no names, so the vertices are numbered from 1, in their order."
                  + " A .csv file keeps the names.");
    }
    String header =
        "%%MatrixMarket matrix coordinate pattern symmetric\n"
            + (n + " " + n + " " + graph.edgeCount() + "\n");
    return new PairFile(graph, Labels.countingFrom(1), header, true);
  }

  public void write(Destination destination, ProgressListener progress) throws IOException {
    destination.write(out -> writeTo(out, progress));
  }

  private void writeTo(OutputStream out, ProgressListener progress) throws IOException {
    out.write(header.getBytes(UTF_8));
    Rows rows = Graphs.rows(graph);
    byte[] buffer = new byte[BUFFER + 2 * labels.longest() + 2];
    byte[] source = new byte[labels.longest() + 1];
    int used = 0;
    long written = 0;
    for (int u = 0; u < rows.vertexCount(); u++) {
      int[] row = rows.array(u);
      int split = rows.firstAbove(u, u);
      int end = largerFirst ? split : rows.end(u);
      int length = labels.write(u, source, 0);
      source[length++] = ' ';
      for (int i = largerFirst ? rows.start(u) : split; i < end; i++, written++) {
        System.arraycopy(source, 0, buffer, used, length);
        used = labels.write(row[i], buffer, used + length);
        buffer[used++] = '\n';
        if (used >= BUFFER) {
          out.write(buffer, 0, used);
          used = 0;
          progress.onProgress("Writing", written, graph.edgeCount());
        }
      }
    }
    out.write(buffer, 0, used);
  }
}
