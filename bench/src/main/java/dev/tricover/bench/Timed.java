package dev.tricover.bench;

import java.util.Arrays;
import java.util.function.Supplier;

/** A call's result, and the seconds of its quickest run. */
record Timed<T>(T result, double seconds) {
  /** A call is repeated for this long, and at least twice, so that its best time is a warm one. */
  static final double REPEAT_SECONDS = 2;

  static <T> Timed<T> of(Supplier<T> call) {
    long begin = System.nanoTime();
    T result = call.get();
    double best = secondsSince(begin);
    do {
      long start = System.nanoTime();
      result = call.get();
      best = Math.min(best, secondsSince(start));
    } while (secondsSince(begin) < REPEAT_SECONDS);
    return new Timed<>(result, best);
  }

  static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  /** Returns the middle value, or the higher of the two middle ones. */
  static double median(double[] seconds) {
    return Arrays.stream(seconds).sorted().toArray()[seconds.length / 2];
  }
}
