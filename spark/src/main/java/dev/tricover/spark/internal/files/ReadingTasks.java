package dev.tricover.spark.internal.files;

import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.source.UnreadableException;
import dev.tricover.spark.internal.input.BatchCollector;
import dev.tricover.spark.internal.input.EdgeBatch;
import dev.tricover.spark.internal.round.Capacity;
import dev.tricover.spark.internal.round.Rounds;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.util.SerializableConfiguration;

/** Shares the pieces of files among tasks. Fewer and larger tasks pack their edges better. */
final class ReadingTasks {
  private static final long SMALLEST_BYTES = 1 << 16;

  /**
   * A low guess: few rows of text are under 14 bytes, so most pieces fit in one {@link EdgeBatch}.
   */
  private static final int FILE_BYTES_AN_END = 7;

  private ReadingTasks() {}

  /** Returns the size of piece that gives each core the same number of tasks. */
  static long pieceBytes(long totalBytes, Capacity capacity) {
    long tasks =
        new Capacity(capacity.cores(), BatchCollector.fullLoad(capacity))
            .tasksFor(totalBytes / FILE_BYTES_AN_END);
    return Math.max(SMALLEST_BYTES, totalBytes / tasks + 1);
  }

  /** Returns the unread batches, whose reports are the pieces' outcomes, in order. */
  static JavaRDD<EdgeBatch> batches(List<List<FilePiece>> files, long taskBytes, Rounds rounds) {
    List<List<FilePiece>> tasks = new ArrayList<>();
    long filled = 0;
    for (FilePiece piece : files.stream().flatMap(List::stream).toList()) {
      if (tasks.isEmpty() || filled + piece.size() / 2 >= taskBytes) {
        tasks.add(new ArrayList<>());
        filled = 0;
      }
      tasks.get(tasks.size() - 1).add(piece);
      filled += piece.size();
    }
    SerializableConfiguration hadoop =
        new SerializableConfiguration(rounds.context().hadoopConfiguration());
    long fullLoad = BatchCollector.fullLoad(rounds.capacity());
    return rounds
        .deal(tasks)
        .flatMap(
            task ->
                new ReaderThread(
                    earlier -> read(task, hadoop.value(), new BatchCollector(fullLoad, earlier))));
  }

  private static EdgeBatch read(
      List<FilePiece> task, Configuration hadoop, BatchCollector collector) throws IOException {
    List<PieceOutcome> outcomes = new ArrayList<>();
    for (FilePiece piece : task) {
      try (OpenFile in = new OpenFile(piece.file(), hadoop)) {
        outcomes.add(in.watch(() -> piece.read(in, collector)));
      } catch (Refusal e) {
        outcomes.add(new PieceOutcome.Refused(String.valueOf(e.getMessage())));
      } catch (IOException e) {
        // Unlike bad content, this may be temporary, so the task fails and Spark tries it again.
        throw new IOException(
            "an executor could not read "
                + piece.file().name()
                + " ("
                + Messages.detail(
                    e instanceof UnreadableException && e.getCause() instanceof IOException cause
                        ? cause
                        : e)
                + "). Every executor needs the file at that path.",
            e);
      }
    }
    return collector.drain(outcomes);
  }
}
