package dev.tricover.io.internal.names;

import dev.tricover.internal.graph.EdgeChunk;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Passes over the ends of all entries, which they may change in place. */
final class Ends {
  /** Work on a short range of an array of ends, which yields part of a sum. */
  interface Pass {
    long run(int[] ends, int from, int to);
  }

  /** Short calls get compiled early. */
  private static final int SLICE = 1 << 10;

  private final List<Entries> runs;
  private final Team team;

  Ends(List<Entries> runs, Team team) {
    this.runs = runs;
    this.team = team;
  }

  long pairs() {
    long pairs = 0;
    for (Entries run : runs) {
      pairs += (run.to - run.from) / 2;
    }
    return pairs;
  }

  long inParallel(Pass pass) {
    return team.sum(runs.size(), 1, (worker, index, unused) -> run(runs.get(index), pass));
  }

  /** Runs a pass of its own on each worker. */
  void inParallelWithScratch(Supplier<Pass> factory) {
    PerWorker<Pass> passes = new PerWorker<>(team, factory);
    team.sum(runs.size(), 1, (worker, index, unused) -> run(runs.get(index), passes.get(worker)));
  }

  /**
   * Returns for each key of a name its rank by first appearance, or -1. All ends are codes.
   *
   * <p>A worker takes its runs in ascending order, and lists the keys that are new to it. A key's
   * first appearance is then in one of the lists, which are far shorter than the runs.
   */
  int[] rankByAppearance(int keyLimit) {
    int[][] fresh = new int[runs.size()][];
    PerWorker<long[]> seen = new PerWorker<>(team, () -> new long[keyLimit / Long.SIZE + 1]);
    team.forEach(
        runs.size(),
        1,
        (worker, index, unused) -> fresh[index] = newKeys(runs.get(index), seen.get(worker)));
    int[] ranks = new int[keyLimit];
    Arrays.fill(ranks, -1);
    int next = 0;
    for (int[] keys : fresh) {
      for (int key : keys) {
        ranks[key] = ranks[key] < 0 ? next++ : ranks[key];
      }
    }
    return ranks;
  }

  long countLoops() {
    return inParallel(
        (ends, from, to) -> {
          int loops = 0;
          for (int i = from; i < to; i += 2) {
            loops += ends[i] == ends[i + 1] ? 1 : 0;
          }
          return loops;
        });
  }

  /** Takes out the entries that are only vertices, and returns the rest. */
  List<EdgeChunk> keepEdges() {
    team.forEach(runs.size(), 1, (worker, index, unused) -> runs.get(index).keepEdges());
    List<EdgeChunk> chunks = new ArrayList<>();
    for (Entries run : runs) {
      chunks.add(new EdgeChunk(run.ends, run.from, run.to));
    }
    return chunks;
  }

  private static int[] newKeys(Entries run, long[] seen) {
    int[] keys = new int[16];
    int count = 0;
    for (int i = run.from; i < run.to; i++) {
      int key = ~run.ends[i];
      if ((seen[key >>> 6] & (1L << key)) == 0) {
        seen[key >>> 6] |= 1L << key;
        keys = count < keys.length ? keys : Arrays.copyOf(keys, 2 * count);
        keys[count++] = key;
      }
    }
    return Arrays.copyOf(keys, count);
  }

  private static long run(Entries run, Pass pass) {
    long sum = 0;
    for (int from = run.from; from < run.to; from += SLICE) {
      sum += pass.run(run.ends, from, Math.min(run.to, from + SLICE));
    }
    return sum;
  }
}
