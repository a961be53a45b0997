package dev.tricover.spark.internal.round;

import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;

/**
 * The cores and the memory of the executors.
 *
 * @param cores the tasks that are wanted at once
 * @param edgeEnds the most edge ends that one task should hold
 */
public record Capacity(int cores, long edgeEnds) {
  /** Spark keeps this much of a heap for itself, before it gives its cache a share. */
  private static final long RESERVED_BYTES = 300L << 20;

  /** What a task needs at its peak, when every end is a vertex of its own with a sparse key. */
  private static final int HEAP_BYTES_AN_END = 128;

  private static final long FEWEST_ENDS = 1 << 16;

  /** Keeps a task's arrays well below Java's limit. */
  private static final long MOST_ENDS = 1 << 28;

  /** Returns the capacity of the executors that a context has now. */
  public static Capacity of(SparkContext context) {
    SparkConf settings = context.getConf();
    long heap =
        context.isLocal()
            ? Runtime.getRuntime().maxMemory()
            : (long) context.executorMemory() << 20;
    return of(
        context.defaultParallelism(),
        heap,
        settings.getDouble("spark.memory.fraction", 0.6),
        tasksAnExecutor(context, settings));
  }

  /** Shares what Spark's cache leaves of an executor's heap among its tasks. */
  static Capacity of(int cores, long heapBytes, double cacheShare, int tasks) {
    double free = (heapBytes - RESERVED_BYTES) * Math.max(0.25, 1 - cacheShare);
    long ends = (long) (free / tasks / HEAP_BYTES_AN_END);
    return new Capacity(cores, Math.max(FEWEST_ENDS, Math.min(MOST_ENDS, ends)));
  }

  /** Returns the least number of tasks that hold so many edge ends, and keep every core busy. */
  public long tasksFor(long ends) {
    return cores * (ends / (cores * edgeEnds) + 1);
  }

  private static int tasksAnExecutor(SparkContext context, SparkConf settings) {
    double tasks;
    if (!context.isLocal() && settings.contains("spark.executor.cores")) {
      tasks = settings.getInt("spark.executor.cores", 1) / settings.getDouble("spark.task.cpus", 1);
    } else {
      // Spark lists the driver too.
      double executors = Math.max(1, context.statusTracker().getExecutorInfos().length - 1);
      tasks =
          context.maxNumConcurrentTasks(context.resourceProfileManager().defaultResourceProfile())
              / executors;
    }
    return (int) Math.max(1, Math.ceil(tasks));
  }
}
