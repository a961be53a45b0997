package dev.tricover.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Runs many independent jobs: the small ones side by side, and each large one on the whole team.
 * The results, and the failure that is thrown, are those of running them in order.
 */
public final class SideBySide {
  /** A job on so many edges has enough work to share. */
  private static final int LARGE = 1 << 17;

  /** One of the jobs. No two that run at once have the same {@code worker}. */
  @FunctionalInterface
  public interface Job<T> {
    T run(int index, int worker, Team own);
  }

  private SideBySide() {}

  /** Returns the result of each job, given the edges that each works on. */
  public static <T> List<T> map(
      String stage, int count, IntToLongFunction edges, Team team, Job<T> job) {
    int[] small = IntStream.range(0, count).filter(i -> edges.applyAsLong(i) < LARGE).toArray();
    int threads = Math.max(1, team.size() / Math.max(1, small.length));
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    Map<Integer, RuntimeException> failures = new ConcurrentHashMap<>();
    AtomicInteger firstFailed = new AtomicInteger(count);
    team.forEachItem(
        stage,
        small.length,
        (worker, at) -> {
          int index = small[at];
          // Only the caller's thread is interrupted, so jobs check for it at each progress report.
          try (Team own = new Team(threads, (step, done, total) -> team.checkCancelled())) {
            if (index < firstFailed.get()) {
              results.set(index, job.run(index, worker, own));
            }
          } catch (RuntimeException e) {
            failures.put(index, e);
            firstFailed.accumulateAndGet(index, Math::min);
          }
        });
    List<T> all = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      RuntimeException failure = failures.get(i);
      if (failure != null) {
        throw failure;
      }
      all.add(edges.applyAsLong(i) < LARGE ? results.get(i) : job.run(i, 0, team));
    }
    return all;
  }
}
