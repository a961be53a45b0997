package dev.tricover.internal.engine.hubs;

import static dev.tricover.internal.engine.hubs.HubMatrix.LINE_WORDS;

import dev.tricover.internal.parallel.SharedCounters;
import java.util.Arrays;

/**
 * Credits each triangle of a {@link HubQueue} to its three vertices.
 *
 * <p>In the square matrix, the popcount of hub v's line ANDed with the hubs of u's row is the
 * number of triangles u, v, w with w in that strip. Each triangle is found twice: at v and at w.
 */
public final class HubCredits extends HubQueue {
  private final SharedCounters.Part tally;

  /** For each queued hub v of a row u, the triangles at uv, which are fewer than the hubs. */
  private final char[] credits;

  private final int[] pairCredits = new int[MOST_FOR_PAIRS];

  /** Two entries for each queued row: its label u, and its end in the queue. */
  private int[] rows = new int[64];

  private int rowsEnd;

  public HubCredits(HubMatrix matrix, SharedCounters.Part tally, long bytes) {
    super(matrix, bytes);
    this.tally = tally;
    this.credits = new char[queue.length];
  }

  @Override
  void byPairs(int u, int[] hubs, int count) {
    int edges = 0;
    for (int pair = 0, pairs = count * (count - 1) / 2; pair < pairs; pair++) {
      int i = PAIRS[pair] >>> 8;
      int j = PAIRS[pair] & 0xff;
      int edge = matrix.get(Math.max(hubs[i], hubs[j]), Math.min(hubs[i], hubs[j]));
      pairCredits[i] += edge;
      pairCredits[j] += edge;
      edges += edge;
    }
    for (int i = 0; edges > 0 && i < count; i++) {
      tally.add(hubs[i], pairCredits[i]);
      pairCredits[i] = 0;
    }
    tally.add(u, edges);
  }

  @Override
  void inStrip(long[] lines, int origin, int rowStart, int from, int stripEnd, int rowEnd) {
    if (stripEnd - from <= MOST_FOR_BITS) {
      byBits(lines, origin, queue[from], queue[stripEnd - 1], rowStart, rowEnd);
    } else {
      byLines(lines, origin, lineOf(from, stripEnd), rowStart, rowEnd);
    }
  }

  @Override
  void onQueued(int u, int rowEnd) {
    if (rowsEnd == rows.length) {
      rows = Arrays.copyOf(rows, 2 * rowsEnd);
    }
    rows[rowsEnd++] = u;
    rows[rowsEnd++] = rowEnd;
  }

  @Override
  void onRun() {
    for (int at = 0, from = 0; at < rowsEnd; from = rows[at + 1], at += 2) {
      tally.add(rows[at], creditHubs(from, rows[at + 1]) / 2);
    }
    rowsEnd = 0;
  }

  /** The strip holds the hubs a and b of the row, which may be the same. */
  private void byBits(long[] lines, int origin, int a, int b, int from, int to) {
    int wordA = origin + HubMatrix.word(a);
    int wordB = origin + HubMatrix.word(b);
    long maskA = 1L << a;
    long maskB = a == b ? 0 : 1L << b;
    for (int i = from; i < to; i++) {
      int at = LINE_WORDS * queue[i];
      int edges =
          Long.bitCount(lines[at + wordA] & maskA) + Long.bitCount(lines[at + wordB] & maskB);
      credits[i] = (char) (credits[i] + edges);
    }
  }

  private void byLines(long[] lines, int origin, long[] bits, int from, int to) {
    for (int i = from; i < to; i++) {
      int edges = HubMatrix.common(lines, origin + LINE_WORDS * queue[i], bits, 0);
      credits[i] = (char) (credits[i] + edges);
    }
  }

  private long creditHubs(int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      tally.add(queue[i], credits[i]);
      sum += credits[i];
      credits[i] = 0;
    }
    return sum;
  }
}
