package dev.tricover.spark.internal.input;

import dev.tricover.front.internal.child.Request;
import dev.tricover.spark.internal.cetc.KeySample;
import dev.tricover.spark.internal.round.CacheChunks;
import dev.tricover.spark.internal.round.Rounds;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * The first job: the executors read and keep the input, and send the driver a summary of each
 * batch.
 */
public final class CachedInput {
  /** What the driver learns of one batch. */
  private record BatchSummary(
      int partition,
      RowCounts rows,
      long checksum,
      long load,
      boolean named,
      NameExamples examples,
      KeySample sample,
      List<? extends Serializable> reports)
      implements Serializable {}

  private final JavaRDD<EdgeBatch> read;
  private final List<BatchSummary> summaries;
  private final int workers;
  private final NameExamples examples = new NameExamples();

  /** Reads {@code unread}, which has one batch or more in each partition. */
  public CachedInput(JavaRDD<EdgeBatch> unread, OptionalInt partitions, Rounds rounds) {
    read = rounds.keepMany(unread, EdgeBatch.class);
    int count = read.getNumPartitions();
    int asked = partitions.orElse(rounds.context().defaultParallelism());
    summaries = rounds.collect(read, batch -> summarize(batch, count, asked));
    summaries.forEach(summary -> examples.addLater(summary.examples()));
    long load = summaries.stream().mapToLong(BatchSummary::load).sum();
    // More executors may have joined during the job.
    workers =
        partitions.orElseGet(
            () -> (int) Math.min(Request.MOST_WORKERS, rounds.capacity().tasksFor(load)));
  }

  /** Returns p: as asked, or else one for each core, and more where memory needs them. */
  public int workers() {
    return workers;
  }

  public RowCounts rows() {
    return summaries.stream().map(BatchSummary::rows).reduce(RowCounts.NONE, RowCounts::plus);
  }

  /** Returns the readers' reports, in the order of the partitions. */
  public <T> List<T> reports(Class<T> type) {
    return summaries.stream().flatMap(each -> each.reports().stream()).map(type::cast).toList();
  }

  /** Returns the batches, for a step that needs only each partition's rows, in any order. */
  JavaRDD<EdgeBatch> batches() {
    long[] checksums = new long[read.getNumPartitions()];
    summaries.forEach(summary -> checksums[summary.partition()] += summary.checksum());
    return read.mapPartitionsWithIndex(
        (number, batches) -> new CheckedBatches(batches, checksums[number]), false);
  }

  /** Returns the batches, each in a partition of its own. That takes a round if some share one. */
  JavaRDD<EdgeBatch> batchesApart(Rounds rounds) {
    if (summaries.size() == read.getNumPartitions()) {
      return batches();
    }
    long[] checksums = summaries.stream().mapToLong(BatchSummary::checksum).toArray();
    int[] firsts = new int[read.getNumPartitions()];
    for (int batch = summaries.size() - 1; batch >= 0; batch--) {
      firsts[summaries.get(batch).partition()] = batch;
    }
    JavaRDD<Tuple2<Integer, byte[]>> addressed =
        batches()
            .mapPartitionsWithIndex(
                (number, batches) -> addressed(batches, firsts[number], checksums), false);
    return rounds
        .deliver(addressed, checksums.length)
        .map(bytes -> CacheChunks.fromBytes(bytes, EdgeBatch.class));
  }

  boolean hasNames() {
    return summaries.stream().anyMatch(BatchSummary::named);
  }

  NameExamples examples() {
    return examples;
  }

  List<KeySample> samples() {
    return summaries.stream().map(BatchSummary::sample).toList();
  }

  private static Iterator<Tuple2<Integer, byte[]>> addressed(
      Iterator<EdgeBatch> batches, int first, long[] checksums) {
    return new Iterator<>() {
      private int number = first;

      @Override
      public boolean hasNext() {
        return batches.hasNext();
      }

      @Override
      public Tuple2<Integer, byte[]> next() {
        EdgeBatch batch = batches.next();
        CheckedBatches.require(number < checksums.length && batch.checksum() == checksums[number]);
        return new Tuple2<>(number++, SerializationUtils.serialize(batch));
      }
    };
  }

  private static BatchSummary summarize(EdgeBatch batch, int partitions, int workers) {
    return new BatchSummary(
        TaskContext.getPartitionId(),
        batch.rows(),
        batch.checksum(),
        batch.load(),
        !batch.names().isEmpty(),
        batch.examples(),
        KeySample.of(batch.numbered(), partitions, workers),
        batch.reports());
  }
}
