package dev.tricover.cli.command;

import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.invocation.Inputs;
import dev.tricover.cli.invocation.Outlet;
import dev.tricover.cli.output.InspectionSummary;
import dev.tricover.io.GraphReader;
import dev.tricover.io.internal.write.FileEnding.Promise;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tricover inspect}. */
@Command(
    name = "inspect",
    description = {
      "Show how a file is read: its format, columns, first edges and dropped rows.",
      "It explains a file that the other commands refuse, too, and still exits with 0."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  tricover inspect routes.csv",
      "  tricover inspect ratings.csv --two-mode --where 'rating>=4' --json"
    })
public final class InspectCommand extends GraphCommand {
  @Option(names = "--json", order = 1, description = "Print it as one JSON object.")
  private boolean json;

  @Override
  protected void run() throws IOException {
    Outlet outlet = outlet(output(), inputs(), List.of(Promise.JSON, Promise.JSONL));
    GraphReader reader = readerOptions().reader().withExecution(execution());
    InspectionSummary summary =
        new InspectionSummary(Inputs.inspect(inputs(), reader, console().in()));
    outlet
        .destination()
        .write(json || outlet.ending().isJson() ? summary.json().line() : summary.text());
  }
}
