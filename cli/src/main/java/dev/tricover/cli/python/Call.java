package dev.tricover.cli.python;

import dev.tricover.Execution;
import dev.tricover.ProgressListener;
import org.jspecify.annotations.Nullable;

/**
 * One call, which runs on a thread of its own while Python's waiting thread watches or stops it.
 */
public final class Call implements ProgressListener {
  /** How far a stage has come. */
  public record Step(String stage, long done, long total) {}

  private volatile @Nullable Step step;
  private @Nullable Thread thread;
  private boolean cancelled;

  /** Makes the current thread the call's, and returns its execution; 0 threads are all cores. */
  public synchronized Execution begin(int threads) {
    thread = Thread.currentThread();
    if (cancelled) {
      thread.interrupt();
    }
    Execution execution = Execution.defaults().withProgress(this);
    return threads == 0 ? execution : execution.withThreads(threads);
  }

  public synchronized void cancel() {
    cancelled = true;
    if (thread != null) {
      thread.interrupt();
    }
  }

  public @Nullable Step step() {
    return step;
  }

  @Override
  public void onProgress(String stage, long done, long total) {
    step = new Step(stage, done, total);
  }
}
