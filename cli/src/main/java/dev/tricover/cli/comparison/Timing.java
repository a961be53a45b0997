package dev.tricover.cli.comparison;

import java.util.Arrays;

/**
 * What a row has measured so far, from its first run on. Times are in nanoseconds.
 *
 * @param triangles the first count that was not the expected one, if any; else the expected one
 * @param runs the timed runs that have finished
 * @param searching the part of {@code total} that went to breadth-first searches
 */
record Timing(long triangles, long first, int runs, long least, long total, long searching) {
  private static final double NANOS = 1e9;

  static Timing ofFirstRun(long triangles, long nanos) {
    return new Timing(triangles, nanos, 0, Long.MAX_VALUE, 0, 0);
  }

  static Timing parse(String text) {
    long[] parts = Arrays.stream(text.split(" ", -1)).mapToLong(Long::parseLong).toArray();
    return new Timing(parts[0], parts[1], (int) parts[2], parts[3], parts[4], parts[5]);
  }

  String format() {
    return triangles + " " + first + " " + runs + " " + least + " " + total + " " + searching;
  }

  Timing withTriangles(long count) {
    return new Timing(count, first, runs, least, total, searching);
  }

  Timing withRun(long nanos, long searchNanos) {
    return new Timing(
        triangles, first, runs + 1, Math.min(least, nanos), total + nanos, searching + searchNanos);
  }

  // A figure that was not measured is NaN, and so is all that is computed from it.

  double firstSeconds() {
    return first / NANOS;
  }

  double leastSeconds() {
    return runs == 0 ? Double.NaN : least / NANOS;
  }

  double meanSeconds() {
    return runs == 0 ? Double.NaN : Math.round((double) total / runs) / NANOS;
  }

  double searchShare() {
    return searching == 0 ? Double.NaN : (double) searching / total;
  }
}
