package dev.tricover.front.internal.child;

import dev.tricover.Graph;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.graph.Rows;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** A graph on a pipe: the number of vertices, then for each, its higher neighbours. */
public final class GraphStream {
  private static final int BUFFER_BYTES = 1 << 16;

  private GraphStream() {}

  /** Writes and flushes the graph, and leaves the pipe open. */
  public static void write(Graph graph, OutputStream pipe) throws IOException {
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(pipe, BUFFER_BYTES));
    Rows rows = Graphs.rows(graph);
    out.writeInt(rows.vertexCount());
    for (int u = 0; u < rows.vertexCount(); u++) {
      int first = rows.firstAbove(u, u);
      out.writeInt(rows.end(u) - first);
      for (int i = first; i < rows.end(u); i++) {
        out.writeInt(rows.array(u)[i]);
      }
    }
    out.flush();
  }

  public static Graph read(InputStream pipe) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(pipe, BUFFER_BYTES));
    Graph.Builder graph = Graph.builder();
    for (int u = 0, vertices = in.readInt(); u < vertices; u++) {
      graph.addVertex(u);
      for (int left = in.readInt(); left > 0; left--) {
        graph.addEdge(u, in.readInt());
      }
    }
    return graph.build();
  }
}
