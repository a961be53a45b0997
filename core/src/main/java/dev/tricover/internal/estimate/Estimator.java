package dev.tricover.internal.estimate;

import dev.tricover.internal.engine.Engine;
import dev.tricover.internal.engine.choice.WorkEstimate;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import java.util.SplittableRandom;

/**
 * Huber's gamma Bernoulli scheme (2017) on ordered wedges, of which a share p is closed.
 *
 * <p>Wedges are drawn until k are closed, and each draw adds an exponential variable to a sum R.
 * Then pR has the gamma distribution of shape k, whatever p is. So k can be set in advance for the
 * error and the confidence, and the interval is exact although the stop depends on the draws. A
 * count in place of the estimate is never wrong, so it may be chosen at any time.
 */
public final class Estimator {
  /** An interval that holds the number of triangles, and the wedges that were drawn for it. */
  public record Result(long estimate, long low, long high, long samples, boolean isExact) {}

  /** The most groups that are drawn between two looks at the tally. */
  private static final int BATCH_GROUPS = 256;

  private static final int GRAIN = 4;

  /** More closed wedges than this are never sought, since a count would be quicker. */
  private static final long MOST_CLOSED = 1L << 36;

  private final Rows rows;
  private final double error;
  private final long closedNeeded;
  private final long seed;
  private final Team team;
  private long samples;

  /** Prepares for a relative error and a confidence, which are both between 0 and 1. */
  public Estimator(Rows rows, double error, double confidence, long seed, Team team) {
    this.rows = rows;
    this.error = error;
    this.closedNeeded = closedNeeded(error, 1 - confidence);
    this.seed = seed;
    this.team = team;
  }

  /** Samples while that promises less work than a count, and else counts. */
  public Result run() {
    WorkEstimate work = WorkEstimate.of(rows);
    return run(work.leastCost() - work.orderingCost());
  }

  /** Samples within a budget of work, in the units of {@link WorkEstimate}. */
  public Result run(double budget) {
    if (closedNeeded < MOST_CLOSED && (double) closedNeeded * WorkEstimate.drawCost(2) < budget) {
      OrderedWedges wedges = new OrderedWedges(rows, team);
      if (wedges.count() == 0) {
        return new Result(0, 0, 0, 0, true);
      } else if (draw(wedges, budget / WorkEstimate.drawCost(wedges.triesPerDraw))) {
        return interval(wedges.count());
      }
    }
    long count = Engine.count(rows, team).triangles();
    return new Result(count, count, count, samples, true);
  }

  /** Returns the least k for which the estimate is further off than this with at most this risk. */
  private static long closedNeeded(double error, double risk) {
    long high = 2;
    while (high < MOST_CLOSED && risk(high, error) > risk) {
      high *= 2;
    }
    for (long low = high / 2; high < MOST_CLOSED && high - low > 1; ) {
      long middle = (low + high) / 2;
      if (risk(middle, error) > risk) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private static double risk(long k, double error) {
    return Gamma.outside(k, (double) (k - 1) / (1 + error), (double) (k - 1) * (1 + error));
  }

  /** Draws until enough wedges are closed, or until that looks like taking too many more. */
  private boolean draw(OrderedWedges wedges, double mostDraws) {
    PerWorker<WedgeSampler> samplers =
        new PerWorker<>(team, () -> new WedgeSampler(rows, wedges, seed));
    long[] groups = new long[(int) Math.min(BATCH_GROUPS, 1 + closedNeeded / WedgeSampler.GROUP)];
    long closed = 0;
    do {
      long firstGroup = samples / WedgeSampler.GROUP;
      team.forEach(
          groups.length,
          GRAIN,
          (worker, from, to) -> {
            for (int i = from; i < to; i++) {
              groups[i] = samplers.get(worker).closed(firstGroup + i);
            }
          });
      for (long bits : groups) {
        if (closed + Long.bitCount(bits) >= closedNeeded) {
          for (; closed + 1 < closedNeeded; closed++) {
            bits &= bits - 1;
          }
          samples += Long.numberOfTrailingZeros(bits) + 1;
          return true;
        }
        closed += Long.bitCount(bits);
        samples += WedgeSampler.GROUP;
      }
      team.report("Sampling", closed, closedNeeded);
    } while ((double) (closedNeeded - closed) * (double) samples / (double) (closed + 1)
        < mostDraws);
    return false;
  }

  /**
   * The number of triangles is whole and at most that of the wedges, which narrows the interval.
   */
  private Result interval(long wedges) {
    double sum = Gamma.draw(samples, new SplittableRandom(seed));
    double estimate = (double) wedges * (double) (closedNeeded - 1) / sum;
    long middle = Math.min(wedges, (long) Math.ceil(estimate));
    long low = Math.min(middle, (long) Math.ceil(estimate / (1 + error)));
    long high = Math.min(wedges, Math.max(middle, (long) (estimate * (1 + error))));
    return new Result(middle, low, high, samples, false);
  }
}
