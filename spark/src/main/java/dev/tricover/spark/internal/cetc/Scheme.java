package dev.tricover.spark.internal.cetc;

import dev.tricover.front.internal.child.Route;
import java.util.List;

/**
 * The choices for one count.
 *
 * @param workers how many tasks share the counting
 * @param searched whether a breadth-first search gives the cover, rather than a cut
 */
public record Scheme(int workers, boolean searched, Route route) {

  /** Up to this many owners, Spark's overhead for each pair of sender and receiver is small. */
  private static final int FEW_OWNERS = 64;

  /** An owner of fewer edge ends would save no memory worth having, and send mostly overhead. */
  private static final int LEAST_SHARE = 1 << 16;

  /** Returns how many tasks own the vertices. Only a grid can have fewer owners than workers. */
  int owners(long edgeEnds) {
    boolean gridAllowed = route == Route.GRID || (route == Route.AUTO && !searched);
    return gridAllowed
        ? (int) Math.min(workers, Math.max(FEW_OWNERS, edgeEnds / LEAST_SHARE))
        : workers;
  }

  /** Returns the route to take, given the summaries of the {@link #owners}. */
  Route choose(List<WorkerSummary> summaries) {
    if (route != Route.AUTO) {
      return route;
    }
    return summaries.size() < workers || (!searched && new TrafficEstimate(summaries).favoursGrid())
        ? Route.GRID
        : Route.FILTERED;
  }
}
