package dev.tricover.spark.internal.submit;

import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.SparkContext;
import org.apache.spark.executor.TaskMetrics;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerBlockUpdated;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.storage.BlockUpdatedInfo;

/**
 * Adds up, from Spark's own metrics, the bytes that all jobs of a context move while it is open.
 *
 * <p>Those are every shuffle byte written, whether it is then read on the same machine or another;
 * every copy of a broadcast, the tasks' code included; and every task's result. Tasks that run
 * again count again. Reading the input, or a cached partition, does not count.
 */
public final class TrafficMeter extends SparkListener implements AutoCloseable {
  private static final long PATIENCE_MILLIS = 120_000;

  /** Bytes of each kind. */
  public record Traffic(long shuffled, long broadcast, long collected) {
    public long total() {
      return shuffled + broadcast + collected;
    }
  }

  private final SparkContext context;
  private final AtomicLong shuffled = new AtomicLong();
  private final AtomicLong broadcast = new AtomicLong();
  private final AtomicLong collected = new AtomicLong();

  public TrafficMeter(SparkContext context) {
    this.context = context;
    awaitEvents();
    context.addSparkListener(this);
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd end) {
    TaskMetrics metrics = end.taskMetrics();
    if (metrics != null) {
      shuffled.addAndGet(metrics.shuffleWriteMetrics().bytesWritten());
      collected.addAndGet(metrics.resultSize());
    }
  }

  @Override
  public void onBlockUpdated(SparkListenerBlockUpdated update) {
    BlockUpdatedInfo block = update.blockUpdatedInfo();
    if (block.blockId().isBroadcast() && block.storageLevel().isValid()) {
      broadcast.addAndGet(Math.max(block.memSize(), block.diskSize()));
    }
  }

  /** Returns the traffic of the jobs that have ended. */
  public Traffic read() {
    awaitEvents();
    return new Traffic(shuffled.get(), broadcast.get(), collected.get());
  }

  @Override
  public void close() {
    context.removeSparkListener(this);
  }

  private void awaitEvents() {
    try {
      context.listenerBus().waitUntilEmpty(PATIENCE_MILLIS);
    } catch (TimeoutException e) {
      throw new IllegalStateException("Spark did not deliver its metrics", e);
    }
  }
}
