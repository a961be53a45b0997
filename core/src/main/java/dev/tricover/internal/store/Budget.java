package dev.tricover.internal.store;

import dev.tricover.internal.parallel.Team;

/**
 * The share of a heap that large arrays may take. The rest is for buffers, garbage, and the gaps
 * between arrays that the collector cannot move.
 *
 * @param bytes that share
 * @param threadBytes what a thread needs for its own queues and buffers, whatever the graph
 */
public record Budget(long bytes, long threadBytes) {
  /** A parser's arrays and name queues, or the queue of hubs with its tasks. */
  private static final long THREAD_BYTES = 6 << 20;

  /** Classes, and all that a program holds before it has a graph. */
  private static final long BASE_BYTES = 8 << 20;

  /**
   * One part in this many of the budget is kept free for the passes, since less room would take
   * ever more of them.
   */
  private static final int WORK_PART = 8;

  /** Returns the budget within a heap of this size. */
  public static Budget ofHeap(long heap) {
    return new Budget(Math.max(heap / 4, heap / 4 * 3 - BASE_BYTES), THREAD_BYTES);
  }

  /** Returns the least heap, in whole steps of 16 MiB, whose budget {@link #holds} these bytes. */
  public static long heapToHold(long held) {
    long bytes = held / (WORK_PART - 1) * WORK_PART + WORK_PART;
    long step = 16 << 20;
    return ((bytes + BASE_BYTES) / 3 * 4 / step + 1) * step;
  }

  /** Returns whether enough is left to work with, beside so many bytes. */
  public boolean holds(long held) {
    return held <= bytes - bytes / WORK_PART;
  }

  /**
   * Returns a team that is small enough for its scratch space to fit a quarter of {@code room}. A
   * worker takes {@code each} bytes, and half of {@link #threadBytes}.
   */
  public Team share(Team team, long room, long each) {
    return team.atMost(room / 4 / Math.max(1, threadBytes / 2 + each));
  }
}
