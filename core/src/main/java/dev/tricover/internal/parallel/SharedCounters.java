package dev.tricover.internal.parallel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Counters that all workers add to. Each worker has its own copy of the first ones, which belong to
 * the hubs and take most of the additions; the rest are shared, and added to atomically.
 */
public final class SharedCounters {
  private static final VarHandle COUNTER = MethodHandles.arrayElementVarHandle(long[].class);
  private static final int MERGE_GRAIN = 1 << 12;

  private static final int LEAST_OWN_COUNTERS = 1 << 21;

  private final long[] shared;
  private final int ownSize;
  private final Queue<Part> parts = new ConcurrentLinkedQueue<>();

  public SharedCounters(int size, int ownSize) {
    this.shared = new long[size];
    this.ownSize = Math.min(size, ownSize);
  }

  /**
   * Returns how many counters each worker may have to itself. All these copies together take a byte
   * for each edge, or 16 MiB if that is more.
   */
  public static int ownShare(long edges, Team team) {
    return (int) Math.min(1 << 30, Math.max(LEAST_OWN_COUNTERS, edges / Long.BYTES) / team.size());
  }

  /** Returns a part for one worker. */
  public Part newPart() {
    Part part = new Part(new long[ownSize], shared);
    parts.add(part);
    return part;
  }

  /** Returns the sums, once all additions are done. */
  public long[] totals(Team team) {
    team.forEach(
        ownSize,
        MERGE_GRAIN,
        (worker, from, to) -> {
          for (Part part : parts) {
            for (int i = from; i < to; i++) {
              shared[i] += part.own[i];
            }
          }
        });
    return shared;
  }

  /** One worker's way to the counters. */
  public static final class Part {
    private final long[] own;
    private final long[] shared;

    private Part(long[] own, long[] shared) {
      this.own = own;
      this.shared = shared;
    }

    public void add(int index, long amount) {
      if (index < own.length) {
        own[index] += amount;
      } else if (amount != 0) {
        long unused = (long) COUNTER.getAndAdd(shared, index, amount);
      }
    }
  }
}
