package dev.tricover.internal.listing;

import dev.tricover.internal.graph.Rows;

/** One worker's marks. They stay until another row is wanted, so a hub is marked only once. */
final class RowMarks {
  private final Rows rows;
  private final byte[] marks;
  private int marked = -1;

  RowMarks(Rows rows) {
    this.rows = rows;
    this.marks = new byte[rows.vertexCount()];
  }

  /** Returns an array that holds 1 at the neighbours above {@code vertex}, and 0 elsewhere. */
  byte[] of(int vertex) {
    if (vertex != marked) {
      if (marked >= 0) {
        fill(marked, (byte) 0);
      }
      fill(vertex, (byte) 1);
      marked = vertex;
    }
    return marks;
  }

  private void fill(int vertex, byte value) {
    int[] row = rows.array(vertex);
    for (int i = rows.firstAbove(vertex, vertex), end = rows.end(vertex); i < end; i++) {
      marks[row[i]] = value;
    }
  }
}
