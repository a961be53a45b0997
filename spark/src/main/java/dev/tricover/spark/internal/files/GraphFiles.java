package dev.tricover.spark.internal.files;

import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.io.internal.EdgeTables;
import dev.tricover.io.internal.Loader;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.edge.LedgerNotes;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.names.RawEdges;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.parquet.ParquetTable;
import dev.tricover.io.internal.table.TableLayout;
import dev.tricover.io.internal.table.Tables;
import dev.tricover.io.internal.table.UsedColumns;
import dev.tricover.spark.internal.input.CachedInput;
import dev.tricover.spark.internal.round.Rounds;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.hadoop.conf.Configuration;

/**
 * The files of one graph. The driver lists them and examines the first bytes of each, as the local
 * reader would; the executors read the rest.
 */
public final class GraphFiles {
  private final List<String> inputs;
  private final String name;
  private final ReadOptions options;
  private final Configuration hadoop;
  private final Notes notes;
  private final Tables tables;
  private final Ledger ledger = new Ledger();
  private final List<StoredFile> stored;

  /** One for each stored file, up to the first that executors cannot read. */
  private final List<EdgeFile> files = new ArrayList<>();

  /**
   * Lists and probes the files. In this class, an exception's message is a sentence for the user.
   */
  public GraphFiles(List<String> inputs, ReadOptions options, Configuration hadoop)
      throws IOException {
    this.name = Loader.nameOf(inputs);
    this.notes = new Notes(name);
    this.inputs = inputs;
    this.tables = new Tables(inputs, options, notes);
    this.options = options;
    this.hadoop = hadoop;
    stored = FileLister.of(inputs, hadoop, notes);
    try (FilePrefetcher prefetcher = new FilePrefetcher(stored, hadoop)) {
      for (StoredFile file : stored) {
        try (OpenFile in = prefetcher.next()) {
          Optional<EdgeFile> readable = in.watch(() -> probe(file, in));
          if (readable.isEmpty()) {
            break;
          }
          files.add(readable.get());
        }
      }
    }
    requireNoWarning();
  }

  /** Returns what messages call the graph. */
  public String name() {
    return name;
  }

  /** Returns whether every file is an edge table or Parquet. */
  public boolean suitExecutors() {
    return files.size() == stored.size();
  }

  /** Returns what reading assumed, skipped or doubted. */
  public Notes notes() {
    return notes;
  }

  /** Returns what became of the rows that the executors read. */
  public Ledger ledger() {
    return ledger;
  }

  /** Ends a strict read if there has been a warning. */
  public void requireNoWarning() throws Refusal {
    if (options.strict()) {
      notes.requireNoWarning();
    }
  }

  /** Reads the graph on the executors. */
  public CachedInput survey(OptionalInt partitions, Rounds rounds) throws IOException {
    long bytes = stored.stream().mapToLong(StoredFile::size).sum();
    long pieceBytes = ReadingTasks.pieceBytes(bytes, rounds.capacity());
    while (true) {
      List<List<FilePiece>> pieces = files.stream().map(file -> file.pieces(pieceBytes)).toList();
      CachedInput survey =
          new CachedInput(ReadingTasks.batches(pieces, pieceBytes, rounds), partitions, rounds);
      if (review(pieces, survey.reports(PieceOutcome.class))) {
        LedgerNotes.ofParts(files.size(), notes);
        if (survey.rows().pairs() == 0) {
          notes.note("The input holds no edges.");
        }
        return survey;
      }
      rounds.releaseAll();
    }
  }

  /** Reads the graph on this machine. */
  public Graph readHere(Execution execution) throws IOException {
    Loader loader = new Loader(inputs, options, execution);
    Graph graph = load(loader).graph();
    notes.addAll(loader.findings());
    return graph;
  }

  private RawEdges.Result load(Loader loader) throws IOException {
    if (stored.stream().allMatch(file -> "file".equals(file.location().getScheme()))) {
      List<Path> paths = stored.stream().map(StoredFile::localPath).toList();
      return loader.load(paths);
    }
    if (stored.size() > 1) {
      throw Messages.refusal(
          stored.get(files.size()).name(),
          "parts on a remote file system must be edge tables or Parquet. Copy the graph here.");
    }
    try (OpenFile in = new OpenFile(stored.get(0), hadoop)) {
      return in.watch(() -> loader.load(in.from(0)));
    }
  }

  private Optional<EdgeFile> probe(StoredFile file, OpenFile in) throws IOException {
    EdgeTables.Probe probe = EdgeTables.probe(in.from(0), file.name(), tables);
    TableLayout layout = probe.layout();
    if (layout == null) {
      UsedColumns columns =
          probe.parquet() ? new ParquetTable(file.name(), in).decide(tables) : null;
      return Optional.ofNullable(columns).map(edges -> new ParquetEdges(file, edges));
    }
    return Optional.of(new TableEdges(file, layout, probe.isSplittable()));
  }

  private boolean review(List<List<FilePiece>> pieces, List<PieceOutcome> outcomes)
      throws IOException {
    Ledger total = new Ledger();
    boolean whole = true;
    for (int i = 0, first = 0; i < files.size(); first += pieces.get(i++).size()) {
      List<PieceOutcome> own = outcomes.subList(first, first + pieces.get(i).size());
      whole &= files.get(i).review(own, total, notes);
    }
    if (whole) {
      ledger.add(total, 0);
    }
    return whole;
  }
}
