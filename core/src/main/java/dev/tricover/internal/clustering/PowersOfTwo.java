package dev.tricover.internal.clustering;

import dev.tricover.internal.engine.visit.OrientedEdges;

/** Powers of two, by which weights are scaled without rounding. */
final class PowersOfTwo {
  private static final int BIAS = Double.MAX_EXPONENT;
  private static final int FRACTION_BITS = 52;

  private PowersOfTwo() {}

  /** Returns 2 to an exponent of at most 1023, and 0 below the normal doubles. */
  static double ofTwo(int exponent) {
    return Double.longBitsToDouble((long) Math.max(0, exponent + BIAS) << FRACTION_BITS);
  }

  /** Returns for each label the power of two that brings its largest weight near 1. */
  static double[] scales(OrientedEdges edges, double[] weights) {
    int[] exponents = new int[edges.labelLimit()];
    for (int u = 0; u < exponents.length; u++) {
      int own = Double.MIN_EXPONENT;
      for (int id = edges.starts[u], end = edges.starts[u + 1]; id < end; id++) {
        int exponent = Math.getExponent(weights[id]);
        own = Math.max(own, exponent);
        exponents[edges.smallerEnds[id]] = Math.max(exponents[edges.smallerEnds[id]], exponent);
      }
      exponents[u] = own;
    }
    double[] scales = new double[exponents.length];
    for (int u = 0; u < scales.length; u++) {
      scales[u] = ofTwo(Math.max(Double.MIN_EXPONENT, -exponents[u]));
    }
    return scales;
  }
}
