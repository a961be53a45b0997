package dev.tricover.internal.engine;

import static dev.tricover.internal.engine.HubMatrix.LINE_WORDS;
import static dev.tricover.internal.engine.HubMatrix.STRIP_BITS;

/** The hubs of one row: as bits, and as a list in the order of their strips. */
final class HubSet {
  final long[] words;
  final int[] sorted;

  /** Bit s says that strip s holds a hub of this row. */
  long stripsInUse;

  /** For a strip in use: where its hubs begin in {@link #sorted}. */
  final int[] stripStarts = new int[Long.SIZE];

  HubSet(HubMatrix matrix) {
    words = new long[matrix.strips.length * LINE_WORDS];
    sorted = new int[matrix.hubs];
  }

  /** Takes these hubs. The strips of the last ones must have been cleared. */
  void load(int[] hubs, int from, int to) {
    long inUse = 0;
    for (int i = from; i < to; i++) {
      int hub = hubs[i];
      words[hub >>> 6] |= 1L << hub;
      stripStarts[hub >>> STRIP_BITS]++;
      inUse |= 1L << (hub >>> STRIP_BITS);
    }
    stripsInUse = inUse;
    for (int end = 0; inUse != 0; inUse &= inUse - 1) {
      int strip = Long.numberOfTrailingZeros(inUse);
      end += stripStarts[strip];
      stripStarts[strip] = end;
    }
    for (int i = from; i < to; i++) {
      sorted[--stripStarts[hubs[i] >>> STRIP_BITS]] = hubs[i];
    }
  }

  void clear(int strip) {
    int at = strip * LINE_WORDS;
    long[] w = words;
    w[at + 7] = w[at] = w[at + 1] = w[at + 2] = w[at + 3] = w[at + 4] = w[at + 5] = w[at + 6] = 0;
    stripStarts[strip] = 0;
  }
}
