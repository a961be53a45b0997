package dev.tricover.cli.invocation;

import dev.tricover.front.internal.output.Json;
import dev.tricover.io.internal.write.FileEnding;
import dev.tricover.io.internal.write.FileEnding.Promise;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a summary goes: as prose, as one JSON object, or as a table of one row. */
public final class SummaryOutlet {

  private final Subcommand command;
  private final Outlet outlet;
  private final boolean json;

  /** Opens {@code file}, whose name chooses the form unless {@code --json} was given. */
  public SummaryOutlet(Subcommand command, @Nullable Path file, List<String> inputs, boolean json)
      throws IOException {
    this.command = command;
    this.outlet = command.outlets().forText(file, inputs);
    this.json = json || outlet.ending().isJson();
  }

  public boolean isJson() {
    return json;
  }

  /** Writes one of the two forms of the same summary. */
  public void write(Json figures, String prose) throws IOException {
    FileEnding ending = outlet.ending();
    if (json) {
      write(figures);
    } else if (ending.isSeparated()) {
      String separator = ending.promise() == Promise.TSV ? "\t" : ",";
      Map<String, String> cells = figures.cells();
      write(
          (String.join(separator, cells.keySet()) + "\n")
              + (String.join(separator, cells.values()) + "\n"));
    } else {
      write(prose);
    }
  }

  /** Writes the figures as JSON, with the warnings so far if there are any. */
  public void write(Json figures) throws IOException {
    write(figures.withWarnings(command.warnings()).line());
  }

  public void write(String text) throws IOException {
    outlet.destination().write(text);
  }
}
