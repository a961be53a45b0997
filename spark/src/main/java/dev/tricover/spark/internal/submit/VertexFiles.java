package dev.tricover.spark.internal.submit;

import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.write.CsvCells;
import dev.tricover.spark.internal.input.VertexRows;
import java.io.Closeable;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * The new folder in which the executors write each vertex's results: as CSV, or else Parquet. They
 * write into a draft beside it, which gets the name once it is whole.
 */
final class VertexFiles implements Closeable {
  private static final Map<String, String> CSV_OPTIONS =
      Map.of(
          "header", "true",
          "escape", "\"",
          "multiLine", "true",
          "ignoreLeadingWhiteSpace", "false",
          "ignoreTrailingWhiteSpace", "false");

  private final JavaSparkContext context;
  private final String name;
  private final boolean isCsv;
  private final Path folder;
  private final Path draft;
  private final FileSystem system;

  /** Refuses a folder that exists or cannot be made, before the long work. */
  VertexFiles(JavaSparkContext context, String name) throws IOException {
    this.context = context;
    this.name = name;
    String lower = name.toLowerCase(Locale.ROOT);
    isCsv = lower.matches("(?s).*\\.csv/*");
    if (lower.matches("(?s)-|.*\\.(tsv|txt|jsonl?|xlsx|gz|zst|xz|bz2)/*")) {
      throw unwritable("--vertices makes a folder of Parquet, or of CSV if it ends in .csv", null);
    }
    try {
      // Hadoop would take what stands before a colon for a scheme.
      Path given = name.matches("(?s)\\w+:/.*|/.*") ? new Path(name) : new Path("./" + name);
      system = given.getFileSystem(context.hadoopConfiguration());
      folder = system.makeQualified(given);
    } catch (IOException | IllegalArgumentException e) {
      throw unwritable(Messages.detail(e), e);
    }
    requireAbsent();
    draft = new Path(folder.getParent(), "tricover-" + UUID.randomUUID() + ".part");
    try {
      if (!system.mkdirs(draft)) {
        throw new IOException("the folder cannot be made");
      }
      // Hadoop's shutdown hook deletes it after Spark has stopped, also on a signal.
      system.deleteOnExit(draft);
    } catch (IOException e) {
      throw unwritable(Messages.detail(e), e);
    }
  }

  void write(VertexRows rows) throws IOException {
    SparkSession session = SparkSession.builder().sparkContext(context.sc()).getOrCreate();
    Dataset<Row> frame = rows.frame(session, isCsv ? CsvCells::guard : each -> each);
    String format = isCsv ? "csv" : "parquet";
    Map<String, String> options = isCsv ? CSV_OPTIONS : Map.of();
    Path result = new Path(draft, draft.getName());
    frame.write().format(format).options(options).save(result.toString());
    // An executor on another machine may have written to a disk of its own.
    boolean mayBeApart = !context.isLocal() && "file".equals(folder.toUri().getScheme());
    DataFrameReader reader = session.read().format(format).options(options).schema(frame.schema());
    if (mayBeApart && reader.load(withoutPatterns(result)).count() != rows.count()) {
      throw unwritable("every executor needs the same folder at that path", null);
    }
    requireAbsent();
    if (!system.rename(result, folder)) {
      throw unwritable("the finished folder cannot be given that name", null);
    }
    // If the folder has appeared meanwhile, Hadoop has moved the result inside it.
    if (system.delete(new Path(folder, result.getName()), true)) {
      requireAbsent();
    }
  }

  @Override
  public void close() throws IOException {
    system.delete(draft, true);
    system.cancelDeleteOnExit(draft);
  }

  private static String withoutPatterns(Path path) {
    return path.toString().replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0");
  }

  private void requireAbsent() throws IOException {
    if (system.exists(folder)) {
      throw unwritable("it exists, and --vertices makes a new folder", null);
    }
  }

  private IOException unwritable(String why, @Nullable Exception cause) {
    return new IOException("cannot write " + name + ": " + why + ".", cause);
  }
}
