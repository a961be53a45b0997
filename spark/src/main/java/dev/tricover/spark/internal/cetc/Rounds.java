package dev.tricover.spark.internal.cetc;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaRDDLike;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.api.java.function.PairFlatMapFunction;
import org.apache.spark.storage.StorageLevel;

/**
 * Message passing on RDDs, for one count. An RDD of states has one element in each partition, and a
 * round of messages is one shuffle of byte blocks. Closing it drops all that the count cached.
 *
 * <p>Spark recovers from a lost executor by running steps again, so a step never changes its
 * inputs, and its result never depends on the order in which messages arrive.
 */
public final class Rounds implements AutoCloseable {
  private final JavaSparkContext context;
  private final List<JavaRDD<?>> kept = new ArrayList<>();
  private int count;

  public Rounds(JavaSparkContext context) {
    this.context = context;
  }

  public JavaSparkContext context() {
    return context;
  }

  /** Returns how many rounds of messages were sent. */
  public int count() {
    return count;
  }

  /** Caches an RDD until it is released, or the count ends. */
  public <T> JavaRDD<T> keep(JavaRDD<T> rdd) {
    kept.add(rdd);
    return rdd.persist(StorageLevel.MEMORY_AND_DISK());
  }

  /** Drops from the cache an RDD that no later step reads. */
  public void release(JavaRDD<?> rdd) {
    if (kept.remove(rdd) && !context.sc().isStopped()) {
      rdd.unpersist(false);
    }
  }

  /** Drops from the cache all but {@code needed}. */
  void releaseAllBut(JavaRDD<?> needed) {
    List.copyOf(kept).stream().filter(rdd -> !rdd.equals(needed)).forEach(this::release);
  }

  /** Delivers each sender's blocks, and returns the inboxes of the receivers, numbered from 0. */
  public <T> JavaRDD<byte[]> send(
      JavaRDDLike<T, ?> senders, int receivers, PairFlatMapFunction<T, Integer, byte[]> outbox) {
    count++;
    return senders.flatMapToPair(outbox).partitionBy(new HashPartitioner(receivers)).values();
  }

  /** Returns what each state makes of its inbox, which is streamed. */
  public static <T, R> JavaRDD<R> receive(
      JavaRDDLike<T, ?> states, JavaRDD<byte[]> inboxes, Function2<T, Iterator<byte[]>, R> step) {
    return states.zipPartitions(
        inboxes, (state, inbox) -> List.of(step.call(only(state), inbox)).iterator());
  }

  /** Reads to the end, which releases Spark's lock on a cached partition. */
  private static <T> T only(Iterator<T> partition) {
    T state = partition.next();
    if (partition.hasNext()) {
      throw new IllegalStateException("a partition holds more than one state");
    }
    return state;
  }

  @Override
  public void close() {
    List.copyOf(kept).forEach(this::release);
  }
}
