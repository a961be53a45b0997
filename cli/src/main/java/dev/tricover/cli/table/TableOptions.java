package dev.tricover.cli.table;

import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.invocation.Outlet;
import dev.tricover.cli.invocation.Subcommand;
import dev.tricover.front.internal.failure.UsageException;
import dev.tricover.front.internal.option.Choices;
import dev.tricover.io.internal.write.FileEnding;
import dev.tricover.io.internal.write.FileEnding.Promise;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that writes a table: a picocli mixin. */
public final class TableOptions {

  private static final List<Promise> TABLES_AND_GRAPHS =
      Stream.concat(FileEnding.TABLES.stream(), Stream.of(Promise.GRAPHML, Promise.GEXF)).toList();

  @Option(
      names = "--output-format",
      paramLabel = "csv|tsv|jsonl|json|table",
      order = 300,
      description =
          "The table's format; table is aligned and rounded. Default: by the name given to -o, and else table on a terminal, and csv elsewhere.")
  private @Nullable String formatName;

  @Option(
      names = "--raw-names",
      order = 301,
      description = "Put no apostrophe before names that a spreadsheet would run as formulas.")
  private boolean rawNames;

  /** Returns the table at the command's {@code -o}. Call it first, so that it fails early. */
  public Table open(GraphCommand command) throws IOException {
    return open(command, command.output(), command.inputs());
  }

  /** Returns the table at {@code file}, which may not be an input; null is standard output. */
  public Table open(Subcommand command, @Nullable Path file, List<String> inputs)
      throws IOException {
    return open(command, file, inputs, FileEnding.TABLES);
  }

  private Table open(
      Subcommand command, @Nullable Path file, List<String> inputs, List<Promise> written)
      throws IOException {
    if (formatName != null) {
      TableFormat format = Choices.of("--output-format", formatName, TableFormat.values());
      if (FileEnding.of(file).isXml() && written.contains(Promise.GRAPHML)) {
        throw new UsageException(file + " is a graph file, and takes no --output-format.");
      }
      // The option overrules the name of any file of rows.
      List<Promise> allowed =
          FileEnding.of(file).promise() == Promise.MTX ? List.of(Promise.MTX) : written;
      return new Table(
          command.outlets().open(file, inputs, allowed), format, rawNames, command::note);
    }
    Outlet outlet = command.outlets().open(file, inputs, written);
    if (outlet.ending().promise() == Promise.JSON) {
      command.note(
          file + " is JSON Lines, one object to a line. For one array, add --output-format json.");
    }
    boolean onScreen = outlet.width() != Outlet.ANY_WIDTH;
    TableFormat format =
        promised(outlet, TableFormat.JSONL, onScreen ? TableFormat.TABLE : TableFormat.CSV);
    return new Table(outlet, format, rawNames, command::note);
  }

  /** As {@link #open(GraphCommand)}, for a result that may also be a graph file. */
  public Table openTableOrGraph(GraphCommand command) throws IOException {
    return open(command, command.output(), command.inputs(), TABLES_AND_GRAPHS);
  }

  /** Returns a table that is for a person unless the file's name says otherwise. */
  public static Table openForReading(Subcommand command, @Nullable Path file) throws IOException {
    Outlet outlet = command.outlets().forText(file, List.of());
    TableFormat format = promised(outlet, TableFormat.JSON, TableFormat.TABLE);
    return new Table(outlet, format, false, command::note);
  }

  /** Returns whether {@code --output-format} was given. */
  public boolean hasFormat() {
    return formatName != null;
  }

  private static TableFormat promised(Outlet outlet, TableFormat ofJson, TableFormat otherwise) {
    return switch (outlet.ending().promise()) {
      case CSV -> TableFormat.CSV;
      case TSV -> TableFormat.TSV;
      case JSONL -> TableFormat.JSONL;
      case JSON -> ofJson;
      default -> otherwise;
    };
  }
}
