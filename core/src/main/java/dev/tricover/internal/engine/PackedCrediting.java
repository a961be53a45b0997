package dev.tricover.internal.engine;

import java.util.Arrays;

/**
 * {@link PackedCount}, crediting each triangle to its three vertices. One serves one thread.
 *
 * <p>All apexes at a row are in that row. So each of its words gets 32 counters of a byte, eight to
 * a {@code long}, and the shared bits of a word are added to them without a loop.
 */
final class PackedCrediting {
  /** A middle adds at most one to a counter, so they are emptied after this many. */
  private static final int MOST_MIDDLES = 255;

  private static final int LONGS_PER_WORD = 4;

  /** For each byte, the {@code long} with one of its bits in each byte. */
  private static final long[] SPREAD = spread();

  private final Cells cells;
  private final Tally.Part tally;

  /** For each place: where its counters begin in the high half, and its bits in the low half. */
  private final long[] marks;

  private final long[] counters;

  /** The vertices of the marked row, where the counter of each is, and their credits. */
  private final int[] middles;

  private final int[] counterOf;
  private final int[] credits;

  PackedCrediting(PackedRows packed, Tally.Part tally) {
    this.cells = packed.cells;
    this.tally = tally;
    this.marks = new long[(packed.vertexCount >>> 5) + 1];
    this.counters = new long[LONGS_PER_WORD * (packed.longestRow + 1)];
    this.middles = new int[packed.longestRow];
    this.counterOf = new int[packed.longestRow];
    this.credits = new int[packed.longestRow];
  }

  void creditRange(int from, int to) {
    for (int u = from; u < to; u++) {
      long row = cells.row(u);
      if (Cells.length(row) > 0) {
        tally.add(u, creditAt(cells.pageOfRow(row), Cells.start(row), Cells.end(row)));
      }
    }
  }

  private long creditAt(int[] page, int from, int to) {
    int count = mark(page, from, to);
    long triangles = 0;
    for (int first = 0; first < count; first += MOST_MIDDLES) {
      triangles += creditMiddles(first, Math.min(count, first + MOST_MIDDLES));
      emptyCounters(count);
    }
    for (int i = 0; i < count; i++) {
      tally.add(middles[i], credits[i]);
      credits[i] = 0;
      marks[middles[i] >>> 5] = 0;
    }
    return triangles;
  }

  /** Marks a row, lists its vertices, and returns their number. */
  private int mark(int[] page, int from, int to) {
    int count = 0;
    for (int i = from, counter = LONGS_PER_WORD; i < to; i += 2, counter += LONGS_PER_WORD) {
      marks[page[i]] = (long) counter << 32 | Integer.toUnsignedLong(page[i + 1]);
      for (int bits = page[i + 1]; bits != 0; bits &= bits - 1) {
        int bit = Integer.numberOfTrailingZeros(bits);
        counterOf[count] = counter * Long.BYTES + bit;
        middles[count++] = page[i] << 5 | bit;
      }
    }
    return count;
  }

  private int creditMiddles(int from, int to) {
    int triangles = 0;
    for (int i = from; i < to; i++) {
      long row = cells.row(middles[i]);
      int hits = creditApexes(cells.pageOfRow(row), Cells.start(row), Cells.end(row));
      credits[i] += hits;
      triangles += hits;
    }
    return triangles;
  }

  private int creditApexes(int[] page, int from, int to) {
    int hits = 0;
    for (int i = from; i < to; i += 2) {
      long mark = marks[page[i]];
      int shared = (int) mark & page[i + 1];
      int at = (int) (mark >>> 32);
      hits += Integer.bitCount(shared);
      counters[at + 3] += SPREAD[shared >>> 24];
      counters[at] += SPREAD[shared & 0xff];
      counters[at + 1] += SPREAD[shared >>> 8 & 0xff];
      counters[at + 2] += SPREAD[shared >>> 16 & 0xff];
    }
    return hits;
  }

  private void emptyCounters(int count) {
    for (int i = 0; i < count; i++) {
      credits[i] += (int) (counters[counterOf[i] >>> 3] >>> (counterOf[i] << 3)) & 0xff;
    }
    Arrays.fill(counters, 0, (counterOf[count - 1] >>> 3) + 1, 0);
  }

  private static long[] spread() {
    long[] spread = new long[1 << Byte.SIZE];
    for (int bits = 1; bits < spread.length; bits++) {
      spread[bits] = spread[bits >>> 1] << Byte.SIZE | (bits & 1);
    }
    return spread;
  }
}
