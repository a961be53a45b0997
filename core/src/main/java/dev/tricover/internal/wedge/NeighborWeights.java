package dev.tricover.internal.wedge;

import dev.tricover.internal.graph.Rows;

/**
 * What a common neighbour of degree d adds to a weighted score: 1 / d, or 1 / ln d.
 *
 * <p>Weights and their sums are double-doubles: a high and a low part, side by side in an array,
 * with about 100 bits between them. A sum is rounded once, when it is read. So 1/3 + 1/6 has the
 * bits of 1/2, and 3 / ln 8 those of 1 / ln 2, where plain sums would break such ties at random.
 */
final class NeighborWeights {
  private final Rows rows;
  private final double[] high;
  private final double[] low;

  NeighborWeights(Rows rows, ScoreFormula formula) {
    int most = 0;
    for (int v = 0; v < rows.vertexCount(); v++) {
      most = Math.max(most, rows.degree(v));
    }
    this.rows = rows;
    this.high = new double[most + 1];
    this.low = new double[most + 1];
    for (int d = 1; d <= most; d++) {
      if (formula == ScoreFormula.RESOURCE_ALLOCATION) {
        setInverse(d, 1, d);
      } else if (d > 1 && high[d] == 0) {
        // The powers of d share one rounded logarithm, so that their ratios are exact.
        double log = StrictMath.log(d);
        for (long power = d, exponent = 1; power <= most; power *= d, exponent++) {
          setInverse((int) power, (double) exponent, log);
        }
      }
    }
  }

  double high(int w) {
    return high[rows.degree(w)];
  }

  double low(int w) {
    return low[rows.degree(w)];
  }

  /** Returns the sum of the weights of the first {@code count} vertices. */
  double sum(int[] vertices, int count) {
    double sum = 0;
    double rest = 0;
    for (int i = 0; i < count; i++) {
      int degree = rows.degree(vertices[i]);
      rest += roundingError(sum, high[degree]) + low[degree];
      sum += high[degree];
    }
    return sum + rest;
  }

  /** Adds a double-double to sum number {@code index}, exactly as {@link #sum} would. */
  static void add(double[] sums, int index, double high, double low) {
    double sum = sums[2 * index];
    sums[2 * index + 1] += roundingError(sum, high) + low;
    sums[2 * index] = sum + high;
  }

  static double read(double[] sums, int index) {
    return sums[2 * index] + sums[2 * index + 1];
  }

  static void set(double[] sums, int index, double value) {
    sums[2 * index] = value;
    sums[2 * index + 1] = 0;
  }

  /** Returns exactly what {@code a + b} loses to rounding (Knuth's TwoSum). */
  private static double roundingError(double a, double b) {
    double sum = a + b;
    double part = sum - a;
    return (a - (sum - part)) + (b - part);
  }

  /** Sets a degree's weight to 1 / (a · b). */
  private void setInverse(int degree, double a, double b) {
    double product = a * b;
    double inverse = 1 / product;
    high[degree] = inverse;
    low[degree] = inverse * (Math.fma(-inverse, product, 1) - inverse * Math.fma(a, b, -product));
  }
}
