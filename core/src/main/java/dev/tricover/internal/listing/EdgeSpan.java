package dev.tricover.internal.listing;

import dev.tricover.internal.graph.Gallop;
import dev.tricover.internal.graph.Marks;
import dev.tricover.internal.graph.Rows;

/**
 * A run of consecutive edges a–b with a below b, and a buffer for the triangles that begin with
 * them.
 *
 * <p>A span is cut by the most triangles that its edges could have, so its buffer never overflows
 * and a hub's row spreads over many spans. One object serves many runs in turn.
 */
final class EdgeSpan {
  /** Buffer entries in a span: enough to hide a hand-over, and few enough to stay in cache. */
  static final int CAPACITY = 1 << 16;

  /** An edge with triangles is stored as a, b and their number, and then each c. */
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
    int a = start.vertex();
    int i = start.index();
    long needed = 0;
    while (a < rows.vertexCount() && needed < capacity) {
      int[] row = rows.array(a);
      int end = rows.end(a);
      for (; i < end && needed < capacity; i++) {
        needed += HEADER + Math.min(end - i - 1, rows.degree(row[i]));
      }
      if (i == end) {
        i = firstForward(rows, ++a);
        needed++;
      }
    }
    from = start;
    to = new Position(a, i);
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
    for (int a = from.vertex(); a <= to.vertex() && a < rows.vertexCount(); a++) {
      int first = a == from.vertex() ? from.index() : firstForward(rows, a);
      int last = Math.min(rows.end(a) - 1, a == to.vertex() ? to.index() : Integer.MAX_VALUE);
      for (int i = first; i < last; i++) {
        searchEdge(a, i, marks);
      }
    }
  }

  /** Hands over the triangles that were found, and returns whether the visitor wants more. */
  boolean deliver(TriangleReceiver visitor) {
    int[] found = buffer;
    for (int at = 0; at < used; ) {
      int a = found[at];
      int b = found[at + 1];
      int end = at + HEADER + found[at + 2];
      for (at += HEADER; at < end; at++) {
        if (!visitor.visit(a, b, found[at])) {
          return false;
        }
      }
    }
    return true;
  }

  private void searchEdge(int a, int i, Marks marks) {
    int[] row = rows.array(a);
    int end = rows.end(a);
    int b = row[i];
    int[] other = rows.array(b);
    int otherEnd = rows.end(b);
    int otherStart = rows.firstAbove(b, b);
    int start = used + HEADER;
    int stop =
        (otherEnd - otherStart) / GALLOP_COST < end - i
            ? keepMarked(other, otherStart, otherEnd, marks.above(a), buffer, start)
            : Gallop.intersect(row, i + 1, end, other, otherStart, otherEnd, buffer, start);
    if (stop > start) {
      buffer[used] = a;
      buffer[used + 1] = b;
      buffer[used + 2] = stop - start;
      used = stop;
    }
  }

  /** Appends without a branch, and so may write one entry past the end that it returns. */
  private static int keepMarked(int[] row, int from, int to, byte[] marks, int[] out, int at) {
    int end = at;
    for (int j = from; j < to; j++) {
      int c = row[j];
      out[end] = c;
      end += marks[c];
    }
    return end;
  }

  private static int firstForward(Rows rows, int vertex) {
    return vertex < rows.vertexCount() ? rows.firstAbove(vertex, vertex) : 0;
  }
}
