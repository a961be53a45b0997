package dev.tricover.internal.wedge;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the wanted targets of one source at a time. Not thread-safe.
 *
 * <p>If s common neighbours are too few to pass the bar or {@code minCommon}, every wanted target
 * also lies in a row other than the s longest. So the walk skips those, and the few targets that
 * could still pass are completed by an intersection (the MaxScore method of Turtle and Flood,
 * 1995). A hub's row is thus seldom read, and a source that cannot pass at all reads none.
 */
final class TargetSearch {
  private static final int ALL = WedgeWalk.ALL;

  /** Rows are skipped in tiers: those whose lengths have the same number of bits. */
  private static final int TIERS = Integer.SIZE;

  /**
   * Skipping all that the bar allows leaves every target of the other rows to be completed. That is
   * tried only if the skipped rows are this many times as long as the others. Otherwise half may be
   * skipped, though not under a sample's bar, which is too low for that to pay.
   */
  private static final int DOMINANCE = 32;

  /** A source first samples its rows for a bar if the sample is this many times smaller. */
  private static final int SAMPLE_RATIO = 32;

  /** Lifts a sum of two rounded parts above the rounded whole. */
  private static final double ROUNDING_MARGIN = 1 + 0x1p-50;

  private final PairChoice request;
  private final Rows rows;
  private final Team team;
  private final ScoreFormula formula;
  private final @Nullable NeighborWeights weights;
  private final WedgeWalk walk;
  private final CommonNeighbors intersection;

  private final int[] tierRows = new int[TIERS];
  private final long[] tierEntries = new long[TIERS];

  /** The weights of each tier's rows, and then of all tiers so far. */
  private final double[] tierWeights = new double[2 * (TIERS + 1)];

  // The source, its degree, and its best pairs.
  private int u;
  private int du;
  private BestPairs best = new BestPairs(1, ScoredPair.NO_BAR);

  // The least count that could pass, and the first target that needs more because it loses a tie.
  private int least;
  private int tiesEnd;

  // The rows that the walk skips.
  private int skippedRows;
  private long skippedEntries;
  private double skippedWeight;

  TargetSearch(
      PairChoice request, ScoreFormula formula, @Nullable NeighborWeights weights, Team team) {
    this.request = request;
    this.rows = request.rows;
    this.team = team;
    this.formula = formula;
    this.weights = weights;
    this.walk = new WedgeWalk(rows, weights, team);
    this.intersection = new CommonNeighbors(rows);
  }

  /** Adds all pairs of a source to a list, by target. */
  void list(int source, List<ScoredPair> list) {
    int from = start(source);
    if (!startRange(from)) {
      return;
    }
    if (!findBySkipping(from, rows.vertexCount())) {
      walk.plan(u, from, rows.vertexCount(), ALL, ALL);
      walk.count(request.minCommon);
    }
    Arrays.sort(walk.found, 0, walk.size);
    for (int i = 0; i < walk.size; i++) {
      int v = walk.found[i];
      if (walk.counts[v] >= request.minCommon && isEligible(v)) {
        list.add(new ScoredPair(u, v, walk.counts[v], score(v)));
      }
    }
  }

  /** Returns the best pairs of a source that pass a bar. */
  BestPairs rank(int source, ScoredPair bar) {
    int from = start(source);
    best = new BestPairs(request.limitPerSource(), bar);
    if (request.isPerVertex() && raiseBarBySample()) {
      // Only the targets up to the bar's own can pass on a tie. The rest need more.
      int pastBar = best.bar.v() + 1;
      offerRange(from, pastBar);
      from = pastBar;
    }
    offerRange(from, rows.vertexCount());
    return best;
  }

  /** Turns to a source, and returns its first possible target. */
  private int start(int source) {
    u = source;
    du = rows.degree(source);
    return request.listsBothWays() ? 0 : source + 1;
  }

  /** Turns to the targets from one on, and returns whether any of them could pass. */
  private boolean startRange(int from) {
    if (!mayPass(du, Double.POSITIVE_INFINITY, from)) {
      return false;
    }
    least = request.minCommon;
    raiseLeast(from);
    return true;
  }

  /** Where the rows are long, takes a bar from the best targets at their fronts, if it can. */
  private boolean raiseBarBySample() {
    // Twice the limit leaves room for the source itself and for targets that it is joined to.
    long sample = 2L * request.limitPerSource() + 2;
    if (WedgeWalk.wedges(rows, u) / SAMPLE_RATIO / sample <= du || !startRange(0)) {
      return false;
    }
    walk.plan(u, 0, rows.vertexCount(), ALL, (int) sample);
    offerPlanned(0);
    // Scores from a sample are lower bounds, and their whole ones set a higher bar.
    for (ScoredPair pair : best.drain(team)) {
      complete(pair.v());
      offer(pair.v());
    }
    return best.drain(team).size() == request.limitPerSource();
  }

  /** Offers the ranking all targets from {@code from} (inclusive) to {@code to} (exclusive). */
  private void offerRange(int from, int to) {
    if (!startRange(from)) {
      return;
    }
    if (findBySkipping(from, to)) {
      offerFound();
    } else {
      walk.plan(u, from, to, ALL, ALL);
      offerPlanned(from);
    }
  }

  /**
   * Counts a planned walk, and then reads its spans again for the high counts, which is faster than
   * listing every target. The short spans come first and raise the bar. A target that needs c
   * common neighbours is then still met if c − 1 long ones are left out.
   */
  private void offerPlanned(int from) {
    walk.count(0);
    if (weights != null) {
      offerFound();
      return;
    }
    long mean = walk.entries / Math.max(1, walk.spans);
    for (int span = 0; span < walk.spans; span++) {
      if (walk.ends[span] - walk.starts[span] <= mean) {
        offerSpan(span, from);
      }
    }
    for (int span = 0, leftOut = 0; span < walk.spans; span++) {
      if (walk.ends[span] - walk.starts[span] <= mean) {
        continue;
      }
      if (leftOut + 1 < least) {
        leftOut++;
      } else {
        offerSpan(span, from);
      }
    }
  }

  private void offerSpan(int span, int from) {
    team.checkCancelled();
    int[] row = rows.array(walk.centres[span]);
    int end = walk.ends[span];
    for (int i = walk.starts[span]; (i = walk.seek(row, i, end, least, tiesEnd)) < end; i++) {
      if (offer(row[i])) {
        raiseLeast(from);
      }
      // A target may lie in several spans, but is offered once.
      walk.counts[row[i]] = 0;
    }
  }

  /** Brings {@link #least} and {@link #tiesEnd} up to the bar, for the targets from one on. */
  private void raiseLeast(int from) {
    while (least <= du && !mayPass(least, Double.POSITIVE_INFINITY, from)) {
      least++;
    }
    int pastBar = best.bar.v() + 1;
    tiesEnd = mayPass(least, Double.POSITIVE_INFINITY, pastBar) ? ALL : pastBar;
  }

  /**
   * Tries to find a range's targets without the longest rows, and returns whether it did. Each one
   * found then has its whole count and sum, or a count of 0.
   */
  private boolean findBySkipping(int from, int to) {
    if (least == 1 && (weights == null || best.bar.score() == 0)) {
      return false;
    }
    int maxDegree = chooseSkipped(from);
    if (skippedRows == 0) {
      return false;
    }
    walk.plan(u, from, to, maxDegree, ALL);
    walk.count(Math.max(1, least - skippedRows));
    if (dropHopeless() > skippedEntries) {
      return false;
    }
    for (int i = 0; i < walk.size; i++) {
      if (walk.counts[walk.found[i]] > 0) {
        complete(walk.found[i]);
      }
    }
    return true;
  }

  /** Returns whether a target from {@code from} on could pass with this count and sum. */
  private boolean mayPass(int common, double sum, int from) {
    return common >= request.minCommon
        && best.admits(weights != null ? sum : formula.of(common, du, common), u, from);
  }

  /** Decides which rows to skip, and returns the greatest length of the others. */
  private int chooseSkipped(int from) {
    long allEntries = fillTiers();
    int maxDegree = ALL;
    int count = 0;
    long entries = 0;
    skippedRows = 0;
    for (int tier = TIERS - 1; tier >= 0; tier--) {
      if (tierRows[tier] > 0) {
        count += tierRows[tier];
        entries += tierEntries[tier];
        NeighborWeights.add(tierWeights, TIERS, tierWeights[2 * tier], tierWeights[2 * tier + 1]);
        double weight = NeighborWeights.read(tierWeights, TIERS);
        if (mayPass(count, weight, from)) {
          break;
        }
        if (entries / DOMINANCE >= allEntries - entries
            || (!request.isPerVertex()
                && !mayPass((int) Math.min(du, 2L * count), 2 * weight, from))) {
          maxDegree = (1 << tier) - 1;
          skippedRows = count;
          skippedEntries = entries;
          skippedWeight = weight;
        }
      }
    }
    return maxDegree;
  }

  /** Sorts the neighbours into tiers, and returns the total length of their rows. */
  private long fillTiers() {
    Arrays.fill(tierRows, 0);
    Arrays.fill(tierEntries, 0);
    Arrays.fill(tierWeights, 0);
    int[] row = rows.array(u);
    long entries = 0;
    for (int i = rows.start(u), end = rows.end(u); i < end; i++) {
      int degree = rows.degree(row[i]);
      int tier = TIERS - 1 - Integer.numberOfLeadingZeros(degree);
      tierRows[tier]++;
      tierEntries[tier] += degree;
      entries += degree;
      if (weights != null) {
        NeighborWeights.add(tierWeights, tier, weights.high(row[i]), weights.low(row[i]));
      }
    }
    return entries;
  }

  /** Drops the targets that all skipped rows could not lift. Returns the cost of the others. */
  private long dropHopeless() {
    long cost = 0;
    for (int i = 0; i < walk.size; i++) {
      int v = walk.found[i];
      int dv = rows.degree(v);
      int most = Math.min(dv, walk.counts[v] + skippedRows);
      double bound =
          weights != null
              ? (NeighborWeights.read(walk.sums, v) + skippedWeight) * ROUNDING_MARGIN
              : formula.of(most, du, dv);
      if (most >= request.minCommon && best.admits(bound, u, v) && isEligible(v)) {
        cost += CommonNeighbors.cost(du, dv);
      } else {
        walk.counts[v] = 0;
      }
    }
    return cost;
  }

  /** Gives a target that the walk has met its whole count and sum. */
  private void complete(int v) {
    team.checkCancelled();
    walk.counts[v] = intersection.find(u, v);
    if (weights != null) {
      NeighborWeights.set(walk.sums, v, weights.sum(intersection.shared, walk.counts[v]));
    }
  }

  private void offerFound() {
    for (int i = 0; i < walk.size; i++) {
      offer(walk.found[i]);
    }
  }

  /** Adds a target to the ranking if it belongs there, and returns whether it did. */
  private boolean offer(int v) {
    int common = walk.counts[v];
    if (common < request.minCommon) {
      return false;
    }
    double score = score(v);
    if (!best.admits(score, u, v) || !isEligible(v)) {
      return false;
    }
    team.checkCancelled();
    best.offer(new ScoredPair(u, v, common, score));
    return true;
  }

  private double score(int v) {
    return weights != null
        ? NeighborWeights.read(walk.sums, v)
        : formula.of(walk.counts[v], du, rows.degree(v));
  }

  private boolean isEligible(int v) {
    return v != u && request.isWithin(v) && (request.withEdges || !intersection.areJoined(u, v));
  }
}
