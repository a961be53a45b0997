package dev.tricover.internal.engine.hubs;

import static dev.tricover.internal.engine.hubs.HubMatrix.LINE_WORDS;

/** Counts the triangles of a {@link HubQueue}, with the triangular matrix. */
public final class HubCount extends HubQueue {
  private final LineKernel kernel;
  public long triangles;

  public HubCount(HubMatrix matrix, LineKernel kernel, long bytes) {
    super(matrix, bytes);
    this.kernel = kernel;
  }

  @Override
  void byPairs(int u, int[] hubs, int count) {
    int edges = 0;
    for (int pair = 0, pairs = count * (count - 1) / 2; pair < pairs; pair++) {
      int v = hubs[PAIRS[pair] >>> 8];
      int w = hubs[PAIRS[pair] & 0xff];
      edges += matrix.get(Math.max(v, w), Math.min(v, w));
    }
    triangles += edges;
  }

  @Override
  void inStrip(long[] lines, int origin, int rowStart, int from, int stripEnd, int rowEnd) {
    triangles +=
        stripEnd - from <= MOST_FOR_BITS
            ? byBits(lines, origin, from, stripEnd, rowEnd)
            : kernel.count(lines, origin, lineOf(from, stripEnd), queue, from, rowEnd);
  }

  /** The strip holds one or two of the row's hubs. */
  private int byBits(long[] lines, int origin, int from, int stripEnd, int rowEnd) {
    int a = queue[from];
    int b = queue[stripEnd - 1];
    int wordA = origin + HubMatrix.word(a);
    int wordB = origin + HubMatrix.word(b);
    long maskA = 1L << a;
    long maskB = (long) (stripEnd - from - 1) << b;
    int edges = 0;
    for (int i = from; i < rowEnd; i++) {
      int at = LINE_WORDS * queue[i];
      edges += Long.bitCount(lines[at + wordA] & maskA) + Long.bitCount(lines[at + wordB] & maskB);
    }
    return edges;
  }
}
