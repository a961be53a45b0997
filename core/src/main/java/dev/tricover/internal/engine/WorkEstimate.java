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

  /** With fewer entries in a word, packing is no gain. */
  private static final double LEAST_PER_WORD = 1.75;

  /** With more words to scan for each edge, the hub matrix may do better: its lines hold 16. */
  private static final double MOST_WORDS = 12;

  private final Rows rows;
  private final int samples;

  /** Sums over the sampled edges. */
  private double endDegrees;

  private double farEnds;
  private double byIdScans;
  private double byDegreeScans;
  private double wordScans;

  private WorkEstimate(Rows rows, int samples) {
    this.rows = rows;
    this.samples = Math.max(1, samples);
  }

  static WorkEstimate of(Rows rows) {
    int[] ends = rows.ownersOf(places(rows.entryCount()));
    WorkEstimate estimate = new WorkEstimate(rows, ends.length);
    for (int i = 0; i < ends.length; i++) {
      estimate.addById(ends[i], i);
      estimate.addByDegree(ends[i], i);
    }
    return estimate;
  }

  boolean prefersInPlace() {
    return endDegrees / samples <= IN_PLACE_DEGREE && farEnds / samples <= IN_PLACE_FAR_SHARE;
  }

  boolean prefersPacked() {
    return rows.vertexCount() <= PackedRows.MOST_VERTICES
        && wordScans * LEAST_PER_WORD < byDegreeScans
        && wordScans / samples <= MOST_WORDS
        && packedCost() <= orderedCost();
  }

  boolean prefersById() {
    return byIdCost() < byDegreeCost() && byIdScans / samples <= MOST_SCAN_BY_ID;
  }

  /** Returns the cost of the cheaper ordered plan. */
  double orderedCost() {
    return Math.min(byIdCost(), byDegreeCost());
  }

  private double byIdCost() {
    return edges() * (Costs.VISIT_ROW + Costs.SCAN_BY_ID * byIdScans / samples);
  }

  private double byDegreeCost() {
    return edges()
            * (Costs.ORIENT_EDGE + Costs.VISIT_ROW + Costs.RANK_EDGE + byDegreeScans / samples)
        + rows.vertexCount() * Costs.RANK_VERTEX;
  }

  private double packedCost() {
    return edges()
            * (Costs.PACK_EDGE + (Costs.SCAN_WORD * wordScans + Costs.MISS_ROW * farEnds) / samples)
        + rows.vertexCount() * Costs.RANK_VERTEX;
  }

  private double edges() {
    return rows.entryCount() / 2.0;
  }

  /** The row of v is scanned once for each edge that points at v. */
  private void addById(int v, int sample) {
    double degree = rows.degree(v);
    double lower = rows.firstAbove(v, v) - rows.start(v);
    endDegrees += degree;
    farEnds += Math.abs(rows.array(v)[rows.start(v) + sample % rows.degree(v)] - v) > FAR ? 1 : 0;
    byIdScans += 2 * lower * (degree - lower) / degree;
  }

  /** Estimates, without bias, the share of v's neighbours that outrank it times the other share. */
  private void addByDegree(int v, int sample) {
    int[] row = rows.array(v);
    int degree = rows.degree(v);
    int above = 0;
    int words = 0;
    for (int i = 1; i <= NEIGHBOR_SAMPLES; i++) {
      long draw = Mix.of(Mix.STEP * (sample * NEIGHBOR_SAMPLES + i)) >>> 32;
      int at = rows.start(v) + (int) ((draw * degree) >>> 32);
      if (PackedRows.keeps(rows, v, row[at])) {
        above++;
        words += beginsWord(v, row, at) ? 1 : 0;
      }
    }
    double weight =
        2.0 * degree * (NEIGHBOR_SAMPLES - above) / (NEIGHBOR_SAMPLES * (NEIGHBOR_SAMPLES - 1));
    byDegreeScans += weight * above;
    wordScans += weight * words;
  }

  private boolean beginsWord(int v, int[] row, int at) {
    for (int i = at - 1; i >= rows.start(v) && row[i] >>> 5 == row[at] >>> 5; i--) {
      if (PackedRows.keeps(rows, v, row[i])) {
        return false;
      }
    }
    return true;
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
}
