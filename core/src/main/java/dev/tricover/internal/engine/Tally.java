package dev.tricover.internal.engine;

import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.List;

/**
 * Counters that all workers add to. Each worker has its own copy of the first ones, which by rank
 * take most of the additions; the rest are shared, and added to atomically.
 */
final class Tally {
  private static final VarHandle COUNTER = MethodHandles.arrayElementVarHandle(long[].class);
  private static final int MERGE_GRAIN = 1 << 12;

  private final long[] shared;
  private final int ownSize;
  private final PerWorker<Part> parts;

  Tally(int size, int ownSize, Team team) {
    long[] counters = new long[size];
    this.shared = counters;
    this.ownSize = Math.min(size, ownSize);
    this.parts = new PerWorker<>(team, () -> new Part(new long[Math.min(size, ownSize)], counters));
  }

  Part partOf(int worker) {
    return parts.get(worker);
  }

  /** Returns the sums, once all additions are done. */
  long[] totals(Team team) {
    List<Part> made = parts.made();
    team.forEach(
        ownSize,
        MERGE_GRAIN,
        (worker, from, to) -> {
          for (Part part : made) {
            for (int i = from; i < to; i++) {
              shared[i] += part.own[i];
            }
          }
        });
    return shared;
  }

  /** One worker's way to the counters. */
  static final class Part {
    private final long[] own;
    private final long[] shared;

    private Part(long[] own, long[] shared) {
      this.own = own;
      this.shared = shared;
    }

    void add(int index, long amount) {
      if (index < own.length) {
        own[index] += amount;
      } else if (amount != 0) {
        long unused = (long) COUNTER.getAndAdd(shared, index, amount);
      }
    }
  }
}
