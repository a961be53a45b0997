package dev.tricover.spark.internal.cetc;

import java.util.BitSet;

/**
 * Counts, for each cover edge, the apexes that one worker owns.
 *
 * <p>An apex of the other colour always counts. A triangle of one colour has three cover edges, and
 * counts only at the one whose apex comes last: by worker, then by falling rank within a worker.
 * Any order that all workers agree on would do, and this one needs no message.
 */
final class Apexes {
  private final Worker worker;
  private final BitSet colors;
  private final ApexRows rows;
  private final int[] starts;
  private final long[] entries;

  /** The marked row, as a whole row of bits. */
  private final int[] marks;

  /** The triangles found at each slot; empty where only the total is wanted. */
  private final long[] credits;

  private int color;
  private long triangles;

  Apexes(Site site, BitSet colors, boolean perVertex) {
    this.worker = site.worker();
    this.colors = colors;
    rows = new ApexRows(site, colors);
    starts = rows.starts;
    entries = rows.entries;
    marks = new int[rows.words()];
    credits = new long[perVertex ? worker.slots() : 0];
  }

  long triangles() {
    return triangles;
  }

  long[] credits() {
    return credits;
  }

  /** Starts on the cover edges whose head is {@code u}. */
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
    }
  }

  private int rankOf(int slot) {
    return worker.owns(slot) ? rows.ranks[slot - worker.from] : Integer.MAX_VALUE;
  }

  private int common(int from, int to) {
    int found = 0;
    if (credits.length > 0) {
      for (int i = from; i < to; i++) {
        found += take(entries[i], -1);
      }
    } else {
      for (int i = from; i < to; i++) {
        found += Integer.bitCount(marks[ApexRows.word(entries[i])] & (int) entries[i]);
      }
    }
    return found;
  }

  /** Counts the marked vertices in one part of a row whose rank is below {@code limit}. */
  private int commonBelow(int part, int limit) {
    int end = starts[part + 1];
    int found = 0;
    int i = starts[part];
    for (; i < end && ApexRows.word(entries[i]) < limit >>> 5; i++) {
      found += take(entries[i], -1);
    }
    boolean straddles = i < end && ApexRows.word(entries[i]) == limit >>> 5;
    return straddles ? found + take(entries[i], (1 << limit) - 1) : found;
  }

  private int take(long entry, int allowed) {
    int word = ApexRows.word(entry);
    int apexes = marks[word] & (int) entry & allowed;
    if (credits.length > 0) {
      for (int rest = apexes; rest != 0; rest &= rest - 1) {
        credits[rows.slots[32 * word + Integer.numberOfTrailingZeros(rest)]]++;
      }
    }
    return Integer.bitCount(apexes);
  }
}
