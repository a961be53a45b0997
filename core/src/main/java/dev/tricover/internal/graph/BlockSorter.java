package dev.tricover.internal.graph;

import java.util.Arrays;

/**
 * Sorts the entries of one block into rows, and drops loops and repeats.
 *
 * <p>An entry is the key (row within the block, neighbour), and a radix sort orders the keys
 * without a branch that depends on them. Not thread-safe.
 */
final class BlockSorter {
  /** 2,048 counters and as many open cache lines fit a core's own caches. */
  private static final int MAX_DIGIT_BITS = 11;

  private final int neighborBits;
  private final PresortedBlock presorted = new PresortedBlock();
  private int[] counts = new int[0];
  private long[] keys = new long[0];
  private long[] spare = new long[0];
  private int size;

  BlockSorter(int vertexCount) {
    neighborBits = bitsBelow(vertexCount);
  }

  /** Replaces a block's entries by clean rows, and writes their bounds from {@code slot}. */
  void sort(
      int firstVertex,
      int rowCount,
      int[] entries,
      char[] rows,
      int start,
      int size,
      int[] bounds,
      int slot) {
    if (!presorted.arrange(rowCount, entries, rows, start, size, bounds, slot)) {
      load(entries, rows, start, size);
      writeRows(firstVertex, rowCount, entries, start, bounds, slot);
    }
  }

  private void load(int[] neighbors, char[] rows, int start, int size) {
    resize(size);
    long[] loaded = keys;
    for (int i = 0; i < size; i++) {
      loaded[i] = (long) rows[start + i] << neighborBits | neighbors[start + i];
    }
  }

  /** Takes {@code rowCount} rows from {@code firstRow} on, with entries grouped by row. */
  void load(int[] neighbors, int[] rowStarts, int firstRow, int rowCount) {
    int start = rowStarts[firstRow];
    resize(rowStarts[firstRow + rowCount] - start);
    for (int row = 0; row < rowCount; row++) {
      for (int i = rowStarts[firstRow + row], end = rowStarts[firstRow + row + 1]; i < end; i++) {
        keys[i - start] = (long) row << neighborBits | neighbors[i];
      }
    }
  }

  /**
   * Writes the clean rows to {@code out} from {@code start}, and their bounds from {@code slot}.
   */
  void writeRows(int firstVertex, int rowCount, int[] out, int start, int[] bounds, int slot) {
    sortKeys(neighborBits + bitsBelow(rowCount));
    writeEntries(firstVertex, out, start, bounds, slot + 1);
    bounds[slot] = start;
    closeEmptyRows(bounds, slot, rowCount);
  }

  private void resize(int entries) {
    if (keys.length < entries) {
      keys = new long[(int) Math.min(Rows.MAX_ARRAY, entries + entries / 4L)];
      spare = new long[keys.length];
    }
    size = entries;
  }

  private void sortKeys(int keyBits) {
    int passes = (keyBits + MAX_DIGIT_BITS - 1) / MAX_DIGIT_BITS;
    for (int shift = 0; passes > 0; passes--) {
      int bits = (keyBits - shift + passes - 1) / passes;
      int mask = (1 << bits) - 1;
      if (counts.length <= mask) {
        counts = new int[mask + 1];
      }
      Arrays.fill(counts, 0, mask + 1, 0);
      countDigits(keys, size, shift, mask, counts);
      toStarts(counts, mask + 1);
      moveByDigit(keys, spare, size, shift, mask, counts);
      long[] sorted = spare;
      spare = keys;
      keys = sorted;
      shift += bits;
    }
  }

  private static void countDigits(long[] keys, int size, int shift, int mask, int[] counts) {
    for (int i = 0; i < size; i++) {
      counts[(int) (keys[i] >>> shift) & mask]++;
    }
  }

  private static void toStarts(int[] counts, int digits) {
    for (int digit = 0, at = 0; digit < digits; digit++) {
      int count = counts[digit];
      counts[digit] = at;
      at += count;
    }
  }

  private static void moveByDigit(long[] in, long[] out, int size, int shift, int mask, int[] at) {
    for (int i = 0; i < size; i++) {
      long key = in[i];
      out[at[(int) (key >>> shift) & mask]++] = key;
    }
  }

  private void writeEntries(int firstVertex, int[] out, int start, int[] ends, int firstEnd) {
    long[] sorted = keys;
    long mask = (1L << neighborBits) - 1;
    long previous = -1;
    int at = start;
    for (int i = 0; i < size; i++) {
      long key = sorted[i];
      int row = (int) (key >>> neighborBits);
      int neighbor = (int) (key & mask);
      out[at] = neighbor;
      int isNew = (int) ((previous - key) >>> 63);
      int isNoLoop = -(neighbor ^ (firstVertex + row)) >>> 31;
      at += isNew & isNoLoop;
      ends[firstEnd + row] = at;
      previous = key;
    }
  }

  private static void closeEmptyRows(int[] bounds, int slot, int rowCount) {
    for (int s = slot + 1, end = bounds[slot]; s <= slot + rowCount; s++) {
      end = Math.max(end, bounds[s]);
      bounds[s] = end;
    }
  }

  private static int bitsBelow(int count) {
    return count <= 1 ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
  }
}
