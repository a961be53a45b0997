package dev.tricover;

import dev.tricover.internal.parallel.Team;
import java.util.Objects;

/**
 * How a call runs: on how many threads, and who hears of its progress. Immutable.
 *
 * <pre>{@code
 * Triangles.count(graph, Execution.defaults().withThreads(4));
 * }</pre>
 */
public final class Execution {
  private static final ProgressListener SILENT = (stage, done, total) -> {};

  private final int threads;
  private final ProgressListener progress;

  private Execution(int threads, ProgressListener progress) {
    this.threads = threads;
    this.progress = progress;
  }

  /** Returns the execution that uses every core and reports to nobody. */
  public static Execution defaults() {
    return new Execution(Runtime.getRuntime().availableProcessors(), SILENT);
  }

  /**
   * Returns a copy that uses at most this many threads, the caller's own included.
   *
   * @throws IllegalArgumentException if {@code threads} is below 1
   */
  public Execution withThreads(int threads) {
    return new Execution(Preconditions.atLeast(1, threads, "threads"), progress);
  }

  /** Returns a copy that reports to this listener. */
  public Execution withProgress(ProgressListener progress) {
    return new Execution(threads, Objects.requireNonNull(progress, "progress"));
  }

  /** Returns the most threads that a call may use. */
  public int threads() {
    return threads;
  }

  /** Returns the listener; by default, one that does nothing. */
  public ProgressListener progress() {
    return progress;
  }

  Team openTeam() {
    return new Team(threads, progress::onProgress);
  }
}
