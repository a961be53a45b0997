package dev.tricover.spark.internal.files;

import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.io.internal.EdgeTables;
import dev.tricover.io.internal.Loader;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.Notes;
import dev.tricover.io.internal.ReadOptions;
import dev.tricover.io.internal.table.RowTally;
import dev.tricover.io.internal.table.TableLayout;
import dev.tricover.spark.internal.cetc.Rounds;
import dev.tricover.spark.internal.input.Survey;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The files of one graph. The driver lists them and looks at the top of each, as the local reader
 * would; the executors read the rest.
 */
public final class GraphFiles {
  private final String name;
  private final ReadOptions options;
  private final Configuration hadoop;
  private final Notes notes = new Notes();
  private final List<StoredFile> stored;

  /** One for each stored file, up to the first that executors cannot read. */
  private final List<EdgeFile> files = new ArrayList<>();

  /** The last table with rows or a header, whose columns a part without a header takes. */
  private @Nullable TableLayout previous;

  /** An exception's message, here and below, is a sentence for the user. */
  public GraphFiles(List<String> inputs, ReadOptions options, Configuration hadoop)
      throws IOException {
    this.name = inputs.get(0) + (inputs.size() > 1 ? " and the other parts" : "");
    this.options = options;
    this.hadoop = hadoop;
    stored = Listing.of(inputs, hadoop, notes);
    for (StoredFile file : stored) {
      Optional<EdgeFile> readable = probe(file);
      if (readable.isEmpty()) {
        break;
      }
      files.add(readable.get());
    }
  }

  /** Returns what messages call the graph. */
  public String name() {
    return name;
  }

  /** Returns whether every file is an edge table or Parquet. */
  public boolean suitExecutors() {
    return files.size() == stored.size();
  }

  /** Returns what reading assumed or skipped. */
  public List<String> notes() {
    return notes.list();
  }

  /** Reads the graph on the executors. */
  public Survey survey(OptionalInt partitions, Rounds rounds) throws IOException {
    long bytes = stored.stream().mapToLong(StoredFile::size).sum();
    long pieceBytes = ReadingTasks.pieceBytes(bytes, rounds.context().defaultParallelism());
    while (true) {
      List<List<Piece>> pieces = files.stream().map(file -> file.pieces(pieceBytes)).toList();
      Survey survey =
          new Survey(ReadingTasks.parts(pieces, pieceBytes, rounds), partitions, rounds);
      if (review(pieces, survey.reports(Outcome.class))) {

        if (survey.rows().pairs() == 0) {
          notes.add("The input holds no edges.");
        }
        return survey;
      }
      rounds.releaseAll();
    }
  }

  /** Reads the graph on this machine. */
  public Graph readHere(Execution execution) throws IOException {
    if (stored.stream().allMatch(file -> "file".equals(file.location().getScheme()))) {
      List<Path> paths = stored.stream().map(StoredFile::localPath).toList();
      return Loader.load(paths, options, execution, notes).graph();
    }
    if (stored.size() > 1) {
      throw Messages.refusal(
          stored.get(files.size()).name(),
          "parts on a remote file system must be edge tables or Parquet. Copy the graph here.");
    }
    try (InputStream in = stored.get(0).open(hadoop)) {
      return Loader.load(in, name, options, execution, notes).graph();
    }
  }

  private Optional<EdgeFile> probe(StoredFile file) throws IOException {
    try (FSDataInputStream in = file.open(hadoop)) {
      EdgeTables.Probe probe = EdgeTables.probe(in, file.name(), options, previous);
      TableLayout layout = probe.layout();
      if (layout == null) {
        return probe.parquet() ? ParquetEdges.of(file, in, options) : Optional.empty();
      }
      previous = layout.firstRow().isEmpty() && layout.header().isEmpty() ? previous : layout;
      return Optional.of(new TableEdges(file, layout, probe.isSplittable()));
    }
  }

  private boolean review(List<List<Piece>> pieces, List<Outcome> outcomes) throws IOException {
    RowTally total = new RowTally();
    boolean whole = true;
    for (int i = 0, first = 0; i < files.size(); first += pieces.get(i++).size()) {
      List<Outcome> own = outcomes.subList(first, first + pieces.get(i).size());
      whole &= files.get(i).review(own, total, notes);
    }
    if (whole) {
      notes.addAll(total.notes());
    }
    return whole;
  }
}
