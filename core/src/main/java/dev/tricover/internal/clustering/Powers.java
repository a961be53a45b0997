package dev.tricover.internal.clustering;

/** Powers of two, by which weights are scaled without rounding. */
final class Powers {
  private static final int BIAS = Double.MAX_EXPONENT;
  private static final int FRACTION_BITS = 52;

  private Powers() {}

  /** Returns 2 to an exponent of at most 1023, and 0 below the normal doubles. */
  static double ofTwo(int exponent) {
    return Double.longBitsToDouble((long) Math.max(0, exponent + BIAS) << FRACTION_BITS);
  }
}
