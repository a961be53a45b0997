package dev.tricover.spark.internal.grid;

import static dev.tricover.spark.internal.grid.GridRows.LENGTH;
import static dev.tricover.spark.internal.grid.GridRows.SOURCE_GAP;
import static dev.tricover.spark.internal.grid.GridRows.TARGET_GAP;

import dev.tricover.spark.internal.fragment.KeyIndex;
import dev.tricover.spark.internal.pack.BitReader;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The arcs between two groups, and the wedges that they close. For each vertex u that it is sent,
 * it marks the targets of u. Then it scans the arcs vw of each marked v, and every marked w is a
 * triangle.
 *
 * <p>A vertex's key within the cell, its <i>code</i>, is twice its place in its group, plus 1 if
 * that is the higher of two different groups.
 */
public final class GridCell {
  /** Takes a vertex's id and some of its triangles. */
  public interface Credit {
    void add(long id, long triangles);
  }

  private final Grid grid;
  private final int low;
  private final int high;
  private final KeyIndex slots;

  /** Slot v has the {@link #targets} from bounds[2v] up to bounds[2v + 1]. */
  private final int[] bounds;

  private final int[] targets;
  private final int edgeCount;
  private final byte[] marks;

  /** The slots of the targets of the current u. */
  private int[] marked = new int[64];

  /** The slots w that the scan of one v has found marked. */
  private int[] hits = new int[65];

  private int markedCount;

  /** The triangles found at each slot; empty until they are asked for. */
  private long[] credits = new long[0];

  /** Reads the blocks of {@link GridRows#edges} from all owners. */
  public GridCell(Grid grid, int number, Iterator<byte[]> edges) {
    this.grid = grid;
    low = grid.low(number);
    high = grid.high(number);
    LongStream.Builder codes = LongStream.builder();
    IntStream.Builder lengths = IntStream.builder();
    edges.forEachRemaining(block -> readEdges(new BitReader(block), codes, lengths));
    long[] all = codes.build().toArray();
    slots = KeyIndex.of(all, all.length);
    targets = new int[all.length];
    Arrays.setAll(targets, i -> slots.find(all[i]));
    marks = new byte[slots.size()];
    bounds = new int[Math.multiplyExact(2, marks.length)];
    int[] runs = lengths.build().toArray();
    edgeCount = targets.length - runs.length;
    int start = 0;
    // Each run is followed by its source.
    for (int length : runs) {
      int v = targets[start + length];
      bounds[2 * v] = start;
      bounds[2 * v + 1] = start + length;
      start += length + 1;
    }
  }

  public int edgeCount() {
    return edgeCount;
  }

  /** Returns the triangles in a block of {@link GridRows#wedges} that has no ids. */
  public long count(byte[] wedges) {
    BitReader in = new BitReader(wedges);
    long triangles = 0;
    while (markTargets(in)) {
      for (int k = 0; k < markedCount; k++) {
        triangles += countMarked(marked[k]);
      }
    }
    return triangles;
  }

  /**
   * Finds the triangles in a block of wedges with ids. It credits each u now, and adds up the
   * credits of v and w for {@link #creditTargets}.
   */
  public void creditSources(byte[] wedges, Credit credit) {
    if (credits.length < marks.length) {
      credits = new long[marks.length];
    }
    BitReader in = new BitReader(wedges);
    long u = 0;
    while (markTargets(in)) {
      u += in.number(SOURCE_GAP);
      long triangles = 0;
      for (int k = 0; k < markedCount; k++) {
        triangles += creditMarked(marked[k]);
      }
      if (triangles > 0) {
        credit.add(u, triangles);
      }
    }
  }

  /**
   * Hands over the credits of v and w, once all blocks have been through {@link #creditSources}.
   */
  public void creditTargets(Credit credit) {
    long[] codes = slots.keys();
    for (int slot = 0; slot < credits.length; slot++) {
      if (credits[slot] > 0) {
        credit.add(grid.id((codes[slot] & 1) == 0 ? low : high, codes[slot] >>> 1), credits[slot]);
      }
    }
  }

  private void readEdges(BitReader in, LongStream.Builder codes, IntStream.Builder lengths) {
    int sourceSide = in.flag() ? 1 : 0;
    int targetSide = low == high ? 0 : 1 - sourceSide;
    long source = 0;
    for (int length = in.count(LENGTH); length > 0; length = in.count(LENGTH)) {
      lengths.add(length);
      long target = -1;
      for (int k = 0; k < length; k++) {
        target += in.number(TARGET_GAP) + 1;
        codes.add(2 * target + targetSide);
      }
      source += in.number(SOURCE_GAP);
      codes.add(2 * source + sourceSide);
    }
  }

  /** Moves the marks to the targets of the next u. Returns false at the end of the block. */
  private boolean markTargets(BitReader in) {
    while (markedCount > 0) {
      marks[marked[--markedCount]] = 0;
    }
    int length = in.count(LENGTH);
    markRun(in, length, 0);
    if (length > 0 && low != high) {
      markRun(in, in.count(LENGTH), 1);
    }
    return length > 0;
  }

  private void markRun(BitReader in, int length, int side) {
    if (marked.length < markedCount + length) {
      marked = Arrays.copyOf(marked, 2 * (markedCount + length));
      hits = new int[marked.length + 1];
    }
    long target = -1;
    for (int k = 0; k < length; k++) {
      target += in.number(TARGET_GAP) + 1;
      int slot = slots.find(2 * target + side);
      if (slot >= 0) {
        marks[slot] = 1;
        marked[markedCount++] = slot;
      }
    }
  }

  private int countMarked(int v) {
    int found = 0;
    for (int i = bounds[2 * v], end = bounds[2 * v + 1]; i < end; i++) {
      found += marks[targets[i]];
    }
    return found;
  }

  private int creditMarked(int v) {
    int found = 0;
    // Collects each marked w without a branch.
    for (int i = bounds[2 * v], end = bounds[2 * v + 1]; i < end; i++) {
      hits[found] = targets[i];
      found += marks[targets[i]];
    }
    for (int k = 0; k < found; k++) {
      credits[hits[k]]++;
    }
    credits[v] += found;
    return found;
  }
}
