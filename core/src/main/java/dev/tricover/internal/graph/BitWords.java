package dev.tricover.internal.graph;

/** A set of vertices as an array of 32-bit words, which a kernel probes without a bounds check. */
public final class BitWords {
  private BitWords() {}

  public static int[] forNumbersBelow(int limit) {
    return new int[powerOfTwoAtLeast((limit >>> 5) + 1)];
  }

  /** Returns 1 if the set holds v, and else 0. */
  public static int bit(int[] words, int v) {
    return (words[(v >>> 5) & (words.length - 1)] >>> v) & 1;
  }

  /** An array of such a length can be indexed through a mask, which the compiler trusts. */
  public static int powerOfTwoAtLeast(int size) {
    return Integer.highestOneBit(Math.max(1, size - 1)) << 1;
  }
}
