package dev.tricover.bench.peers;

import dev.tricover.Graph;
import dev.tricover.cli.output.OutputFile;
import java.io.IOException;
import java.nio.file.Path;

/** Writes a graph in the forms that the peers read. Each file appears whole or not at all. */
public final class PeerFiles {
  private PeerFiles() {}

  /** Writes each edge once, as "u v" with u below v, numbered from 0. */
  public static void writeEdgeList(Graph graph, Path file) throws IOException {
    OutputFile.of(file)
        .write(
            out -> {
              NumberWriter text = new NumberWriter(out);
              for (int u = 0; u < graph.vertexCount(); u++) {
                for (int v : graph.neighbors(u)) {
                  if (u < v) {
                    text.put(u, ' ').put(v, '\n');
                  }
                }
              }
              text.flush();
            });
  }

  /** Writes METIS's form, which gktc reads: a line of neighbours, from 1, for each vertex. */
  public static void writeMetis(Graph graph, Path file) throws IOException {
    OutputFile.of(file)
        .write(
            out -> {
              NumberWriter text = new NumberWriter(out);
              text.put(graph.vertexCount(), ' ').put(graph.edgeCount(), '\n');
              for (int u = 0; u < graph.vertexCount(); u++) {
                for (int v : graph.neighbors(u)) {
                  text.put(v + 1L, ' ');
                }
                text.put("\n");
              }
              text.flush();
            });
  }

  /** Writes Ligra's form, which GBBS reads: the sizes, the offsets and then the neighbours. */
  public static void writeLigra(Graph graph, Path file) throws IOException {
    OutputFile.of(file)
        .write(
            out -> {
              NumberWriter text = new NumberWriter(out).put("AdjacencyGraph\n");
              text.put(graph.vertexCount(), '\n').put(2 * graph.edgeCount(), '\n');
              long offset = 0;
              for (int u = 0; u < graph.vertexCount(); offset += graph.degree(u++)) {
                text.put(offset, '\n');
              }
              for (int u = 0; u < graph.vertexCount(); u++) {
                for (int v : graph.neighbors(u)) {
                  text.put(v, '\n');
                }
              }
              text.flush();
            });
  }
}
