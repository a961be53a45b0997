package dev.tricover.spark.internal.round;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaRDDLike;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.api.java.function.PairFlatMapFunction;
import org.apache.spark.rdd.ShuffledRDD;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import scala.Tuple2;
import scala.reflect.ClassTag;
import scala.reflect.ClassTag$;

/**
 * Message passing on RDDs, for one count. An RDD of states has one element in each partition, and a
 * round of messages is one shuffle of byte blocks. Closing it drops all that the count cached.
 *
 * <p>Spark recovers from a lost executor by running steps again, so a step never changes its
 * inputs, and its result never depends on the order in which messages arrive.
 *
 * <p>Every value but a block goes to the executors, the cache and the driver through this class,
 * which wraps it as {@link JavaSerialized}.
 */
public final class Rounds implements AutoCloseable {
  private final JavaSparkContext context;

  /** What {@link #keep} returned, and the cached RDD behind it. */
  private final Map<JavaRDD<?>, JavaRDD<?>> kept = new HashMap<>();

  private final Supplier<Capacity> capacity;
  private int count;

  public Rounds(JavaSparkContext context) {
    this(context, () -> Capacity.of(context.sc()));
  }

  public Rounds(JavaSparkContext context, Supplier<Capacity> capacity) {
    this.context = context;
    this.capacity = capacity;
  }

  /** Returns what the executors offer now. More may join later. */
  public Capacity capacity() {
    return capacity.get();
  }

  public JavaSparkContext context() {
    return context;
  }

  /** Returns how many rounds of messages were sent. */
  public int count() {
    return count;
  }

  /** Returns an RDD with one of the values in each partition. */
  public <T> JavaRDD<T> deal(List<T> values) {
    List<JavaSerialized<T>> wrapped = values.stream().map(JavaSerialized::new).toList();
    return context.parallelize(wrapped, wrapped.size()).map(JavaSerialized::value);
  }

  /** Caches an RDD until it is released, or the count ends. */
  public <T> JavaRDD<T> keep(JavaRDD<T> rdd) {
    if (context.env().serializer() instanceof JavaSerializer) {
      // Wrapping would only add to the code that every task is sent.
      kept.put(rdd, rdd.persist(StorageLevel.MEMORY_AND_DISK()));
      return rdd;
    }
    JavaRDD<JavaSerialized<T>> wrapped =
        rdd.map(JavaSerialized::new).persist(StorageLevel.MEMORY_AND_DISK());
    JavaRDD<T> values = wrapped.map(JavaSerialized::value);
    kept.put(values, wrapped);
    return values;
  }

  /** As {@link #keep}, for partitions that have one large value or more. */
  public <T extends Serializable> JavaRDD<T> keepMany(JavaRDD<T> rdd, Class<T> type) {
    return keep(rdd.mapPartitions(CacheChunks::store))
        .mapPartitions(each -> CacheChunks.load(each, type));
  }

  /** Drops from the cache an RDD that no later step reads. */
  public void release(JavaRDD<?> rdd) {
    // With the interrupt pending, the next job ends the count, and closing drops this too.
    if (!Thread.currentThread().isInterrupted()) {
      drop(kept.remove(rdd), false);
    }
  }

  /** Drops from the cache all but {@code needed}. */
  public void releaseAllBut(JavaRDD<?> needed) {
    List.copyOf(kept.keySet()).stream().filter(rdd -> !rdd.equals(needed)).forEach(this::release);
  }

  /**
   * Empties the cache, and waits for that unless the thread is interrupted. A Spark that is stopped
   * while it drops blocks prints stack traces.
   */
  public void releaseAll() {
    // Spark would not take the requests from an interrupted thread.
    boolean interrupted = Thread.interrupted();
    kept.values().forEach(cached -> drop(cached, !interrupted));
    kept.clear();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void drop(@Nullable JavaRDD<?> cached, boolean wait) {
    try {
      if (cached != null && !context.sc().isStopped()) {
        cached.unpersist(wait);
      }
    } catch (Exception e) {
      // A count is not lost because an executor no longer answers.
      LoggerFactory.getLogger(Rounds.class).warn("Could not drop a cached RDD.", e);
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /**
   * Runs a job, and returns what {@code report} says of each element, in order.
   *
   * @throws CancellationException if the thread is interrupted, which also cancels the job
   */
  public <T, R> List<R> collect(JavaRDD<T> rdd, Function<T, R> report) {
    String tag = "tricover-" + UUID.randomUUID();
    context.addJobTag(tag);
    try {
      List<JavaSerialized<R>> wrapped =
          rdd.map(each -> new JavaSerialized<>(report.call(each))).collect();
      return wrapped.stream().map(JavaSerialized::value).toList();
    } catch (Exception e) {
      // Scala throws this without declaring it.
      if (e instanceof InterruptedException) {
        context.cancelJobsWithTag(tag);
        Thread.currentThread().interrupt();
        throw new CancellationException("interrupted");
      }
      throw e;
    } finally {
      context.removeJobTag(tag);
    }
  }

  /** Delivers each sender's blocks, and returns the inboxes of the receivers, numbered from 0. */
  public <T> JavaRDD<byte[]> send(
      JavaRDDLike<T, ?> senders, int receivers, PairFlatMapFunction<T, Integer, byte[]> outbox) {
    return deliver(senders.flatMapToPair(outbox).rdd().toJavaRDD(), receivers);
  }

  /** As {@link #send}, for blocks that have their receivers' numbers. */
  public JavaRDD<byte[]> deliver(JavaRDD<Tuple2<Integer, byte[]>> addressed, int receivers) {
    count++;
    ClassTag<byte[]> blocks = ClassTag$.MODULE$.apply(byte[].class);
    ClassTag<Integer> keys = ClassTag$.MODULE$.apply(Integer.class);
    return new ShuffledRDD<>(addressed.rdd(), new HashPartitioner(receivers), keys, blocks, blocks)
        .setSerializer(new BlockSerializer())
        .toJavaRDD()
        .map(Tuple2::_2);
  }

  /** Applies {@code step} to each state and its inbox, which is streamed. */
  public static <T, R> JavaRDD<R> receive(
      JavaRDDLike<T, ?> states, JavaRDD<byte[]> inboxes, Function2<T, Iterator<byte[]>, R> step) {
    return states.zipPartitions(
        inboxes, (state, inbox) -> List.of(step.call(only(state), inbox)).iterator());
  }

  /** Returns the one state of a partition. Reading to its end releases Spark's lock on it. */
  private static <T> T only(Iterator<T> partition) {
    T state = partition.next();
    if (partition.hasNext()) {
      throw new IllegalStateException("a partition holds more than one state");
    }
    return state;
  }

  @Override
  public void close() {
    releaseAll();
  }
}
