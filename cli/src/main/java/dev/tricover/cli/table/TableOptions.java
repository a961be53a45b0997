package dev.tricover.cli.table;

import dev.tricover.cli.failure.UsageException;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.invocation.Subcommand;
import dev.tricover.io.internal.write.Destination;
import dev.tricover.io.internal.write.FileEnding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that writes a table: a picocli mixin. */
public final class TableOptions {
  @Option(
      names = "--output-format",
      paramLabel = "csv|tsv|jsonl",
      order = 300,
      description = "The table's format. Default: by the name given to -o.")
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
    FileEnding ending = FileEnding.of(file == null ? Path.of("-") : file);
    TableFormat format = formatName == null ? TableFormat.of(ending) : named(formatName);
    Destination destination = command.destination(file, inputs);
    TextEncoder encoder = new TextEncoder(format, rawNames, command::note);
    return new Table(destination, format, encoder);
  }

  /** Returns whether {@code --output-format} was given. */
  public boolean hasFormat() {
    return formatName != null;
  }

  private static TableFormat named(String name) {
    for (TableFormat format : TableFormat.values()) {
      if (format.name().equalsIgnoreCase(name)) {
        return format;
      }
    }
    throw new UsageException("--output-format takes csv, tsv or jsonl, not '" + name + "'.");
  }
}
