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
  /** How close an estimate must be, and which sample it draws. Immutable. */
  public static final class Options {
    private static final Options DEFAULTS = new Options(0.01, 0.99, 1);

    private final double error;
    private final double confidence;
    private final long seed;

    private Options(double error, double confidence, long seed) {
      this.error = error;
      this.confidence = confidence;
      this.seed = seed;
    }

    /** Returns an error of 1%, a confidence of 99%, and seed 1. */
    public static Options defaults() {
      return DEFAULTS;
    }

    /**
     * Sets how far the interval may reach from the estimate, as a share of it.
     *
     * @throws IllegalArgumentException unless it is above 0 and below 1
     */
    public Options withError(double error) {
      return new Options(share("error", error), confidence, seed);
    }

    /**
     * Sets the chance that the interval holds the true number.
     *
     * @throws IllegalArgumentException unless it is above 0 and below 1
     */
    public Options withConfidence(double confidence) {
      return new Options(error, share("confidence", confidence), seed);
    }

    /** Sets the seed, which may be any number. The same seed gives the same draws. */
    public Options withSeed(long seed) {
      return new Options(error, confidence, seed);
    }

    private static double share(String name, double value) {
      if (!(value > 0 && value < 1)) {
        throw new IllegalArgumentException(name + " must be above 0 and below 1, not " + value);
      }
      return value;
    }
  }

  private final Estimator.Result result;

  private TriangleEstimate(Estimator.Result result) {
    this.result = result;
  }

  /** Estimates within 1%, with a confidence of 99%, from seed 1 and on every core. */
  public static TriangleEstimate of(Graph graph) {
    return of(graph, Options.defaults());
  }

  /** Estimates as these options ask, on every core. */
  public static TriangleEstimate of(Graph graph, Options options) {
    return of(graph, options, Execution.defaults());
  }

  /**
   * Estimates in one pass over the edges and about (z / error)² / p draws, where z is 2.58 for 99%,
   * and p is the share of the degree-ordered wedges that are closed.
   */
  public static TriangleEstimate of(Graph graph, Options options, Execution execution) {
    try (Team team = execution.openTeam()) {
      return new TriangleEstimate(
          new Estimator(graph.rows(), options.error, options.confidence, options.seed, team).run());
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
}
