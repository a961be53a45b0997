package dev.tricover.internal.network;

import java.util.Arrays;

/** The weights of arcs while their repeats are merged. */
final class MergedWeights {
  /** A sum of weights that are scaled by this cannot overflow. */
  private static final double SMALL = 0x1p-64;

  private final MergeRule rule;

  /** NaN until an arc's first weight. For a mean, the sum. */
  private final double[] weights;

  /** For a mean: the number of repeats, and their scaled sum in case the true one overflows. */
  private final double[] repeats;

  private final double[] smallSums;

  MergedWeights(int count, MergeRule rule) {
    this.rule = rule;
    this.weights = new double[count];
    this.repeats = new double[rule == MergeRule.MEAN ? count : 0];
    this.smallSums = new double[repeats.length];
    Arrays.fill(weights, Double.NaN);
  }

  /** Merges an entry of a run into the weight of an arc. */
  void add(int arc, ArcRun run, int index) {
    // Adding 0 turns -0 into 0.
    double weight = rule == MergeRule.COUNT ? 1 : run.weight(index) + 0.0;
    double before = weights[arc];
    if (rule == MergeRule.MEAN) {
      repeats[arc]++;
      smallSums[arc] += weight * SMALL;
    }
    if (Double.isNaN(before)) {
      weights[arc] = weight;
      return;
    }
    weights[arc] =
        switch (rule) {
          case AGREE -> before;
          case SUM, MEAN, COUNT -> before + weight;
          case MIN -> Math.min(before, weight);
          case MAX -> Math.max(before, weight);
        };
    if (rule == MergeRule.AGREE ? before != weight : rule == MergeRule.SUM && overflowed(arc)) {
      throw new MergeException(run.source(index), run.target(index), rule, before, weight);
    }
  }

  double[] finish() {
    for (int arc = 0; arc < repeats.length; arc++) {
      weights[arc] =
          overflowed(arc) ? smallSums[arc] / repeats[arc] / SMALL : weights[arc] / repeats[arc];
    }
    return weights;
  }

  private boolean overflowed(int arc) {
    return Double.isInfinite(weights[arc]);
  }
}
