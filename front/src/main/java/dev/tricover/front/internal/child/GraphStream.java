package dev.tricover.front.internal.child;

import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.bridge.Teams;
import dev.tricover.internal.graph.DerivedRows;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;

/** A graph on a pipe: the vertex count, the degrees, and then the rows. */
public final class GraphStream {
  private static final int BUFFER_INTS = 1 << 14;

  private final byte[] bytes = new byte[BUFFER_INTS * Integer.BYTES];
  private final IntBuffer ints = ByteBuffer.wrap(bytes).asIntBuffer();

  private GraphStream() {}

  /** Writes and flushes the graph, and leaves the pipe open. */
  public static void write(Graph graph, OutputStream out) throws IOException {
    Rows rows = Graphs.rows(graph);
    int[] degrees = new int[rows.vertexCount()];
    Arrays.setAll(degrees, rows::degree);
    GraphStream pipe = new GraphStream();
    pipe.put(new int[] {degrees.length}, 0, 1, out);
    pipe.put(degrees, 0, degrees.length, out);
    for (int v = 0; v < degrees.length; v++) {
      pipe.put(rows.array(v), rows.start(v), rows.end(v), out);
    }
    // The last buffer is sent whole too, so the receiver always knows how much to wait for.
    out.write(pipe.bytes);
    out.flush();
  }

  public static Graph read(InputStream in) throws IOException {
    GraphStream pipe = new GraphStream();
    pipe.ints.position(BUFFER_INTS);
    int[] count = new int[1];
    pipe.get(count, 0, 1, in);
    int[] degrees = new int[count[0]];
    pipe.get(degrees, 0, degrees.length, in);
    try (Team team = Teams.open(Execution.defaults())) {
      Rows rows = DerivedRows.allocate(degrees.length, v -> degrees[v], team);
      for (int v = 0; v < degrees.length; v++) {
        pipe.get(rows.array(v), rows.start(v), rows.end(v), in);
      }
      return Graphs.wrap(rows);
    }
  }

  private void put(int[] values, int from, int to, OutputStream out) throws IOException {
    for (int at = from; at < to; ) {
      if (!ints.hasRemaining()) {
        out.write(bytes);
        ints.clear();
      }
      int length = Math.min(to - at, ints.remaining());
      ints.put(values, at, length);
      at += length;
    }
  }

  private void get(int[] values, int from, int to, InputStream in) throws IOException {
    for (int at = from; at < to; ) {
      if (!ints.hasRemaining()) {
        if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
          throw new EOFException("the graph was cut short");
        }
        ints.clear();
      }
      int length = Math.min(to - at, ints.remaining());
      ints.get(values, at, length);
      at += length;
    }
  }
}
