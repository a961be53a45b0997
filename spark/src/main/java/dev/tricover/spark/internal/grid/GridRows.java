package dev.tricover.spark.internal.grid;

import dev.tricover.internal.graph.Rows;
import dev.tricover.spark.internal.pack.BitWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The arcs from one owner's vertices, sorted by the target's group, then the source, then the
 * target. A <i>run</i> is the arcs from one source to one group. It packs the blocks that a {@link
 * GridCell} reads.
 */
public final class GridRows {
  /** Says which way an edge between two slots points. */
  public interface Orientation {
    boolean isArc(int source, int target);
  }

  static final int LENGTH = 0;
  static final int SOURCE_GAP = 1;
  static final int TARGET_GAP = 2;

  private final Grid grid;
  private final long[] ids;
  private final int[] groups;

  /** The arcs into group g run from starts[g] up to starts[g + 1]. */
  private final int[] starts;

  /** For each arc, the slot of its source, and the place of its target. */
  private final int[] sources;

  private final long[] targets;

  /** Takes the rows of the slots from {@code from} up to {@code to}, and each slot's id. */
  public GridRows(Grid grid, Rows rows, int from, int to, long[] ids, Orientation orientation) {
    this.grid = grid;
    this.ids = ids;
    groups = new int[ids.length];
    Arrays.setAll(groups, slot -> grid.group(ids[slot]));
    starts = new int[grid.groups() + 1];
    for (int u = from; u < to; u++) {
      countArcs(rows, u, orientation);
    }
    for (int group = 0; group < grid.groups(); group++) {
      starts[group + 1] = Math.addExact(starts[group + 1], starts[group]);
    }
    sources = new int[starts[grid.groups()]];
    targets = new long[sources.length];
    int[] next = starts.clone();
    for (int u = from; u < to; u++) {
      placeArcs(rows, u, orientation, next);
    }
  }

  /** Returns the blocks of the arcs between a cell's two groups. */
  public List<byte[]> edges(int cell) {
    int low = grid.low(cell);
    int high = grid.high(cell);
    List<byte[]> blocks = new ArrayList<>();
    packEdges(low, high, blocks);
    if (low != high) {
      packEdges(high, low, blocks);
    }
    return blocks;
  }

  /**
   * Returns the blocks of the wedges that a cell may close: for each u, its runs into the cell's
   * groups, and its id if {@code withIds}.
   */
  public List<byte[]> wedges(int cell, boolean withIds) {
    int low = grid.low(cell);
    int high = grid.high(cell);
    List<byte[]> blocks = new ArrayList<>();
    int i = starts[low];
    int j = starts[high];
    while (i < starts[low + 1]) {
      BitWriter out = new BitWriter();
      long previous = 0;
      for (int end; i < starts[low + 1] && out.size() < BitWriter.BLOCK_BYTES; i = end) {
        int u = sources[i];
        end = skip(i, low, u + 1);
        j = skip(j, high, u);
        int otherEnd = skip(j, high, u + 1);
        if (low == high ? end - i > 1 : otherEnd > j) {
          writeRun(i, end, out);
          if (low != high) {
            writeRun(j, otherEnd, out);
          }
          if (withIds) {
            out.number(SOURCE_GAP, ids[u] - previous);
            previous = ids[u];
          }
        }
        j = otherEnd;
      }
      close(out, blocks);
    }
    return blocks;
  }

  private void packEdges(int sourceGroup, int targetGroup, List<byte[]> blocks) {
    int i = starts[targetGroup];
    while (i < starts[targetGroup + 1]) {
      BitWriter out = new BitWriter();
      long previous = 0;
      for (int end; i < starts[targetGroup + 1] && out.size() < BitWriter.BLOCK_BYTES; i = end) {
        int source = sources[i];
        end = skip(i, targetGroup, source + 1);
        if (groups[source] == sourceGroup) {
          if (out.size() == 0) {
            out.flag(sourceGroup > targetGroup);
          }
          writeRun(i, end, out);
          long place = grid.place(ids[source]);
          out.number(SOURCE_GAP, place - previous);
          previous = place;
        }
      }
      close(out, blocks);
    }
  }

  /** Returns the first arc into a group, from {@code arc} on, whose source is at least this one. */
  private int skip(int arc, int group, int source) {
    int at = arc;
    while (at < starts[group + 1] && sources[at] < source) {
      at++;
    }
    return at;
  }

  private void writeRun(int from, int to, BitWriter out) {
    out.number(LENGTH, to - from);
    long previous = -1;
    for (int arc = from; arc < to; arc++) {
      out.number(TARGET_GAP, targets[arc] - previous - 1);
      previous = targets[arc];
    }
  }

  private static void close(BitWriter out, List<byte[]> blocks) {
    if (out.size() > 0) {
      out.number(LENGTH, 0);
      blocks.add(out.toBytes());
    }
  }

  private void countArcs(Rows rows, int u, Orientation orientation) {
    int[] row = rows.array(u);
    for (int i = rows.start(u), end = rows.end(u); i < end; i++) {
      starts[groups[row[i]] + 1] += orientation.isArc(u, row[i]) ? 1 : 0;
    }
  }

  private void placeArcs(Rows rows, int u, Orientation orientation, int[] next) {
    int[] row = rows.array(u);
    for (int i = rows.start(u), end = rows.end(u); i < end; i++) {
      if (orientation.isArc(u, row[i])) {
        int arc = next[groups[row[i]]]++;
        sources[arc] = u;
        targets[arc] = grid.place(ids[row[i]]);
      }
    }
  }
}
