package dev.tricover.spark.internal.submit;

import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.write.CsvCells;
import dev.tricover.spark.internal.input.VertexRows;
import java.io.IOException;
import java.util.Locale;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** The new folder in which the executors write each vertex's results: as CSV, or else Parquet. */
final class VertexFiles {
  private final JavaSparkContext context;
  private final String name;
  private final Path folder;
  private final FileSystem system;

  /** Refuses a folder that exists or cannot be made, before the long work. */
  VertexFiles(JavaSparkContext context, String name) throws IOException {
    this.context = context;
    this.name = name;
    try {
      Path given = new Path(name);
      system = given.getFileSystem(context.hadoopConfiguration());
      folder = system.makeQualified(given);
    } catch (IOException | IllegalArgumentException e) {
      throw unwritable(Messages.detail(e), e);
    }
    requireAbsent();
    try {
      if (!system.mkdirs(folder) || !system.delete(folder, false)) {
        throw new IOException("the folder cannot be made");
      }
    } catch (IOException e) {
      throw unwritable(Messages.detail(e), e);
    }
  }

  /** Writes all rows, or leaves no folder. */
  void write(VertexRows rows) throws IOException {
    requireAbsent();
    SparkSession session = SparkSession.builder().sparkContext(context.sc()).getOrCreate();
    boolean written = false;
    try {
      if (name.toLowerCase(Locale.ROOT).matches("(?s).*\\.csv/*")) {
        rows.frame(session, CsvCells::guard)
            .write()
            .option("header", true)
            .option("escape", "\"")
            .option("ignoreLeadingWhiteSpace", false)
            .option("ignoreTrailingWhiteSpace", false)
            .csv(folder.toString());
      } else {
        rows.frame(session, each -> each).write().parquet(folder.toString());
      }
      written = true;
    } finally {
      if (!written) {
        system.delete(folder, true);
      }
    }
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
