package dev.tricover.internal.engine.choice;

import dev.tricover.internal.engine.packed.PackedRows;
import dev.tricover.internal.generate.Mix;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.order.DegreeOrder;

/**
 * The work of each plan, in the units of {@link Costs}, estimated from edges drawn evenly over the
 * graph. A sample can miss a hub, so the plans that keep the graph's own order search a long row
 * rather than scan it.
 */
public final class WorkEstimate {
  /** One sample for this many entries keeps the estimate near a hundredth of the count. */
  private static final int ENTRIES_PER_SAMPLE = 4096;

  private static final int MIN_SAMPLES = 64;
  private static final int MAX_SAMPLES = 256;

  /** Neighbours drawn to guess how many of a vertex's neighbours outrank it. */
  private static final int NEIGHBOR_SAMPLES = 4;

  /** A row this many vertices away is no longer in the cache. */
  private static final int FAR = 1 << 16;

  /** A row up to this many vertices away is in one of the nearest caches. */
  private static final int NEAR = 1 << 12;

  private final Rows rows;
  private final int samples;

  /** Sums over the sampled edges. */
  private double endDegrees;

  private double farEnds;
  private double nearEnds;
  private double coldEnds;
  private double byIdScans;
  private double byDegreeScans;
  private double wordScans;

  private WorkEstimate(Rows rows, int samples) {
    this.rows = rows;
    this.samples = Math.max(1, samples);
  }

  public static WorkEstimate of(Rows rows) {
    int[] ends = rows.ownersOf(places(rows.entryCount()));
    WorkEstimate estimate = new WorkEstimate(rows, ends.length);
    for (int i = 0; i < ends.length; i++) {
      estimate.addById(ends[i], i);
      estimate.addByDegree(ends[i], i);
    }
    return estimate;
  }

  /**
   * Returns the cheapest plan that needs no search. {@code BY_DEGREE} stands for {@code HUB_BITS}
   * too, since {@link HubChoice} decides between them later.
   */
  public Plan cheapest() {
    Plan best = Plan.IN_PLACE;
    for (Plan plan : new Plan[] {Plan.NEAR, Plan.BY_ID, Plan.PACKED, Plan.BY_DEGREE}) {
      best = isCheaper(plan, best) ? plan : best;
    }
    return best;
  }

  public boolean isCheaper(Plan plan, Plan other) {
    return costPerEdge(plan) < costPerEdge(other);
  }

  public double leastCost() {
    return edges() * costPerEdge(cheapest());
  }

  /** Returns the cost of finding how many neighbours outrank each vertex. */
  public double orderingCost() {
    return edges() * Costs.RANK_EDGE;
  }

  /** Returns the cost of drawing a wedge and testing it, if its ends take so many tries. */
  public static double drawCost(double tries) {
    return Costs.DRAW_WEDGE + Costs.FETCH_ROW * tries;
  }

  /** Returns whether the cheapest plan costs more than finding the sides of the cover split. */
  public boolean isWorthASearch() {
    return leastCost() > edges() * Costs.SEARCH_EDGE + rows.vertexCount() * Costs.SEARCH_VERTEX;
  }

  private double costPerEdge(Plan plan) {
    double far = farEnds / samples;
    double ranking = rows.vertexCount() * Costs.RANK_VERTEX / Math.max(1, edges());
    if (plan == Plan.IN_PLACE) {
      return Costs.COMPARE_IN_PLACE * endDegrees / samples
          + Costs.WAIT_ROW * coldEnds / samples
          + Costs.MISS_ROW * far / 2;
    } else if (plan == Plan.NEAR) {
      return Costs.VISIT_NEAR_ROW
          + Costs.WAIT_ROW * (1 - nearEnds / samples)
          + Costs.MISS_ROW * far / 2
          + Costs.SCAN_BY_ID * byIdScans / samples;
    } else if (plan == Plan.BY_ID) {
      return Costs.VISIT_ROW
          + Costs.BATCH_ROW
          + Costs.FETCH_ROW * far
          + Costs.SCAN_BY_ID * byIdScans / samples;
    } else if (plan == Plan.PACKED) {
      return rows.vertexCount() > PackedRows.MOST_VERTICES
          ? Double.POSITIVE_INFINITY
          : ranking
              + Costs.PACK_EDGE
              + Costs.MISS_ROW * far
              + Costs.SCAN_WORD * wordScans / samples;
    }
    double scans = byDegreeScans / samples;
    return ranking
        + Costs.RANK_EDGE
        + Costs.ORIENT_EDGE
        + Costs.VISIT_ROW
        + Costs.FETCH_ROW * far
        + Math.min(scans, Costs.MATRIX_EDGE + Costs.MATRIX_ENTRY * scans);
  }

  private double edges() {
    return rows.entryCount() / 2.0;
  }

  /** The row of v is scanned once for each edge that points at v, or searched if it is a hub's. */
  private void addById(int v, int sample) {
    double degree = rows.degree(v);
    double lower = rows.firstAbove(v, v) - rows.start(v);
    endDegrees += degree;
    int neighbor = rows.array(v)[rows.start(v) + (int) ((Mix.of(~sample) >>> 1) % rows.degree(v))];
    boolean cached = v > 0 && hasNeighborBeside(v - 1, neighbor);
    farEnds += Math.abs(neighbor - v) > FAR && !cached ? 1 : 0;
    coldEnds += Math.abs(neighbor - v) > NEAR && !cached ? 1 : 0;
    nearEnds += Math.abs(neighbor - v) <= NEAR ? 1 : 0;
    byIdScans +=
        Math.min(2 * lower * (degree - lower) / degree, Costs.SEARCH_HUB * rows.degree(neighbor));
  }

  /** Returns whether u has a neighbour from w − 1 to w + 1, which leaves w's row in the cache. */
  private boolean hasNeighborBeside(int u, int w) {
    int at = rows.firstAbove(u, w - 2);
    return at < rows.end(u) && rows.array(u)[at] <= w + 1;
  }

  /**
   * Estimates the scans of v's oriented row. Its length is the number of neighbours that outrank v,
   * and each other neighbour scans it once. A few drawn neighbours give that product without bias.
   */
  private void addByDegree(int v, int sample) {
    int[] row = rows.array(v);
    int degree = rows.degree(v);
    int above = 0;
    int words = 0;
    for (int i = 1; i <= NEIGHBOR_SAMPLES; i++) {
      long draw = Mix.of(Mix.STEP * (sample * NEIGHBOR_SAMPLES + i)) >>> 32;
      int at = rows.start(v) + (int) ((draw * degree) >>> 32);
      if (DegreeOrder.precedes(rows, row[at], v)) {
        above++;
        words += beginsWord(v, row, at) ? 1 : 0;
      }
    }
    double weight =
        2.0 * degree * (NEIGHBOR_SAMPLES - above) / (NEIGHBOR_SAMPLES * (NEIGHBOR_SAMPLES - 1));
    byDegreeScans += weight * above;
    wordScans += weight * words;
  }

  /** Returns whether {@code row[at]} is the first of its word in the packed row of v. */
  private boolean beginsWord(int v, int[] row, int at) {
    int place = row[at] >>> PackedRows.PLACE_BITS;
    for (int i = at - 1; i >= rows.start(v) && row[i] >>> PackedRows.PLACE_BITS == place; i--) {
      if (DegreeOrder.precedes(rows, row[i], v)) {
        return false;
      }
    }
    return true;
  }

  /** Picks an entry in each of equal ranges, at a random offset in case the graph is periodic. */
  private static long[] places(long entries) {
    long wanted = Math.min(MAX_SAMPLES, Math.max(MIN_SAMPLES, entries / ENTRIES_PER_SAMPLE));
    long[] places = new long[(int) Math.min(entries, wanted)];
    for (int i = 0; i < places.length; i++) {
      long range = entries / places.length;
      places[i] = i * range + (Mix.of(i + 1) >>> 1) % range;
    }
    return places;
  }
}
