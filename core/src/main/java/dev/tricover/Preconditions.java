package dev.tricover;

/** The argument checks that the public classes share. Each throws IllegalArgumentException. */
final class Preconditions {
  private Preconditions() {}

  /** Returns {@code value}, unless it is below {@code least}. */
  static int atLeast(int least, int value, String name) {
    if (value < least) {
      throw new IllegalArgumentException(name + " must be at least " + least + ", not " + value);
    }
    return value;
  }

  /** Requires one of the {@code others}, such as "targets", for each source. */
  static void oneForEachSource(int sources, int count, String others) {
    if (sources != count) {
      throw new IllegalArgumentException(sources + " sources do not match " + count + " " + others);
    }
  }
}
