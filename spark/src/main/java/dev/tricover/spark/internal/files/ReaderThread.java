package dev.tricover.spark.internal.files;

import dev.tricover.spark.internal.input.EdgeBatch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.PrivilegedExceptionAction;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.hadoop.security.UserGroupInformation;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/**
 * Lets a task take batches one at a time from a reader that pushes them. The reader runs on a
 * thread of its own, as the task's user, and waits until each batch is taken.
 */
final class ReaderThread implements Iterator<EdgeBatch> {
  /** Reads a task's pieces. */
  interface BatchSource {
    /** Hands on every batch but the last, which it returns. */
    EdgeBatch read(Consumer<EdgeBatch> earlier) throws IOException;
  }

  private record Step(@Nullable EdgeBatch batch, @Nullable Throwable failure, boolean last) {}

  private final SynchronousQueue<Step> steps = new SynchronousQueue<>();
  private final Thread reader;
  private volatile boolean abandoned;
  private boolean ended;

  ReaderThread(BatchSource source) throws IOException {
    UserGroupInformation user = UserGroupInformation.getCurrentUser();
    reader = new Thread(() -> run(source, user), "tricover-read");
    reader.setDaemon(true);
    TaskCompletionListener abandon =
        task -> {
          abandoned = true;
          reader.interrupt();
        };
    TaskContext.get().addTaskCompletionListener(abandon);
    reader.start();
  }

  @Override
  public boolean hasNext() {
    return !ended;
  }

  @Override
  public EdgeBatch next() {
    if (ended) {
      throw new NoSuchElementException();
    }
    Step step = take();
    ended = step.last();
    if (step.failure() instanceof IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    } else if (step.failure() instanceof Error e) {
      throw e;
    } else if (step.failure() != null) {
      throw new IllegalStateException(step.failure());
    }
    return Objects.requireNonNull(step.batch());
  }

  /** A reader that runs out of memory may end without a last step. */
  private Step take() {
    try {
      while (reader.isAlive()) {
        Step step = steps.poll(1, TimeUnit.SECONDS);
        if (step != null) {
          return step;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
    throw new IllegalStateException("a task's reader ended early");
  }

  private void run(BatchSource source, UserGroupInformation user) {
    Step last;
    try {
      PrivilegedExceptionAction<EdgeBatch> read = () -> source.read(this::handOn);
      last = new Step(user.doAs(read), null, true);
    } catch (Exception | Error e) {
      last = new Step(null, e, true);
    }
    put(last);
  }

  private void handOn(EdgeBatch batch) {
    if (!put(new Step(batch, null, false))) {
      throw new CancellationException("the task has ended");
    }
  }

  /** Returns false if the task has ended without taking the step. */
  private boolean put(Step step) {
    try {
      if (!abandoned) {
        steps.put(step);
        return true;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return false;
  }
}
