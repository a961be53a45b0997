package dev.tricover.internal.engine.packed;

import static dev.tricover.internal.engine.packed.PackedRows.PLACE_BITS;

import dev.tricover.internal.graph.BitWords;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;

/**
 * Counts on {@link PackedRows}: marks the row of u, and for each v in it, popcounts the AND of v's
 * words with the marks. The rows of consecutive v lie together, and are scanned in one loop.
 */
public final class PackedCount {
  private final long[][] pages;
  private final int[] bounds;
  private final int[] marks;

  private PackedCount(PackedRows packed) {
    this.pages = packed.pages;
    this.bounds = packed.bounds;
    this.marks = BitWords.forNumbersBelow(Math.max(0, pages.length - 1) << PLACE_BITS);
  }

  public static long count(PackedRows packed, Team team) {
    PerWorker<PackedCount> workers = new PerWorker<>(team, () -> new PackedCount(packed));
    return packed.ranges.sum(
        "Counting", (worker, from, to) -> workers.get(worker).countRange(from, to));
  }

  private long countRange(int from, int to) {
    long triangles = 0;
    for (int u = from; u < to; u++) {
      int place = u >>> PLACE_BITS;
      triangles += countAt(pages[place], bounds[u + place], bounds[u + place + 1]);
    }
    return triangles;
  }

  private long countAt(long[] page, int from, int to) {
    if (from == to) {
      return 0;
    }
    int i = from;
    do {
      marks[placeOf(page[i])] = (int) page[i];
    } while (++i != to);
    long triangles = 0;
    i = from;
    do {
      triangles += scanRowsOfWord(placeOf(page[i]), page[i] & 0xffffffffL);
    } while (++i != to);
    i = from;
    do {
      marks[placeOf(page[i])] = 0;
    } while (++i != to);
    return triangles;
  }

  private int scanRowsOfWord(int place, long bits) {
    long[] page = pages[place];
    int first = (place << PLACE_BITS) + place;
    int hits = 0;
    do {
      // Adding its lowest bit carries through a run, and sets the bit after it.
      long carried = bits + (bits & -bits);
      int from = bounds[first + Long.numberOfTrailingZeros(bits)];
      int to = bounds[first + Long.numberOfTrailingZeros(carried)];
      hits += probe(marks, page, from, to);
      bits &= carried;
    } while (bits != 0);
    return hits;
  }

  private static int probe(int[] marks, long[] page, int from, int to) {
    int mask = marks.length - 1;
    int hits = 0;
    for (int i = from; i < to; i++) {
      hits += Integer.bitCount(marks[placeOf(page[i]) & mask] & (int) page[i]);
    }
    return hits;
  }

  private static int placeOf(long word) {
    return (int) (word >>> 32);
  }
}
