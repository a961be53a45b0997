package dev.tricover.internal.wedge;

import dev.tricover.internal.graph.Gallop;
import dev.tricover.internal.graph.Rows;

/**
 * Finds the common neighbours of single pairs, fastest when they keep the same u. Not thread-safe.
 */
final class CommonNeighbors {
  /** A galloping search for one entry costs about as much as marking or probing this many. */
  private static final int GALLOP_COST = 16;

  private final Rows rows;
  private final byte[] marks;
  private int marked = -1;

  /** The last u, and what galloping through its row has cost so far. */
  private int last = -1;

  private long spent;

  /** The common neighbours of the last pair, in ascending order. */
  int[] shared = new int[0];

  CommonNeighbors(Rows rows) {
    this.rows = rows;
    this.marks = new byte[rows.vertexCount()];
  }

  /** Returns about how many entries {@link #find} reads for these degrees. */
  static long cost(int du, int dv) {
    return Math.min(dv, (long) GALLOP_COST * du);
  }

  /** Fills {@link #shared} and returns its length. Marks the row of u once that has come to pay. */
  int find(int u, int v) {
    int du = rows.degree(u);
    int dv = rows.degree(v);
    if (shared.length <= Math.min(du, dv)) {
      shared = new int[Math.max(du, dv) + 1];
    }
    spent = (u == last ? spent : 0) + (long) GALLOP_COST * dv;
    last = u;
    int[] row = rows.array(v);
    if (cost(du, dv) < dv || (u != marked && spent < du)) {
      return Gallop.intersect(
          rows.array(u), rows.start(u), rows.end(u), row, rows.start(v), rows.end(v), shared, 0);
    }
    mark(u);
    int count = 0;
    for (int i = rows.start(v), end = rows.end(v); i < end; i++) {
      shared[count] = row[i];
      count += marks[row[i]];
    }
    return count;
  }

  boolean areJoined(int u, int v) {
    mark(u);
    return marks[v] != 0;
  }

  private void mark(int u) {
    if (u != marked) {
      if (marked >= 0) {
        setMarks(marked, (byte) 0);
      }
      setMarks(u, (byte) 1);
      marked = u;
    }
  }

  private void setMarks(int u, byte mark) {
    int[] row = rows.array(u);
    for (int i = rows.start(u), end = rows.end(u); i < end; i++) {
      marks[row[i]] = mark;
    }
  }
}
