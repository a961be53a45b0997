package dev.tricover.internal.parallel;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one library call, and the loops that they share.
 *
 * <p>The thread that opens a team is worker 0, and is the only one that may start a loop. Loops
 * hand out ranges on demand and look for an interrupt between ranges, so a range should take
 * milliseconds at most; a longer one calls {@link #checkCancelled}. Loops do not nest.
 */
public final class Team implements AutoCloseable {
  /** Work on the items {@code from} (inclusive) to {@code to} (exclusive). */
  @FunctionalInterface
  public interface RangeTask {
    void run(int worker, int from, int to);
  }

  /** Work on one item. */
  @FunctionalInterface
  public interface ItemTask {
    void run(int worker, int item);
  }

  /** Work on a range of items that yields a part of a sum. */
  @FunctionalInterface
  public interface RangeSum {
    long sum(int worker, int from, int to);
  }

  /** Hears that a stage has come to {@code done} of {@code total}. */
  @FunctionalInterface
  public interface Listener {
    void hear(String stage, long done, long total);
  }

  /** More threads than this only cost scratch space, whatever the caller asks for. */
  private static final int MAX_SIZE = 1024;

  private final int size;
  private final Listener progress;
  private final Thread caller;
  private final WorkerThreads workerThreads;

  /** Opens a team. Its threads start with the first loop that has work for them. */
  public Team(int threads, Listener progress) {
    this.size = Math.min(threads, MAX_SIZE);
    this.progress = progress;
    this.caller = Thread.currentThread();
    this.workerThreads = new WorkerThreads();
  }

  private Team(Team whole, int size) {
    this.size = size;
    this.progress = whole.progress;
    this.caller = whole.caller;
    this.workerThreads = whole.workerThreads;
  }

  /** Returns the first workers of this team, and at least one. Only the whole team is closed. */
  public Team atMost(long workers) {
    return workers >= size ? this : new Team(this, (int) Math.max(1, workers));
  }

  /** Returns the number of workers; a task's {@code worker} is below it. */
  public int size() {
    return size;
  }

  /** Runs {@code task} once on every worker, at the same time, and waits for all of them. */
  public void onEveryWorker(IntConsumer task) {
    checkCancelled();

    workerThreads.run(task, size);
  }

  /** Runs {@code task} over the items 0 to {@code count}, in ranges of {@code grain} items. */
  public void forEach(int count, int grain, RangeTask task) {
    forEach(null, count, grain, task);
  }

  /** As {@link #forEach(int, int, RangeTask)}, and reports progress as {@code stage}. */
  public void forEach(@Nullable String stage, int count, int grain, RangeTask task) {
    sum(
        stage,
        count,
        grain,
        (worker, from, to) -> {
          task.run(worker, from, to);
          return 0;
        });
  }

  /** Runs {@code task} on the items 0 to {@code count}, which are handed out one at a time. */
  public void forEachItem(int count, ItemTask task) {
    forEachItem(null, count, task);
  }

  /** As {@link #forEachItem(int, ItemTask)}, and reports progress as {@code stage}. */
  public void forEachItem(@Nullable String stage, int count, ItemTask task) {
    forEach(stage, count, 1, (worker, from, to) -> task.run(worker, from));
  }

  /** Adds up {@code task} over the items 0 to {@code count}, in ranges of {@code grain} items. */
  public long sum(int count, int grain, RangeSum task) {
    return sum(null, count, grain, task);
  }

  /** As {@link #sum(int, int, RangeSum)}, and reports progress as {@code stage}. */
  public long sum(@Nullable String stage, int count, int grain, RangeSum task) {
    AtomicLong next = new AtomicLong();
    AtomicLong total = new AtomicLong();
    IntConsumer loop =
        worker -> {
          long part = 0;
          for (long from; (from = next.getAndAdd(grain)) < count; ) {
            checkCancelled();
            if (stage != null && worker == 0) {
              report(stage, from, count);
            }
            part += task.sum(worker, (int) from, (int) Math.min(count, from + grain));
          }
          total.addAndGet(part);
        };
    if (count <= grain) {
      checkCancelled();
      loop.accept(0);
    } else {
      onEveryWorker(loop);
    }
    if (stage != null) {
      report(stage, count, count);
    }
    return total.get();
  }

  /** Tells the caller's listener of progress. Only worker 0 may call this. */
  public void report(String stage, long done, long total) {
    progress.hear(stage, done, total);
  }

  /**
   * Stops the current task if the caller was interrupted or another worker has failed. Any worker
   * may call this; it costs two memory reads.
   */
  public void checkCancelled() {
    if (caller.isInterrupted() || workerThreads.hasFailed()) {
      throw new CancellationException("interrupted");
    }
  }

  /** Ends the team's threads and waits for them. */
  @Override
  public void close() {
    workerThreads.shutDown();
  }
}
