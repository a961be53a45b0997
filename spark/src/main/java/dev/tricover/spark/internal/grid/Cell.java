package dev.tricover.spark.internal.grid;

import static dev.tricover.spark.internal.grid.GridRows.HEAD_GAP;
import static dev.tricover.spark.internal.grid.GridRows.LENGTH;
import static dev.tricover.spark.internal.grid.GridRows.TAIL_GAP;

import dev.tricover.spark.internal.fragment.KeyIndex;
import dev.tricover.spark.internal.pack.BitReader;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The arcs between two groups, and the wedges that they close. For each tail, it marks the heads of
 * the tail's runs, and scans those heads' own arcs for marks.
 *
 * <p>A vertex's <i>code</i> is twice its place, plus 1 in the higher of two different groups.
 */
public final class Cell {
  /** Takes a vertex's id and some of its triangles. */
  public interface Credit {
    void add(long id, long triangles);
  }

  private final Grid grid;
  private final int low;
  private final int high;
  private final KeyIndex slots;

  /** Slot v has the {@link #heads} from bounds[2v] up to bounds[2v + 1]. */
  private final int[] bounds;

  private final int[] heads;
  private final int edgeCount;
  private final byte[] marks;

  /** The slots of the current tail's heads, and those that one scan has found marked. */
  private int[] marked = new int[64];

  private int[] hits = new int[65];
  private int markedCount;

  /** The triangles found at each slot; empty until they are asked for. */
  private long[] credits = new long[0];

  /** Reads the blocks of {@link GridRows#edges} from all owners. */
  public Cell(Grid grid, int number, Iterator<byte[]> edges) {
    this.grid = grid;
    low = grid.low(number);
    high = grid.high(number);
    LongStream.Builder codes = LongStream.builder();
    IntStream.Builder lengths = IntStream.builder();
    edges.forEachRemaining(block -> readEdges(new BitReader(block), codes, lengths));
    long[] all = codes.build().toArray();
    slots = KeyIndex.of(all, all.length);
    heads = new int[all.length];
    Arrays.setAll(heads, i -> slots.find(all[i]));
    marks = new byte[slots.size()];
    bounds = new int[Math.multiplyExact(2, marks.length)];
    int[] runs = lengths.build().toArray();
    edgeCount = heads.length - runs.length;
    int start = 0;
    // Each run is followed by its tail.
    for (int length : runs) {
      int tail = heads[start + length];
      bounds[2 * tail] = start;
      bounds[2 * tail + 1] = start + length;
      start += length + 1;
    }
  }

  public int edgeCount() {
    return edgeCount;
  }

  /** Returns how many wedges of a block of unnamed {@link GridRows#wedges} are closed. */
  public long count(byte[] wedges) {
    BitReader in = new BitReader(wedges);
    long triangles = 0;
    while (markHeads(in)) {
      for (int k = 0; k < markedCount; k++) {
        triangles += countMarked(marked[k]);
      }
    }
    return triangles;
  }

  /** Closes a block of named wedges. It credits their tails now, and keeps the heads' share. */
  public void creditTails(byte[] wedges, Credit credit) {
    if (credits.length < marks.length) {
      credits = new long[marks.length];
    }
    BitReader in = new BitReader(wedges);
    long tail = 0;
    while (markHeads(in)) {
      tail += in.number(TAIL_GAP);
      long triangles = 0;
      for (int k = 0; k < markedCount; k++) {
        triangles += creditMarked(marked[k]);
      }
      if (triangles > 0) {
        credit.add(tail, triangles);
      }
    }
  }

  /** Hands over the heads' share, once all blocks have been through {@link #creditTails}. */
  public void creditHeads(Credit credit) {
    long[] codes = slots.keys();
    for (int slot = 0; slot < credits.length; slot++) {
      if (credits[slot] > 0) {
        credit.add(grid.id((codes[slot] & 1) == 0 ? low : high, codes[slot] >>> 1), credits[slot]);
      }
    }
  }

  private void readEdges(BitReader in, LongStream.Builder codes, IntStream.Builder lengths) {
    int tailSide = in.flag() ? 1 : 0;
    int headSide = low == high ? 0 : 1 - tailSide;
    long tail = 0;
    for (int length = in.count(LENGTH); length > 0; length = in.count(LENGTH)) {
      lengths.add(length);
      long head = -1;
      for (int k = 0; k < length; k++) {
        head += in.number(HEAD_GAP) + 1;
        codes.add(2 * head + headSide);
      }
      tail += in.number(TAIL_GAP);
      codes.add(2 * tail + tailSide);
    }
  }

  /** Moves the marks to the next tail's heads. Returns false at the end of the block. */
  private boolean markHeads(BitReader in) {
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
    long head = -1;
    for (int k = 0; k < length; k++) {
      head += in.number(HEAD_GAP) + 1;
      int slot = slots.find(2 * head + side);
      if (slot >= 0) {
        marks[slot] = 1;
        marked[markedCount++] = slot;
      }
    }
  }

  private int countMarked(int v) {
    int found = 0;
    for (int i = bounds[2 * v], end = bounds[2 * v + 1]; i < end; i++) {
      found += marks[heads[i]];
    }
    return found;
  }

  private int creditMarked(int v) {
    int found = 0;
    // Keeps the marked heads without a branch.
    for (int i = bounds[2 * v], end = bounds[2 * v + 1]; i < end; i++) {
      hits[found] = heads[i];
      found += marks[heads[i]];
    }
    for (int k = 0; k < found; k++) {
      credits[hits[k]]++;
    }
    credits[v] += found;
    return found;
  }
}
