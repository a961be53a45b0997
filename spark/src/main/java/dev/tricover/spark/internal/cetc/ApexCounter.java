package dev.tricover.spark.internal.cetc;

import java.util.BitSet;

/**
 * Counts, for each cover edge uv, the apexes w that one worker owns.
 *
 * <p>An apex of the other colour always counts. A triangle of one colour has three cover edges, and
 * counts only at the one whose apex comes last: by worker, then by falling rank within a worker.
 * Any order that all workers agree on would do, and this one needs no message.
 */
final class ApexCounter {
  /** The number of {@link #hits} that are gathered before they are tallied. */
  private static final int BATCH = 1 << 10;

  private final Worker worker;
  private final BitSet colors;
  private final ApexRows rows;
  private final int[] starts;
  private final long[] entries;

  /** The row of the current u, as a dense bitmap over the ranks. */
  private final int[] marks;

  /** The triangles found at each slot; empty where only the total is wanted. */
  private final long[] credits;

  /**
   * The apexes not yet credited, in the form of row entries. They are appended without a branch.
   */
  private final long[] hits;

  private final BitTally tally;
  private int hitCount;
  private int color;
  private long triangles;

  ApexCounter(WorkerState state, BitSet colors, boolean perVertex) {
    this.worker = state.worker();
    this.colors = colors;
    rows = new ApexRows(state, colors);
    starts = rows.starts;
    entries = rows.entries;
    marks = new int[rows.words()];
    credits = new long[perVertex ? worker.slots() : 0];
    hits = new long[BATCH + rows.words() + 1];
    tally = new BitTally(perVertex ? rows.words() : 0, rows.slots, credits);
  }

  long triangles() {
    return triangles;
  }

  long[] credits() {
    tallyHits();
    tally.flush();
    return credits;
  }

  /** Starts on the cover edges uv at this {@code u}. */
  void mark(int u) {
    color = colors.get(u) ? 1 : 0;
    for (int i = starts[2 * u], end = starts[2 * u + 2]; i < end; i++) {
      marks[ApexRows.word(entries[i])] = (int) entries[i];
    }
  }

  void unmark(int u) {
    for (int i = starts[2 * u], end = starts[2 * u + 2]; i < end; i++) {
      marks[ApexRows.word(entries[i])] = 0;
    }
  }

  /** Counts the triangles on the cover edge from the marked {@code u} to {@code v}. */
  void close(int u, int v) {
    int last = Math.max(u, v);
    int found;
    if (last < worker.from) {
      found = common(starts[2 * v], starts[2 * v + 2]);
    } else {
      found = common(starts[2 * v + 1 - color], starts[2 * v + 2 - color]);
      if (last < worker.to) {
        found += commonBelow(2 * v + color, Math.min(rankOf(u), rankOf(v)));
      }
    }
    triangles += found;
    if (credits.length > 0) {
      credits[u] += found;
      credits[v] += found;
      if (hitCount >= BATCH) {
        tallyHits();
      }
    }
  }

  private void tallyHits() {
    for (int i = 0; i < hitCount; i++) {
      tally.add(ApexRows.word(hits[i]), (int) hits[i]);
    }
    hitCount = 0;
  }

  private int rankOf(int slot) {
    return worker.owns(slot) ? rows.ranks[slot - worker.from] : Integer.MAX_VALUE;
  }

  private int common(int from, int to) {
    int found = 0;
    if (credits.length > 0) {
      int count = hitCount;
      for (int i = from; i < to; i++) {
        int apexes = marks[ApexRows.word(entries[i])] & (int) entries[i];
        hits[count] = withBits(entries[i], apexes);
        count += (apexes | -apexes) >>> 31;
        found += Integer.bitCount(apexes);
      }
      hitCount = count;
    } else {
      for (int i = from; i < to; i++) {
        found += Integer.bitCount(marks[ApexRows.word(entries[i])] & (int) entries[i]);
      }
    }
    return found;
  }

  /** Counts the marked vertices of rank below {@code limit} in one colour's part of a row. */
  private int commonBelow(int part, int limit) {
    int end = starts[part + 1];
    int i = starts[part];
    while (i < end && ApexRows.word(entries[i]) < limit >>> 5) {
      i++;
    }
    int found = common(starts[part], i);
    if (i < end && ApexRows.word(entries[i]) == limit >>> 5) {
      int apexes = marks[limit >>> 5] & (int) entries[i] & ((1 << limit) - 1);
      found += Integer.bitCount(apexes);
      if (credits.length > 0) {
        hits[hitCount++] = withBits(entries[i], apexes);
      }
    }
    return found;
  }

  private static long withBits(long entry, int bits) {
    return (entry & (-1L << Integer.SIZE)) | Integer.toUnsignedLong(bits);
  }
}
