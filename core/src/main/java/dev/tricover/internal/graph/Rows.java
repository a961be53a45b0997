package dev.tricover.internal.graph;

import java.util.Arrays;

/**
 * One row of {@code int} entries for each vertex, with no limit on the total.
 *
 * <p>Vertices are grouped in blocks of 2^shift, and the rows of a block lie one after another in
 * one array, which neighbouring blocks may share. A kernel fetches {@link #array}, {@link #start}
 * and {@link #end} once for a row, and its inner loop is then a plain loop over an {@code int[]}.
 * Only the code that builds rows writes to their arrays.
 */
public final class Rows implements Degrees {
  /** The most vertices: an array's limit, less the extra bound that each block needs. */
  public static final int MAX_VERTICES = Integer.MAX_VALUE - (1 << 16);

  /** The longest array that every JVM allocates. */
  public static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  private final int vertexCount;
  private final int shift;
  private final int[][] arrays;

  /** Row v spans the entries between bounds[s] and bounds[s + 1], for s = v + (v >>> shift). */
  private final int[] bounds;

  private final long entryCount;

  /** For each block, the place of its array among the distinct ones. */
  private final int[] segmentOfBlock;

  Rows(int vertexCount, int shift, int[][] arrays, int[] bounds) {
    this.vertexCount = vertexCount;
    this.shift = shift;
    this.arrays = arrays;
    this.bounds = bounds;
    this.segmentOfBlock = new int[arrays.length];
    long entries = 0;
    for (int block = 0, segment = 0; block < arrays.length; block++) {
      segment += block > 0 && arrays[block] != arrays[block - 1] ? 1 : 0;
      segmentOfBlock[block] = segment;
      entries += end(lastVertex(block)) - start(block << shift);
    }
    this.entryCount = entries;
  }

  @Override
  public int vertexCount() {
    return vertexCount;
  }

  /** Returns the total length of all rows: twice the edges, for a graph's own rows. */
  public long entryCount() {
    return entryCount;
  }

  /** Returns the array that holds the row of {@code v}. */
  public int[] array(int v) {
    return arrays[v >>> shift];
  }

  /**
   * Returns the first vertex after the block of {@code v}. Within a block, rows share one array,
   * and each begins where the last one ends.
   */
  public int blockEnd(int v) {
    return lastVertex(v >>> shift) + 1;
  }

  /** Returns the bounds themselves: row v ends at {@code bounds()[v + endOffset(v)]}. */
  public int[] bounds() {
    return bounds;
  }

  /**
   * Returns what to add to {@code v}, or any vertex of its block, to find its row's end in {@link
   * #bounds}.
   */
  public int endOffset(int v) {
    return (v >>> shift) + 1;
  }

  /** Returns the distinct arrays, in order. */
  public int[][] segments() {
    int[][] segments = new int[arrays.length == 0 ? 0 : segmentOfBlock[arrays.length - 1] + 1][];
    for (int block = 0; block < arrays.length; block++) {
      segments[segmentOfBlock[block]] = arrays[block];
    }
    return segments;
  }

  /** Returns the place of the array of {@code v} in {@link #segments}. */
  public int segment(int v) {
    return segmentOfBlock[v >>> shift];
  }

  /** Returns the index in {@link #array} of the first entry of the row of {@code v}. */
  public int start(int v) {
    return bounds[v + (v >>> shift)];
  }

  /** Returns the index in {@link #array} just past the row of {@code v}. */
  public int end(int v) {
    return bounds[v + (v >>> shift) + 1];
  }

  @Override
  public int degree(int v) {
    int slot = v + (v >>> shift);
    return bounds[slot + 1] - bounds[slot];
  }

  /** Returns whether the row of {@code u}, which must be sorted, holds {@code v}. */
  public boolean contains(int u, int v) {
    return Arrays.binarySearch(array(u), start(u), end(u), v) >= 0;
  }

  /** Returns the index of the first entry above {@code value} in the sorted row of {@code u}. */
  public int firstAbove(int u, int value) {
    int found = Arrays.binarySearch(array(u), start(u), end(u), value);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /**
   * Returns the vertices whose rows hold the entries at these places, where all rows are thought of
   * as one list. The places must be ascending and below {@link #entryCount}.
   */
  public int[] ownersOf(long[] places) {
    int[] owners = new int[places.length];
    long before = 0;
    for (int block = 0, i = 0; i < places.length; block++) {
      int first = block << shift;
      int last = lastVertex(block);
      int offset = endOffset(first);
      long after = before + end(last) - start(first);
      for (; i < places.length && places[i] < after; i++) {
        // The owner is the first vertex of the block whose row ends after the entry's index.
        int index = (int) (start(first) + places[i] - before);
        owners[i] = Gallop.seek(bounds, first + offset, last + offset, index + 1) - offset;
      }
      before = after;
    }
    return owners;
  }

  private int lastVertex(int block) {
    return (int) Math.min(vertexCount, (block + 1L) << shift) - 1;
  }

  static int blockCount(int vertexCount, int shift) {
    return (int) ((vertexCount + (1L << shift) - 1) >>> shift);
  }
}
