package dev.tricover.io.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.Network;
import dev.tricover.ProgressListener;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.graph.Rows;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** The formats with two vertices and any weight on each line, between spaces. */
public final class PairFile {
  private static final int BUFFER = 1 << 16;

  /** Room for a space and any double. */
  private static final int WEIGHT_BYTES = 32;

  private final Network network;
  private final VertexLabels labels;
  private final String header;

  /**
   * Whether an undirected edge has its larger vertex first, as the lower triangle of a matrix does.
   */
  private final boolean largerFirst;

  private PairFile(Network network, VertexLabels labels, String header, boolean largerFirst) {
    this.network = network;
    this.labels = labels;
    this.header = header;
    this.largerFirst = largerFirst;
  }

  /** Returns the edges alone, under the graph's names, with no header or comment. */
  public static PairFile edgeList(Network network, IntFunction<String> names) throws IOException {
    return new PairFile(network, VertexLabels.plain(network.graph(), names), "", false);
  }

  /** Returns a matrix whose rows are the vertices in order, from 1. */
  public static PairFile matrixMarket(
      Network network, IntFunction<String> names, Consumer<String> notes) {
    int n = network.graph().vertexCount();
    if (!VertexLabels.countsFrom(1, network.graph(), names)) {
      notes.accept(
          VertexLabels.countsFrom(0, network.graph(), names)
              ? "Matrix Market numbers vertices from 1, so each is written one higher."
              : "Matrix Market has no names, so the vertices are numbered from 1, in their order."
                  + " A .csv file keeps the names.");
    }
    String header =
        "%%MatrixMarket matrix coordinate "
            + (network.isWeighted() ? "real " : "pattern ")
            + (network.isDirected() ? "general\n" : "symmetric\n")
            + (n + " " + n + " " + lineCount(network) + "\n");
    return new PairFile(network, VertexLabels.countingFrom(1), header, true);
  }

  public void write(Destination destination, ProgressListener progress) throws IOException {
    destination.write(out -> writeTo(out, progress));
  }

  private void writeTo(OutputStream out, ProgressListener progress) throws IOException {
    out.write(header.getBytes(UTF_8));
    Rows rows = Graphs.rows(network.graph());
    boolean directed = network.isDirected();
    byte[] buffer = new byte[BUFFER + 2 * labels.longest() + 2 + WEIGHT_BYTES];
    byte[] source = new byte[labels.longest() + 1];
    int used = 0;
    long written = 0;
    for (int u = 0; u < rows.vertexCount(); u++) {
      int[] row = rows.array(u);
      int split = rows.firstAbove(u, u);
      int end = largerFirst && !directed ? split : rows.end(u);
      int length = labels.write(u, source, 0);
      source[length++] = ' ';
      for (int i = largerFirst || directed ? rows.start(u) : split; i < end; i++) {
        if (!directed || network.hasArc(u, row[i])) {
          System.arraycopy(source, 0, buffer, used, length);
          used = endLine(u, row[i], buffer, used + length);
          written++;
        }
        if (used >= BUFFER) {
          out.write(buffer, 0, used);
          used = 0;
          progress.onProgress("Writing", written, lineCount(network));
        }
      }
    }
    out.write(buffer, 0, used);
  }

  /** Writes what follows a line's first vertex, and returns the index after it. */
  private int endLine(int u, int v, byte[] buffer, int from) {
    int at = labels.write(v, buffer, from);
    if (network.isWeighted()) {
      byte[] weight = (" " + network.weight(u, v)).getBytes(UTF_8);
      System.arraycopy(weight, 0, buffer, at, weight.length);
      at += weight.length;
    }
    buffer[at] = '\n';
    return at + 1;
  }

  private static long lineCount(Network network) {
    return network.isDirected() ? network.arcCount() : network.graph().edgeCount();
  }
}
