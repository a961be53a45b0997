package dev.tricover.internal.listing;

import dev.tricover.internal.graph.Gallop;
import dev.tricover.internal.graph.Marks;
import dev.tricover.internal.graph.Rows;

/**
 * A run of consecutive edges uv with u &lt; v, and a buffer for the triangles that begin with them.
 *
 * <p>A span is cut by the most triangles that its edges could have, so its buffer never overflows
 * and a hub's row spreads over many spans. One object serves many runs in turn.
 */
final class EdgeSpan {
  /** Buffer entries in a span: enough to hide a hand-over, and few enough to stay in cache. */
  static final int CAPACITY = 1 << 16;

  /** An edge with triangles is stored as u, v and their number, and then each w. */
  private static final int HEADER = 3;

  /** One step of a gallop takes about as long as looking up this many marks. */
  private static final int GALLOP_COST = 16;

  /** A place among the edges: before the entry at {@code index} of the row of {@code vertex}. */
  record Position(int vertex, int index) {
    static Position startOf(Rows rows, int vertex) {
      return new Position(vertex, firstForward(rows, vertex));
    }
  }

  private final Rows rows;
  private Position from = new Position(0, 0);
  private Position to = from;
  private int room;
  private int[] buffer = new int[0];
  private int used;

  EdgeSpan(Rows rows) {
    this.rows = rows;
  }

  /** Takes the edges from {@code start} on that fit {@code capacity}, and returns their end. */
  Position cut(Position start, int capacity) {
    int u = start.vertex();
    int i = start.index();
    long needed = 0;
    while (u < rows.vertexCount() && needed < capacity) {
      int[] row = rows.array(u);
      int end = rows.end(u);
      for (; i < end && needed < capacity; i++) {
        needed += HEADER + Math.min(end - i - 1, rows.degree(row[i]));
      }
      if (i == end) {
        i = firstForward(rows, ++u);
        needed++;
      }
    }
    from = start;
    to = new Position(u, i);
    room = Math.toIntExact(needed + 1);
    return to;
  }

  /** Returns the first vertex whose triangles may lie beyond this span. */
  int endVertex() {
    return to.vertex();
  }

  /** Finds the triangles. */
  void search(Marks marks) {
    if (buffer.length < room) {
      buffer = new int[(int) Math.min(Rows.MAX_ARRAY, room + room / 4L)];
    }
    used = 0;
    for (int u = from.vertex(); u <= to.vertex() && u < rows.vertexCount(); u++) {
      int first = u == from.vertex() ? from.index() : firstForward(rows, u);
      int last = Math.min(rows.end(u) - 1, u == to.vertex() ? to.index() : Integer.MAX_VALUE);
      for (int i = first; i < last; i++) {
        searchEdge(u, i, marks);
      }
    }
  }

  /** Hands over the triangles that were found, and returns whether the visitor wants more. */
  boolean deliver(TriangleReceiver visitor) {
    int[] found = buffer;
    for (int at = 0; at < used; ) {
      int u = found[at];
      int v = found[at + 1];
      int end = at + HEADER + found[at + 2];
      for (at += HEADER; at < end; at++) {
        if (!visitor.visit(u, v, found[at])) {
          return false;
        }
      }
    }
    return true;
  }

  private void searchEdge(int u, int i, Marks marks) {
    int[] row = rows.array(u);
    int end = rows.end(u);
    int v = row[i];
    int[] other = rows.array(v);
    int otherEnd = rows.end(v);
    int otherStart = rows.firstAbove(v, v);
    int start = used + HEADER;
    int stop =
        (otherEnd - otherStart) / GALLOP_COST < end - i
            ? keepMarked(other, otherStart, otherEnd, marks.above(u), buffer, start)
            : Gallop.intersect(row, i + 1, end, other, otherStart, otherEnd, buffer, start);
    if (stop > start) {
      buffer[used] = u;
      buffer[used + 1] = v;
      buffer[used + 2] = stop - start;
      used = stop;
    }
  }

  /** Appends without a branch, and so may write one entry past the end that it returns. */
  private static int keepMarked(int[] row, int from, int to, byte[] marks, int[] out, int at) {
    int end = at;
    for (int j = from; j < to; j++) {
      int w = row[j];
      out[end] = w;
      end += marks[w];
    }
    return end;
  }

  private static int firstForward(Rows rows, int vertex) {
    return vertex < rows.vertexCount() ? rows.firstAbove(vertex, vertex) : 0;
  }
}
