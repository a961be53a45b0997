package dev.tricover.cli.comparison;

import dev.tricover.Algorithm;
import dev.tricover.io.internal.message.Messages;
import java.util.ArrayList;
import java.util.List;

/** An algorithm at one thread count. A sequential algorithm has the count 1. */
record Contestant(String algorithm, boolean isParallel, int threads) {
  /** The edge iterator with merging, over which the paper gives its speed-ups. */
  static final Contestant BASELINE = sequential("em");

  static Contestant sequential(String algorithm) {
    return new Contestant(algorithm, false, 1);
  }

  /** Puts the baseline first, so that each later row can be printed with its speed-up. */
  static List<Contestant> of(List<Algorithm> algorithms, List<Integer> threadCounts) {
    List<Contestant> contestants = new ArrayList<>();
    for (Algorithm algorithm : algorithms) {
      for (int threads : algorithm.isParallel() ? threadCounts : List.of(1)) {
        Contestant contestant = new Contestant(algorithm.name(), algorithm.isParallel(), threads);
        contestants.add(contestant.equals(BASELINE) ? 0 : contestants.size(), contestant);
      }
    }
    return contestants;
  }

  /** Returns a label that fits beside a chart. */
  String shortLabel() {
    return isParallel ? algorithm + " ×" + threads : algorithm;
  }

  String label() {
    return isParallel ? algorithm + " (" + Messages.count(threads, "thread") + ")" : algorithm;
  }
}
