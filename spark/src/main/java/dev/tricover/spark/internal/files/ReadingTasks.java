package dev.tricover.spark.internal.files;

import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.spark.internal.cetc.Rounds;
import dev.tricover.spark.internal.input.Part;
import dev.tricover.spark.internal.input.PartCollector;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.util.SerializableConfiguration;

/** Shares the pieces of files among tasks. Fewer and larger tasks pack their edges better. */
final class ReadingTasks {
  private static final long SMALLEST_BYTES = 1 << 16;

  /** About four million rows of text, which a task cleans at once. */
  private static final long LARGEST_BYTES = 1 << 26;

  private ReadingTasks() {}

  /** Returns the size of piece that gives each core the same number of tasks. */
  static long pieceBytes(long totalBytes, int cores) {
    long tasks = cores * (totalBytes / (cores * LARGEST_BYTES) + 1);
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
    return rounds.deal(tasks).map(task -> read(task, hadoop.value()));
  }

  private static Part read(List<Piece> task, Configuration hadoop) throws IOException {
    PartCollector collector = new PartCollector();
    List<Outcome> outcomes = new ArrayList<>();
    for (Piece piece : task) {
      try (FSDataInputStream in = piece.file().open(hadoop)) {
        outcomes.add(piece.read(in, collector));
      } catch (Refusal e) {
        outcomes.add(new Outcome.Refused(String.valueOf(e.getMessage())));
      } catch (IOException e) {
        // Unlike bad content, this may pass, so the task fails and Spark tries it again.
        throw new IOException(
            "an executor could not read "
                + piece.file().name()
                + " ("
                + Messages.detail(e)
                + "). Every executor needs the file at that path.",
            e);
      }
    }
    return collector.part(outcomes);
  }
}
