package dev.tricover.io.internal.names;

/**
 * Detects, from all entries, a bipartite table whose sides reuse the same ids. Its columns span
 * different ranges, and it has about as many loops as independent columns would. A graph on one set
 * of vertices has no loops, or far more.
 */
final class TwoKindsByLoops implements EntryPasses.Pass {
  /** Columns with one kind of id have about the same maximum: within this ratio. */
  private static final double UNLIKE_RANGES = 1.25;

  /** Ends are counted in this many buckets of ids, so the memory is constant. */
  private static final int BUCKETS = 1 << 12;

  /** Fewer edges say too little. */
  private static final int LEAST_EDGES = 30;

  private final long[][] counts = new long[2][BUCKETS];
  private final int shift;

  private TwoKindsByLoops(int vertices) {
    this.shift = Integer.SIZE - Integer.numberOfLeadingZeros((vertices - 1) / BUCKETS);
  }

  /** Takes ends that are numbered in ascending order. */
  static boolean showTwoKinds(EntryPasses ends, int vertices, long loops) {
    TwoKindsByLoops tally = new TwoKindsByLoops(vertices);
    long edges = ends.sumInOrder(tally);
    double chance = 0;
    int[] last = new int[2];
    for (int i = 0; i < BUCKETS; i++) {
      chance += Math.scalb((double) tally.counts[0][i] * tally.counts[1][i] / edges, -tally.shift);
      last[0] = tally.counts[0][i] > 0 ? i + 1 : last[0];
      last[1] = tally.counts[1][i] > 0 ? i + 1 : last[1];
    }
    boolean unlike = Math.max(last[0], last[1]) >= UNLIKE_RANGES * Math.min(last[0], last[1]);
    // A tree with a loop at its root has one loop, which is also what chance predicts.
    boolean telling = edges >= LEAST_EDGES && (chance > 1.5 || edges > vertices);
    return unlike && telling && 3 * loops >= chance && loops <= 3 * chance + 2;
  }

  @Override
  public long run(int[] ends, int from, int to) {
    int edges = 0;
    for (int i = from; i < to; i += 2) {
      if (ends[i] != ends[i + 1]) {
        counts[0][ends[i] >> shift]++;
        counts[1][ends[i + 1] >> shift]++;
        edges++;
      }
    }
    return edges;
  }
}
