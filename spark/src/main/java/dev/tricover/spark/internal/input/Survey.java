package dev.tricover.spark.internal.input;

import dev.tricover.front.internal.child.Request;
import dev.tricover.spark.internal.cetc.KeySample;
import dev.tricover.spark.internal.round.Rounds;
import dev.tricover.spark.internal.round.Shelf;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/** The first job: the executors read and keep the input, and tell the driver a little about it. */
public final class Survey {
  /** What the driver learns of one part. */
  private record Summary(
      int partition,
      RowCounts rows,
      long checksum,
      long load,
      boolean named,
      Witnesses witnesses,
      KeySample sample,
      List<? extends Serializable> reports)
      implements Serializable {}

  private final JavaRDD<Part> read;
  private final List<Summary> summaries;
  private final int workers;
  private final Witnesses witnesses = new Witnesses();

  /** Reads {@code unread}, which has one part or more in each partition. */
  public Survey(JavaRDD<Part> unread, OptionalInt partitions, Rounds rounds) {
    read = rounds.keepMany(unread, Part.class);
    int count = read.getNumPartitions();
    int asked = partitions.orElse(rounds.context().defaultParallelism());
    summaries = rounds.collect(read, part -> summarize(part, count, asked));
    summaries.forEach(summary -> witnesses.addLater(summary.witnesses()));
    long load = summaries.stream().mapToLong(Summary::load).sum();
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
    return summaries.stream().map(Summary::rows).reduce(RowCounts.NONE, RowCounts::plus);
  }

  /** Returns the readers' reports, in the order of the partitions. */
  public <T> List<T> reports(Class<T> type) {
    return summaries.stream().flatMap(each -> each.reports().stream()).map(type::cast).toList();
  }

  /** Returns the parts, for a step that needs only each partition's rows, in any order. */
  JavaRDD<Part> parts() {
    long[] checksums = new long[read.getNumPartitions()];
    summaries.forEach(summary -> checksums[summary.partition()] += summary.checksum());
    return read.mapPartitionsWithIndex(
        (number, parts) -> new SameRows(parts, checksums[number]), false);
  }

  /** Returns the parts, each in a partition of its own. That takes a round if some share one. */
  JavaRDD<Part> partsApart(Rounds rounds) {
    if (summaries.size() == read.getNumPartitions()) {
      return parts();
    }
    long[] checksums = summaries.stream().mapToLong(Summary::checksum).toArray();
    int[] firsts = new int[read.getNumPartitions()];
    for (int part = summaries.size() - 1; part >= 0; part--) {
      firsts[summaries.get(part).partition()] = part;
    }
    JavaRDD<Tuple2<Integer, byte[]>> addressed =
        parts()
            .mapPartitionsWithIndex(
                (number, parts) -> addressed(parts, firsts[number], checksums), false);
    return rounds
        .deliver(addressed, checksums.length)
        .map(bytes -> Shelf.fromBytes(bytes, Part.class));
  }

  boolean hasNames() {
    return summaries.stream().anyMatch(Summary::named);
  }

  Witnesses witnesses() {
    return witnesses;
  }

  List<KeySample> samples() {
    return summaries.stream().map(Summary::sample).toList();
  }

  private static Iterator<Tuple2<Integer, byte[]>> addressed(
      Iterator<Part> parts, int first, long[] checksums) {
    return new Iterator<>() {
      private int number = first;

      @Override
      public boolean hasNext() {
        return parts.hasNext();
      }

      @Override
      public Tuple2<Integer, byte[]> next() {
        Part part = parts.next();
        SameRows.require(number < checksums.length && part.checksum() == checksums[number]);
        return new Tuple2<>(number++, Shelf.toBytes(part));
      }
    };
  }

  private static Summary summarize(Part part, int parts, int workers) {
    return new Summary(
        TaskContext.getPartitionId(),
        part.rows(),
        part.checksum(),
        part.load(),
        !part.names().isEmpty(),
        part.witnesses(),
        KeySample.of(part.numbered(), parts, workers),
        part.reports());
  }
}
