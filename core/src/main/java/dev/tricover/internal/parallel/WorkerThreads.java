package dev.tricover.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Threads that run one job at a time beside the thread that owns them.
 *
 * <p>A count is a dozen short loops in a row. Waking a parked thread takes longer than some of
 * them, so a thread with nothing to do spins briefly before it parks.
 */
final class WorkerThreads {
  /** Longer than the usual gap between two loops, and too short to matter on a busy machine. */
  private static final long SPIN_NANOS = 200_000;

  private final Thread owner = Thread.currentThread();
  private final List<Thread> threads = new ArrayList<>();
  private final AtomicInteger round = new AtomicInteger();
  private final AtomicInteger busy = new AtomicInteger();

  /** The first failure. Recording it must not allocate, since it may be a lack of memory. */
  private volatile @Nullable Throwable failure;

  /** Whether a thread has died between jobs, so that no later job can finish. */
  private volatile boolean broken;

  /** The job of the current round; null tells the threads to end. */
  private volatile @Nullable IntConsumer job;

  /** The workers below this take part in the current round. */
  private volatile int working;

  /**
   * Runs the job as worker 0 here and as the other {@code workers} on threads; rethrows failure.
   */
  void run(IntConsumer task, int workers) {
    while (threads.size() < workers - 1) {
      startThread(threads.size() + 1);
    }
    working = workers;
    busy.set(threads.size());
    publish(task);
    attempt(task, 0);
    for (long since = System.nanoTime(); busy.get() != 0 && !broken; ) {
      pause(since);
    }
    job = null;
    Throwable thrown = takeFailure();
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown instanceof RuntimeException exception) {
      throw exception;
    } else if (thrown != null) {
      throw new IllegalStateException(thrown);
    }
  }

  boolean hasFailed() {
    return failure != null;
  }

  void shutDown() {
    publish(null);
    boolean interrupted = false;
    for (int i = 0; i < threads.size(); i++) {
      Thread thread = threads.get(i);
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    threads.clear();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void startThread(int worker) {
    int startRound = round.get();
    Thread thread = new Thread(() -> serve(worker, startRound), "tricover-" + worker);
    thread.setDaemon(true);
    thread.start();
    threads.add(thread);
  }

  private void publish(@Nullable IntConsumer task) {
    job = task;
    round.incrementAndGet();
    for (int i = 0; i < threads.size(); i++) {
      Thread thread = threads.get(i);
      LockSupport.unpark(thread);
    }
  }

  private void serve(int worker, int startRound) {
    try {
      serveRounds(worker, startRound);
    } catch (Throwable thrown) {
      fail(thrown);
      broken = true;
      LockSupport.unpark(owner);
    }
  }

  private void serveRounds(int worker, int startRound) {
    for (int seen = startRound; ; seen++) {
      for (long since = System.nanoTime(); round.get() == seen; ) {
        pause(since);
      }
      if (!runPublishedJob(worker)) {
        return;
      }
      if (busy.decrementAndGet() == 0) {
        LockSupport.unpark(owner);
      }
    }
  }

  /** In a frame of its own, so that an idle thread does not keep the last job's arrays alive. */
  private boolean runPublishedJob(int worker) {
    IntConsumer task = job;
    if (task != null && worker < working) {
      attempt(task, worker);
    }
    return task != null;
  }

  private void attempt(IntConsumer task, int worker) {
    try {
      task.accept(worker);
    } catch (Throwable thrown) {
      fail(thrown);
    }
  }

  private synchronized void fail(Throwable thrown) {
    if (failure == null) {
      failure = thrown;
    }
  }

  private synchronized @Nullable Throwable takeFailure() {
    Throwable thrown = failure;
    failure = broken ? thrown : null;
    return thrown;
  }

  @SuppressWarnings("ThreadPriorityCheck") // yielding lets spinning threads outnumber the cores
  private static void pause(long since) {
    if (System.nanoTime() - since < SPIN_NANOS) {
      Thread.yield();
    } else {
      LockSupport.park();
    }
  }
}
