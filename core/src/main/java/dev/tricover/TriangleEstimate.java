package dev.tricover;

import dev.tricover.internal.estimate.Estimator;
import dev.tricover.internal.parallel.Team;

/**
 * The number of triangles within a relative error, from a sample of wedges. Immutable.
 *
 * <pre>{@code
 * TriangleEstimate estimate = TriangleEstimate.of(graph);
 * System.out.println(estimate.low() + " to " + estimate.high());
 * }</pre>
 *
 * <p>On every graph, the interval holds the true number for at least the asked share of all seeds
 * (Huber's gamma Bernoulli scheme, 2017). Where sampling would cost more than counting, as on a
 * small graph or one with few triangles, the triangles are counted. A seed gives the same result on
 * any number of threads.
 */
public final class TriangleEstimate {
  private final Estimator.Result result;

  private TriangleEstimate(Estimator.Result result) {
    this.result = result;
  }

  /** Estimates within 1%, with a confidence of 99%, from seed 1 and on every core. */
  public static TriangleEstimate of(Graph graph) {
    return of(graph, 0.01, 0.99, 1, Execution.defaults());
  }

  /**
   * Estimates in one pass over the edges and about (z / error)² / p draws, where z is 2.58 for 99%,
   * and p is the share of the degree-ordered wedges that are closed.
   *
   * @param error how far the interval may reach from the estimate, as a share of it
   * @param confidence the chance that the interval holds the true number
   * @param seed any number; the same seed gives the same draws
   * @throws IllegalArgumentException unless the error and the confidence are above 0 and below 1
   */
  public static TriangleEstimate of(
      Graph graph, double error, double confidence, long seed, Execution execution) {
    requireShare("error", error);
    requireShare("confidence", confidence);
    try (Team team = execution.openTeam()) {
      return new TriangleEstimate(new Estimator(graph.rows(), error, confidence, seed, team).run());
    }
  }

  /** Returns the estimated number of triangles. */
  public long estimate() {
    return result.estimate();
  }

  /** Returns the least number in the interval. */
  public long low() {
    return result.low();
  }

  /** Returns the greatest number in the interval. */
  public long high() {
    return result.high();
  }

  /** Returns the number of wedges that were drawn, also where a count followed. */
  public long samples() {
    return result.samples();
  }

  /** Returns whether the triangles were counted, so that the interval is the true number alone. */
  public boolean isExact() {
    return result.isExact();
  }

  private static void requireShare(String name, double value) {
    if (!(value > 0 && value < 1)) {
      throw new IllegalArgumentException(name + " must be above 0 and below 1, not " + value);
    }
  }
}
