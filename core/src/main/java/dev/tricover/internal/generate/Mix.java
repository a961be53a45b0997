package dev.tricover.internal.generate;

/** A fixed, well-spread hash of 64 bits. */
public final class Mix {
  /** An odd step that spreads a counter evenly: 2^64 over the golden ratio. */
  public static final long STEP = 0x9e3779b97f4a7c15L;

  private Mix() {}

  /** Returns the SplitMix64 finaliser of {@code x}; distinct inputs give distinct results. */
  public static long of(long x) {
    x = (x ^ (x >>> 30)) * 0xbf58476d1ce4e5b9L;
    x = (x ^ (x >>> 27)) * 0x94d049bb133111ebL;
    return x ^ (x >>> 31);
  }
}
