package dev.tricover.spark.internal.input;

import dev.tricover.spark.internal.cetc.KeySample;
import dev.tricover.spark.internal.cetc.Rounds;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.OptionalInt;
import org.apache.spark.api.java.JavaRDD;

/** The first job: the executors read and keep the input, and tell the driver a little about it. */
public final class Survey {
  /** By default a worker gets at most this many edge ends, which fit a heap of 1 GiB a core. */
  private static final long ENDS_PER_WORKER = 1 << 23;

  /** Messages grow as p², so more workers than this are the user's choice, or the cluster's. */
  private static final int MOST_WORKERS_FOR_MEMORY = 1 << 10;

  private record Summary(
      RowCounts rows,
      long checksum,
      long edgeEnds,
      boolean named,
      Witnesses witnesses,
      List<KeySample> samples,
      List<? extends Serializable> reports)
      implements Serializable {}

  private final JavaRDD<Part> parts;
  private final List<Summary> summaries;
  private final int workers;
  private final Witnesses witnesses = new Witnesses();

  /** Reads {@code unread}, which has one part in each partition. */
  public Survey(JavaRDD<Part> unread, OptionalInt partitions, Rounds rounds) {
    JavaRDD<Part> read = rounds.keep(unread);
    int count = read.getNumPartitions();
    int asked = partitions.orElse(rounds.context().defaultParallelism());
    summaries = rounds.collect(read, part -> summarize(part, count, asked));
    parts = unchanged(read, summaries.stream().mapToLong(Summary::checksum).toArray());
    summaries.forEach(summary -> witnesses.addLater(summary.witnesses()));
    long ends = summaries.stream().mapToLong(Summary::edgeEnds).sum();
    int forMemory = (int) Math.min(MOST_WORKERS_FOR_MEMORY, ends / ENDS_PER_WORKER + 1);
    // More executors may have joined during the job.
    workers = partitions.orElse(Math.max(rounds.context().defaultParallelism(), forMemory));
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

  JavaRDD<Part> parts() {
    return parts;
  }

  boolean hasNames() {
    return summaries.stream().anyMatch(Summary::named);
  }

  Witnesses witnesses() {
    return witnesses;
  }

  List<KeySample> samples() {
    return summaries.stream().flatMap(summary -> summary.samples().stream()).toList();
  }

  /** Spark reads a lost part again, and other rows would not fit what was made of the first. */
  private static JavaRDD<Part> unchanged(JavaRDD<Part> parts, long[] checksums) {
    return parts.mapPartitionsWithIndex(
        (number, partition) -> {
          Part part = Rounds.only(partition);
          if (part.checksum() != checksums[number]) {
            throw new IOException(
                "Spark had to read a part of the input again, and got other rows. Count a copy that does not change, such as a checkpoint.");
          }
          return List.of(part).iterator();
        },
        false);
  }

  private static Summary summarize(Part part, int parts, int workers) {
    return new Summary(
        part.rows(),
        part.checksum(),
        part.edgeEnds(),
        !part.names().isEmpty(),
        part.witnesses(),
        KeySample.of(part.numbered(), parts, workers),
        part.reports());
  }
}
