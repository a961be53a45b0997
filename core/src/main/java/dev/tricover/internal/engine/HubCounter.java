package dev.tricover.internal.engine;

import static dev.tricover.internal.engine.HubMatrix.LINE_WORDS;

/** Counts the edges among the hubs of a row: the triangles whose middle vertex is a hub. */
final class HubCounter {
  /** Up to this many hubs, probing each pair is quicker than sorting them into strips. */
  static final int MOST_FOR_PAIRS = Integer.getInteger("t.pairs", 8);

  private final HubMatrix matrix;
  private final HubSet set;

  HubCounter(HubMatrix matrix) {
    this.matrix = matrix;
    this.set = new HubSet(matrix);
  }

  long count(int[] hubs, int from, int to) {
    return to - from <= MOST_FOR_PAIRS ? byPairs(hubs, from, to) : byStrips(hubs, from, to);
  }

  private int byPairs(int[] hubs, int from, int to) {
    int edges = 0;
    for (int i = from + 1; i < to; i++) {
      for (int j = from; j < i; j++) {
        edges += matrix.get(Math.max(hubs[i], hubs[j]), Math.min(hubs[i], hubs[j]));
      }
    }
    return edges;
  }

  private long byStrips(int[] hubs, int from, int to) {
    set.load(hubs, from, to);
    long edges = 0;
    for (long inUse = set.stripsInUse; inUse != 0; inUse &= inUse - 1) {
      int strip = Long.numberOfTrailingZeros(inUse);
      int first = set.stripStarts[strip];
      edges +=
          wholeLines(
              matrix.strips[strip],
              matrix.origin(strip),
              set.words,
              strip * LINE_WORDS,
              set.sorted,
              first,
              to - from);
      set.clear(strip);
    }
    return edges;
  }

  private static int wholeLines(
      long[] lines, int origin, long[] words, int word, int[] hubs, int from, int to) {
    int edges = 0;
    for (int i = from; i < to; i++) {
      edges += common(lines, origin + LINE_WORDS * hubs[i], words, word);
    }
    return edges;
  }

  /** Returns the number of bits that two lines share. */
  static int common(long[] a, int i, long[] b, int j) {
    return Long.bitCount(a[i + 7] & b[j + 7])
        + Long.bitCount(a[i] & b[j])
        + Long.bitCount(a[i + 1] & b[j + 1])
        + Long.bitCount(a[i + 2] & b[j + 2])
        + Long.bitCount(a[i + 3] & b[j + 3])
        + Long.bitCount(a[i + 4] & b[j + 4])
        + Long.bitCount(a[i + 5] & b[j + 5])
        + Long.bitCount(a[i + 6] & b[j + 6]);
  }
}
