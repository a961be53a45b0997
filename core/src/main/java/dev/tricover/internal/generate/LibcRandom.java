package dev.tricover.internal.generate;

/** The C library's default additive generator, whose draws define the paper's RMAT graphs. */
final class LibcRandom {
  private static final int MODULUS = Integer.MAX_VALUE;
  private static final int FIRST_OUTPUT = 344;

  /** The last 32 terms; term i is at i mod 32. */
  private final int[] terms = new int[32];

  private int index;

  /** Starts from {@code seed}, which is from 1 to 2^31 - 2. */
  LibcRandom(int seed) {
    terms[0] = seed;
    for (index = 1; index < 31; index++) {
      terms[index] = (int) (16807L * terms[index - 1] % MODULUS);
    }
    for (; index < 34; index++) {
      terms[index & 31] = terms[(index - 31) & 31];
    }
    while (index < FIRST_OUTPUT) {
      next();
    }
  }

  int next() {
    int term = terms[(index - 31) & 31] + terms[(index - 3) & 31];
    terms[index++ & 31] = term;
    return term >>> 1;
  }

  double nextFraction() {
    return next() / (double) MODULUS;
  }
}
