package dev.tricover.io.internal.names;

import dev.tricover.internal.graph.EdgeChunk;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import dev.tricover.internal.store.Extent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/** Runs passes over the ends of all entries, whether those are on the heap or stored. */
final class EntryPasses {
  /** Work on a short range of an array of ends, which yields part of a sum. */
  interface Pass {
    long run(int[] ends, int from, int to);
  }

  /**
   * A pass is called on this many ends at a time, because the JIT compiles a busy method sooner.
   */
  private static final int SLICE = 1 << 10;

  /** Stored ends are read this many at a time. */
  private static final int BUFFER = 1 << 14;

  /** A pass that allocates goes in waves of this many runs for each worker, and pauses between. */
  private static final int WAVE = 32;

  private final List<EntryRun> runs;
  private final Team team;
  private final PerWorker<int[]> buffers;

  EntryPasses(List<EntryRun> runs, Team team) {
    this.runs = runs;
    this.team = team;
    this.buffers = new PerWorker<>(team, () -> new int[BUFFER]);
  }

  long pairs() {
    long pairs = 0;
    for (EntryRun run : runs) {
      pairs += run.size();
    }
    return pairs;
  }

  /** Runs a pass that changes the ends in place. */
  void change(Pass pass) {
    team.sum(runs.size(), 1, (worker, index, unused) -> run(index, worker, pass, true));
  }

  /** As {@link #change(Pass)}, with a pass for each worker, and pauses to tell the share done. */
  void change(Supplier<Pass> factory, DoubleConsumer between) {
    PerWorker<Pass> passes = new PerWorker<>(team, factory);
    for (int first = 0, size; first < runs.size(); first += size) {
      int start = first;
      // The first waves are short, so that a small heap is not full before the first pause.
      size = Math.min(waveSize(first), first / 2 + 1);
      team.sum(size, 1, (worker, i, unused) -> run(start + i, worker, passes.get(worker), true));
      between.accept((double) (first + size) / runs.size());
    }
  }

  /** Returns a bit for each number up to {@code largest}, which is set if it is an end. */
  long[] presence(int largest, Team markers) {
    PerWorker<long[]> sets = new PerWorker<>(markers, () -> new long[largest / Long.SIZE + 1]);
    long[] all = sets.get(0);
    markers.sum(
        runs.size(),
        1,
        (worker, index, unused) -> {
          long[] set = sets.get(worker);
          return run(index, worker, (ends, from, to) -> mark(ends, from, to, set), false);
        });
    for (long[] set : sets.made()) {
      for (int word = 0; set != all && word < set.length; word++) {
        all[word] |= set[word];
      }
    }
    return all;
  }

  /**
   * Returns for each key of a name its rank by first appearance, or -1. All ends are codes.
   *
   * <p>A worker takes its runs in ascending order, and lists the keys that are new to it. A key's
   * first appearance is then in one of the lists, which are far shorter than the runs.
   */
  int[] rankByAppearance(int keyLimit) {
    PerWorker<NewKeys> finders = new PerWorker<>(team, () -> new NewKeys(keyLimit));
    int[] ranks = new int[keyLimit];
    Arrays.fill(ranks, -1);
    for (int first = 0, next = 0; first < runs.size(); first += WAVE * team.size()) {
      int start = first;
      int[][] fresh = new int[waveSize(first)][];
      team.forEach(
          fresh.length,
          1,
          (worker, i, unused) -> {
            run(start + i, worker, finders.get(worker), false);
            fresh[i] = finders.get(worker).drain();
          });
      for (int[] keys : fresh) {
        for (int key : keys) {
          ranks[key] = ranks[key] < 0 ? next++ : ranks[key];
        }
      }
    }
    return ranks;
  }

  /** Runs a pass over all ends on this thread. */
  long sumInOrder(Pass pass) {
    long sum = 0;
    for (int index = 0; index < runs.size(); index++) {
      sum += run(index, 0, pass, false);
    }
    return sum;
  }

  long countLoops() {
    return team.sum(
        runs.size(), 1, (worker, index, unused) -> run(index, worker, EntryPasses::loops, false));
  }

  /** Takes out the entries that are only vertices, and returns the rest. None may be stored. */
  List<EdgeChunk> keepEdges() {
    team.forEach(runs.size(), 1, (worker, index, unused) -> runs.get(index).keepEdges());
    List<EdgeChunk> chunks = new ArrayList<>();
    for (EntryRun run : runs) {
      chunks.add(new EdgeChunk(run.array.ends, run.from, run.to));
    }
    return chunks;
  }

  private int waveSize(int first) {
    return Math.min(WAVE * team.size(), runs.size() - first);
  }

  private long run(int index, int worker, Pass pass, boolean changes) {
    EntryRun run = runs.get(index);
    Extent stored = run.array.stored();
    if (stored == null) {
      return inSlices(run.array.ends, run.from, run.to, pass);
    }
    int[] buffer = buffers.get(worker);
    long sum = 0;
    for (int from = run.from; from < run.to; from += BUFFER) {
      int length = Math.min(BUFFER, run.to - from);
      stored.read(from, buffer, length);
      sum += inSlices(buffer, 0, length, pass);
      if (changes) {
        stored.write(from, buffer, length);
      }
    }
    return sum;
  }

  private static long inSlices(int[] ends, int start, int end, Pass pass) {
    long sum = 0;
    for (int from = start; from < end; from += SLICE) {
      sum += pass.run(ends, from, Math.min(end, from + SLICE));
    }
    return sum;
  }

  private static long mark(int[] ends, int from, int to, long[] set) {
    for (int i = from; i < to; i++) {
      set[ends[i] >>> 6] |= 1L << ends[i];
    }
    return 0;
  }

  private static long loops(int[] ends, int from, int to) {
    int loops = 0;
    for (int i = from; i < to; i += 2) {
      loops += ends[i] == ends[i + 1] ? 1 : 0;
    }
    return loops;
  }

  /** Lists the keys that one worker has not met before. */
  private static final class NewKeys implements Pass {
    private final long[] seen;
    private int[] keys = new int[16];
    private int count;

    NewKeys(int keyLimit) {
      seen = new long[keyLimit / Long.SIZE + 1];
    }

    @Override
    public long run(int[] ends, int from, int to) {
      for (int i = from; i < to; i++) {
        int key = ~ends[i];
        if ((seen[key >>> 6] & (1L << key)) == 0) {
          seen[key >>> 6] |= 1L << key;
          keys = count < keys.length ? keys : Arrays.copyOf(keys, 2 * count);
          keys[count++] = key;
        }
      }
      return 0;
    }

    int[] drain() {
      int[] drained = Arrays.copyOf(keys, count);
      count = 0;
      return drained;
    }
  }
}
