package dev.tricover.internal.graph;

import java.util.Arrays;

/**
 * The fast path for a block whose rows each arrive in ascending order, as from a sorted file that
 * lists each edge once: one counting sort by row. Other blocks fail its check within a few entries.
 */
final class PresortedBlock {
  /** For each row: its last neighbour plus one, and then the place of its next entry. */
  private int[] next = new int[0];

  private int[] lengths = new int[0];
  private int[] arranged = new int[0];

  /** As {@link BlockSorter#sort}, or returns false and changes nothing. */
  boolean arrange(
      int rowCount, int[] entries, char[] rows, int start, int size, int[] bounds, int slot) {
    if (next.length < rowCount) {
      next = new int[rowCount];
      lengths = new int[rowCount];
    }
    Arrays.fill(next, 0, rowCount, 0);
    Arrays.fill(lengths, 0, rowCount, 0);
    if (!countIfRising(entries, rows, start, start + size, next, lengths)) {
      return false;
    } else if (arranged.length < size) {
      arranged = new int[(int) Math.min(Rows.MAX_ARRAY, size + size / 4L)];
    }
    placeRows(rowCount, start, bounds, slot);
    move(entries, rows, start, start + size, next, arranged);
    System.arraycopy(arranged, 0, entries, start, size);
    return true;
  }

  /**
   * Counts each row's entries, and returns whether they strictly rise. A loop at a vertex gives its
   * row the same entry twice, so neither loops nor repeats pass.
   */
  private static boolean countIfRising(
      int[] entries, char[] rows, int from, int to, int[] least, int[] lengths) {
    for (int i = from; i < to; i++) {
      int row = rows[i];
      if (entries[i] < least[row]) {
        return false;
      }
      least[row] = entries[i] + 1;
      lengths[row]++;
    }
    return true;
  }

  private void placeRows(int rowCount, int start, int[] bounds, int slot) {
    bounds[slot] = start;
    for (int row = 0, at = 0; row < rowCount; row++) {
      next[row] = at;
      at += lengths[row];
      bounds[slot + row + 1] = start + at;
    }
  }

  private static void move(int[] entries, char[] rows, int from, int to, int[] next, int[] out) {
    for (int i = from; i < to; i++) {
      out[next[rows[i]]++] = entries[i];
    }
  }
}
