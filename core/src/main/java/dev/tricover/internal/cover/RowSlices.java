package dev.tricover.internal.cover;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;

/**
 * Shares out the entries of all rows in slices of equal length, so that a hub's row is spread over
 * the team like any other work. A team of one visits the entries in order.
 */
public final class RowSlices {
  /** Work on the entries {@code from} to {@code to} of the array that holds u's row. */
  @FunctionalInterface
  public interface Part {
    long sum(int worker, int u, int from, int to);
  }

  /** An entry can cost a whole intersection, so slices are short. */
  private static final int SLICE = 256;

  private final Rows rows;

  /** Slice s begins in the row of vertices[s], at the index indices[s] of its array. */
  private final int[] vertices;

  private final int[] indices;

  private RowSlices(Rows rows) {
    this.rows = rows;
    int slices = (int) ((rows.entryCount() + SLICE - 1) / SLICE);
    vertices = new int[slices];
    indices = new int[slices];
    long offset = 0;
    for (int u = 0, slice = 0; slice < slices; offset -= rows.degree(u++)) {
      for (; offset < rows.degree(u); offset += SLICE) {
        vertices[slice] = u;
        indices[slice++] = rows.start(u) + (int) offset;
      }
    }
  }

  /** Adds up {@code part} over pieces of rows that hold every entry once. */
  public static long sum(Rows rows, Team team, Part part) {
    RowSlices slices = new RowSlices(rows);
    return team.sum(
        "Counting", slices.vertices.length, 1, (worker, s, end) -> slices.sum(worker, s, part));
  }

  private long sum(int worker, int slice, Part part) {
    long sum = 0;
    int left = SLICE;
    for (int u = vertices[slice]; left > 0 && u < rows.vertexCount(); u++) {
      int from = u == vertices[slice] ? indices[slice] : rows.start(u);
      int length = Math.min(left, rows.end(u) - from);
      if (length > 0) {
        sum += part.sum(worker, u, from, from + length);
        left -= length;
      }
    }
    return sum;
  }
}
