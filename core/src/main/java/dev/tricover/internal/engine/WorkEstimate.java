package dev.tricover.internal.engine;

import dev.tricover.internal.generate.Mix;
import dev.tricover.internal.graph.Rows;

/** The work of the ordered plans, estimated from edges drawn evenly over the graph. */
final class WorkEstimate {
  /** One sample for this many entries keeps the estimate near a hundredth of the count. */
  private static final int ENTRIES_PER_SAMPLE = 4096;

  private static final int MIN_SAMPLES = 64;
  private static final int MAX_SAMPLES = 256;

  /** Neighbours drawn to guess how many of a vertex's neighbours outrank it. */
  private static final int NEIGHBOR_SAMPLES = 4;

  /** Up to here a row's higher neighbours usually fit the tail that {@link InPlace} compares. */
  private static final double IN_PLACE_DEGREE = 7;

  /** With more to scan for each edge, ranking is a small cost, and may lead to the hub matrix. */
  private static final double MOST_SCAN_BY_ID = 32;

  /** A row this many vertices away is no longer in the cache. */
  private static final int FAR = 1 << 16;

  /** {@link InPlace} does not fetch ahead, so it needs most neighbours to be near. */
  private static final double IN_PLACE_FAR_SHARE = 0.25;

  private final double meanEndDegree;
  private final double farShare;
  private final double byIdScan;
  private final double byIdCost;
  private final double byDegreeCost;

  private WorkEstimate(
      Rows rows, double meanEndDegree, double farShare, double byIdScan, double byDegreeScan) {
    double edges = rows.entryCount() / 2.0;
    this.meanEndDegree = meanEndDegree;
    this.farShare = farShare;
    this.byIdScan = byIdScan;
    this.byIdCost = edges * (Costs.VISIT_ROW + Costs.SCAN_BY_ID * byIdScan);
    this.byDegreeCost =
        edges * (Costs.ORIENT_EDGE + Costs.VISIT_ROW + Costs.RANK_EDGE + byDegreeScan)
            + rows.vertexCount() * Costs.RANK_VERTEX;
  }

  static WorkEstimate of(Rows rows) {
    int[] ends = rows.ownersOf(places(rows.entryCount()));
    double degrees = 0;
    double far = 0;
    double byIdScan = 0;
    double byDegreeScan = 0;
    for (int i = 0; i < ends.length; i++) {
      // The row of v is scanned once for each edge that points at v.
      int v = ends[i];
      double degree = rows.degree(v);
      double lower = rows.firstAbove(v, v) - rows.start(v);
      degrees += degree;
      far += Math.abs(rows.array(v)[rows.start(v) + i % rows.degree(v)] - v) > FAR ? 1 : 0;
      byIdScan += 2 * lower * (degree - lower) / degree;
      byDegreeScan += 2 * degree * productOfShares(rows, v, i);
    }
    int samples = Math.max(1, ends.length);
    return new WorkEstimate(
        rows, degrees / samples, far / samples, byIdScan / samples, byDegreeScan / samples);
  }

  boolean prefersInPlace() {
    return meanEndDegree <= IN_PLACE_DEGREE && farShare <= IN_PLACE_FAR_SHARE;
  }

  boolean prefersById() {
    return byIdCost < byDegreeCost && byIdScan <= MOST_SCAN_BY_ID;
  }

  /** Returns the cost of the cheaper ordered plan. */
  double orderedCost() {
    return Math.min(byIdCost, byDegreeCost);
  }

  /** One place in each equal stretch of the entries, jittered against periodic graphs. */
  private static long[] places(long entries) {
    long wanted = Math.min(MAX_SAMPLES, Math.max(MIN_SAMPLES, entries / ENTRIES_PER_SAMPLE));
    long[] places = new long[(int) Math.min(entries, wanted)];
    for (int i = 0; i < places.length; i++) {
      long stretch = entries / places.length;
      places[i] = i * stretch + (Mix.of(i + 1) >>> 1) % stretch;
    }
    return places;
  }

  /** Estimates, without bias, the share of v's neighbours that outrank it times the other share. */
  private static double productOfShares(Rows rows, int v, int sample) {
    int degree = rows.degree(v);
    int above = 0;
    for (int i = 1; i <= NEIGHBOR_SAMPLES; i++) {
      long draw = Mix.of(Mix.STEP * (sample * NEIGHBOR_SAMPLES + i)) >>> 32;
      int x = rows.array(v)[rows.start(v) + (int) ((draw * degree) >>> 32)];
      above += rows.degree(x) > degree || (rows.degree(x) == degree && x < v) ? 1 : 0;
    }
    return above * (NEIGHBOR_SAMPLES - above) / (NEIGHBOR_SAMPLES * (NEIGHBOR_SAMPLES - 1.0));
  }
}
