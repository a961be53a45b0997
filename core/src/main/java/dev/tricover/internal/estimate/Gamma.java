package dev.tricover.internal.estimate;

import java.util.SplittableRandom;

/** The gamma distribution of a whole shape k: the sum of k exponential variables of mean 1. */
final class Gamma {
  /** From here on Stirling's series is exact to ten digits. */
  private static final int STIRLING = 32;

  private Gamma() {}

  /**
   * Returns the chance that the variable is below {@code low} or above {@code high}, which lie on
   * either side of k - 1. Each tail is a sum of Poisson terms that fall away from k.
   */
  static double outside(long k, double low, double high) {
    double below = 0;
    double term = poisson(k, low);
    for (long i = k; term > below * 1e-17; term *= low / (double) ++i) {
      below += term;
    }
    double above = 0;
    term = poisson(k - 1, high);
    for (long i = k - 1; term > above * 1e-17; term *= (double) i-- / high) {
      above += term;
    }
    return below + above;
  }

  /** Draws the variable by Marsaglia and Tsang's method (2000). */
  static double draw(long k, SplittableRandom random) {
    double d = (double) k - 1.0 / 3;
    while (true) {
      double normal = normal(random);
      double root = 1 + normal / Math.sqrt(9 * d);
      double cube = root * root * root;
      if (root > 0
          && StrictMath.log(random.nextDouble())
              < normal * normal / 2 + d * (1 - cube + StrictMath.log(cube))) {
        return d * cube;
      }
    }
  }

  /** Box and Muller's method, since the library's own may change between releases. */
  private static double normal(SplittableRandom random) {
    return Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()))
        * StrictMath.cos(2 * Math.PI * random.nextDouble());
  }

  /** Returns the chance that a Poisson variable of this mean is n. */
  private static double poisson(long n, double mean) {
    if (n < STIRLING) {
      double term = StrictMath.exp(-mean);
      for (int i = 1; i <= n; i++) {
        term *= mean / i;
      }
      return term;
    }
    double x = (double) n;
    double excess = mean / x - 1;
    double series = 1 / (12 * x) - 1 / (360 * x * x * x);
    return StrictMath.exp(x * (StrictMath.log1p(excess) - excess) - series)
        / Math.sqrt(2 * Math.PI * x);
  }
}
