package dev.tricover.cli.invocation;

import dev.tricover.analysis.answer.Answer;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.answer.Json;
import dev.tricover.analysis.output.Outlet;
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

  public void write(Answer.Summary summary, Form form) throws IOException {
    String text;
    if (json) {
      text = summary.figures().withWarnings(command.warnings()).line();
    } else if (outlet.ending().isSeparated() && form != Form.NUMBER) {
      String separator = outlet.ending().promise() == Promise.TSV ? "\t" : ",";
      Map<String, Object> cells = summary.figures().cells();
      text =
          String.join(separator, cells.keySet())
              + "\n"
              + String.join(separator, cells.values().stream().map(SummaryOutlet::cell).toList())
              + "\n";
    } else {
      text = summary.prose().get();
    }
    outlet.destination().write(text);
  }

  /** Spells a value as JSON does, but a word without quotes, and null as an empty cell. */
  private static String cell(Object value) {
    return value instanceof String word ? word : Json.encode(value).replace("null", "");
  }
}
