package dev.tricover.spark.internal.files;

import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.source.UnreadableException;
import dev.tricover.spark.internal.input.Part;
import dev.tricover.spark.internal.input.PartCollector;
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

  /** A low guess: few rows of text are under 14 bytes, so most pieces fit in one {@link Part}. */
  private static final int FILE_BYTES_AN_END = 7;

  private ReadingTasks() {}

  /** Returns the size of piece that gives each core the same number of tasks. */
  static long pieceBytes(long totalBytes, Capacity capacity) {
    long tasks =
        new Capacity(capacity.cores(), PartCollector.fullLoad(capacity))
            .tasksFor(totalBytes / FILE_BYTES_AN_END);
    return Math.max(SMALLEST_BYTES, totalBytes / tasks + 1);
  }

  /** Returns the unread parts, whose reports are the pieces' outcomes, in order. */
  static JavaRDD<Part> parts(List<List<Piece>> files, long taskBytes, Rounds rounds) {
    List<List<Piece>> tasks = new ArrayList<>();
    long filled = 0;
    for (Piece piece : files.stream().flatMap(List::stream).toList()) {
      if (tasks.isEmpty() || filled + piece.size() / 2 >= taskBytes) {
        tasks.add(new ArrayList<>());
        filled = 0;
      }
      tasks.get(tasks.size() - 1).add(piece);
      filled += piece.size();
    }
    SerializableConfiguration hadoop =
        new SerializableConfiguration(rounds.context().hadoopConfiguration());
    long fullLoad = PartCollector.fullLoad(rounds.capacity());
    return rounds
        .deal(tasks)
        .flatMap(
            task ->
                new Handover(
                    earlier -> read(task, hadoop.value(), new PartCollector(fullLoad, earlier))));
  }

  private static Part read(List<Piece> task, Configuration hadoop, PartCollector collector)
      throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    for (Piece piece : task) {
      try (OpenFile in = new OpenFile(piece.file(), hadoop)) {
        outcomes.add(in.watch(() -> piece.read(in, collector)));
      } catch (Refusal e) {
        outcomes.add(new Outcome.Refused(String.valueOf(e.getMessage())));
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
