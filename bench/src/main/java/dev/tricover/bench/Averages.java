package dev.tricover.bench;

import java.util.Arrays;
import java.util.List;

/** The averages that the benchmarks report. */
final class Averages {
  private Averages() {}

  /** Returns the middle value, or the higher of the two middle ones. */
  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  /** Returns NaN if there are no ratios. */
  static double geometricMean(List<Double> ratios) {
    return Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(Double.NaN));
  }
}
