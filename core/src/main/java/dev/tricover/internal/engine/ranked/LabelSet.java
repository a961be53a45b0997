package dev.tricover.internal.engine.ranked;

import static dev.tricover.internal.graph.BitWords.bit;

import dev.tricover.internal.graph.BitWords;

/**
 * The labels of one row, as a set that cells are probed against. Not thread-safe.
 *
 * <p>A cell's last entry is read first, so that the compiler needs two bounds checks for all eight.
 */
abstract class LabelSet {
  /** A byte for each label is the quicker to probe while it fits a core's own cache. */
  private static final int MOST_BYTES = 1 << 19;

  static LabelSet forLabelsBelow(int limit) {
    return limit <= MOST_BYTES ? new Bytes(limit) : new Bits(limit);
  }

  /** Marks the labels of a row, given as {@link PaddedRows#row} returns it. */
  abstract void mark(PaddedRows cells, long row);

  /** Undoes {@link #mark}. */
  abstract void clear(PaddedRows cells, long row);

  /** Returns how many labels are marked in the cells {@code list[from]} to {@code list[to - 1]}. */
  abstract int probe(PaddedRows cells, int[] list, int from, int to);

  static final class Bytes extends LabelSet {
    private final byte[] marks;

    Bytes(int limit) {
      marks = new byte[BitWords.powerOfTwoAtLeast(limit)];
    }

    @Override
    void mark(PaddedRows cells, long row) {
      int[] page = cells.pageOfRow(row);
      for (int i = PaddedRows.start(row), end = PaddedRows.end(row); i < end; i++) {
        marks[page[i]] = 1;
      }
    }

    @Override
    void clear(PaddedRows cells, long row) {
      int[] page = cells.pageOfRow(row);
      for (int i = PaddedRows.start(row), end = PaddedRows.end(row); i < end; i++) {
        marks[page[i]] = 0;
      }
    }

    @Override
    int probe(PaddedRows cells, int[] list, int from, int to) {
      byte[] m = marks;
      int mask = m.length - 1;
      int hits = 0;
      for (int i = from; i < to; i++) {
        int[] page = cells.page(list[i]);
        int at = PaddedRows.offset(list[i]);
        hits +=
            m[page[at + 7] & mask]
                + m[page[at] & mask]
                + m[page[at + 1] & mask]
                + m[page[at + 2] & mask]
                + m[page[at + 3] & mask]
                + m[page[at + 4] & mask]
                + m[page[at + 5] & mask]
                + m[page[at + 6] & mask];
      }
      return hits;
    }
  }

  static final class Bits extends LabelSet {
    private final int[] words;

    Bits(int limit) {
      words = BitWords.forNumbersBelow(limit);
    }

    @Override
    void mark(PaddedRows cells, long row) {
      int[] page = cells.pageOfRow(row);
      for (int i = PaddedRows.start(row), end = PaddedRows.end(row); i < end; i++) {
        words[page[i] >>> 5] |= 1 << page[i];
      }
    }

    @Override
    void clear(PaddedRows cells, long row) {
      int[] page = cells.pageOfRow(row);
      for (int i = PaddedRows.start(row), end = PaddedRows.end(row); i < end; i++) {
        words[page[i] >>> 5] = 0;
      }
    }

    @Override
    int probe(PaddedRows cells, int[] list, int from, int to) {
      int[] w = words;
      int hits = 0;
      for (int i = from; i < to; i++) {
        hits += probeCell(w, cells.page(list[i]), PaddedRows.offset(list[i]));
      }
      return hits;
    }

    private static int probeCell(int[] w, int[] page, int at) {
      return bit(w, page[at + 7])
          + bit(w, page[at])
          + bit(w, page[at + 1])
          + bit(w, page[at + 2])
          + bit(w, page[at + 3])
          + bit(w, page[at + 4])
          + bit(w, page[at + 5])
          + bit(w, page[at + 6]);
    }
  }
}
