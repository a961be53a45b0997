package dev.tricover.internal.network;

import dev.tricover.Merge;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The weights of arcs while their repeats are merged. */
final class MergedWeights {
  /** A sum of weights that are scaled by this cannot overflow. */
  private static final double SMALL = 0x1p-64;

  /** Null if repeats must agree. */
  private final @Nullable Merge rule;

  /** NaN until an arc's first weight. For a mean, the sum. */
  private final double[] weights;

  /** For a mean: the number of repeats, and their scaled sum in case the true one overflows. */
  private final double[] repeats;

  private final double[] smallSums;

  /** For a sum or a mean: a bound on what rounding has added to the sum. */
  private final double[] errors;

  MergedWeights(int count, @Nullable Merge rule) {
    this.rule = rule;
    this.weights = new double[count];
    this.repeats = new double[rule == Merge.MEAN ? count : 0];
    this.smallSums = new double[repeats.length];
    this.errors = new double[rule == Merge.SUM || rule == Merge.MEAN ? count : 0];
    Arrays.fill(weights, Double.NaN);
  }

  /** Merges an entry of a run into the weight of an arc. */
  void add(int arc, ArcRun run, int index) {
    // Adding 0 turns -0 into 0.
    double weight = rule == Merge.COUNT ? 1 : run.weight(index) + 0.0;
    double before = weights[arc];
    if (rule == Merge.MEAN) {
      repeats[arc]++;
      smallSums[arc] += weight * SMALL;
    }
    if (errors.length > 0) {
      errors[arc] += rounding(weight) + (Double.isNaN(before) ? 0 : rounding(before + weight));
    }
    if (Double.isNaN(before)) {
      weights[arc] = weight;
      return;
    }
    weights[arc] =
        rule == null
            ? before
            : switch (rule) {
              case SUM, MEAN, COUNT -> before + weight;
              case MIN -> Math.min(before, weight);
              case MAX -> Math.max(before, weight);
            };
    if (rule == null ? !agree(before, weight) : rule == Merge.SUM && overflowed(arc)) {
      throw new MergeException(run.source(index), run.target(index), rule != null, before, weight);
    }
  }

  double[] finish() {
    for (int arc = 0; arc < errors.length; arc++) {
      // A sum within its rounding error, such as 0.1 + 0.2 - 0.3, is 0, and so has no sign.
      weights[arc] = !overflowed(arc) && Math.abs(weights[arc]) <= errors[arc] ? 0 : weights[arc];
    }
    for (int arc = 0; arc < repeats.length; arc++) {
      weights[arc] =
          overflowed(arc) ? smallSums[arc] / repeats[arc] / SMALL : weights[arc] / repeats[arc];
    }
    return weights;
  }

  private boolean overflowed(int arc) {
    return Double.isInfinite(weights[arc]);
  }

  /** Returns how far a value may be from the one that was meant. Whole numbers are exact. */
  private static double rounding(double value) {
    return value == Math.rint(value) ? 0 : Math.ulp(value) / 2;
  }

  /** The two halves of a computed matrix may differ in their last bits, in either precision. */
  private static boolean agree(double first, double second) {
    boolean whole = first == Math.rint(first) && second == Math.rint(second);
    boolean single = first == (float) first && second == (float) second && Math.abs(first) <= 1;
    double lastBit = single ? Math.ulp((float) first) : Math.ulp(first);
    return first == second || (!whole && Math.abs(first - second) <= 4 * lastBit);
  }
}
