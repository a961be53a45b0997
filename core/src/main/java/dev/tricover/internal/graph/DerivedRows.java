package dev.tricover.internal.graph;

import dev.tricover.internal.parallel.Team;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Builds rows whose lengths are known, in parallel: a subgraph, an orientation, a relabelling. */
public final class DerivedRows {
  /** Writes one row. */
  @FunctionalInterface
  public interface RowWriter {
    /** Writes exactly the announced entries of row {@code v} to {@code out}, from {@code at}. */
    void write(int v, int[] out, int at);
  }

  /** Blocks of 1,024 vertices keep the table of arrays a thousandth of the bounds. */
  private static final int SHIFT = 10;

  private static final int WRITE_GRAIN = 256;

  private DerivedRows() {}

  /** Builds {@code vertexCount} rows; {@code length} is asked twice for each, from any worker. */
  public static Rows build(int vertexCount, IntUnaryOperator length, RowWriter writer, Team team) {
    Rows rows = allocate(vertexCount, length, team);
    team.forEach(
        vertexCount,
        WRITE_GRAIN,
        (worker, from, to) -> {
          for (int v = from; v < to; v++) {
            writer.write(v, rows.array(v), rows.start(v));
          }
        });
    return rows;
  }

  /** Allocates rows of zeros, which the caller fills before it shares them. */
  public static Rows allocate(int vertexCount, IntUnaryOperator length, Team team) {
    int shift = SHIFT;
    while ((long) vertexCount + Rows.blockCount(vertexCount, shift) > Rows.MAX_ARRAY) {
      shift++;
    }
    long[] sizes = blockSizes(vertexCount, shift, length, team);
    while (shift > 0 && Arrays.stream(sizes).anyMatch(size -> size > Rows.MAX_ARRAY)) {
      sizes = blockSizes(vertexCount, --shift, length, team);
    }
    Segments segments = new Segments(sizes, Segments.DEFAULT_LIMIT);
    int[][] arrays = new int[sizes.length][];
    segments.allocate(0, segments.count(), arrays, team);
    return new Rows(vertexCount, shift, arrays, bounds(vertexCount, shift, length, segments, team));
  }

  private static long[] blockSizes(int n, int shift, IntUnaryOperator length, Team team) {
    long[] sizes = new long[Rows.blockCount(n, shift)];
    team.forEach(
        n,
        1 << shift,
        (worker, from, to) -> {
          long size = 0;
          for (int v = from; v < to; v++) {
            size += length.applyAsInt(v);
          }
          sizes[from >>> shift] = size;
        });
    return sizes;
  }

  private static int[] bounds(
      int n, int shift, IntUnaryOperator length, Segments segments, Team team) {
    int[] bounds = new int[n + Rows.blockCount(n, shift)];
    team.forEach(
        n,
        1 << shift,
        (worker, from, to) -> {
          int block = from >>> shift;
          int at = segments.blockStart(block);
          bounds[from + block] = at;
          for (int v = from; v < to; v++) {
            at += length.applyAsInt(v);
            bounds[v + block + 1] = at;
          }
        });
    return bounds;
  }
}
