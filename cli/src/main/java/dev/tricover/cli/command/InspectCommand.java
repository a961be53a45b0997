package dev.tricover.cli.command;

import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.invocation.Inputs;
import dev.tricover.cli.output.InspectionSummary;
import dev.tricover.io.GraphReader;
import dev.tricover.io.internal.write.Destination;
import java.io.IOException;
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
    Destination destination = destination();
    GraphReader reader = readerOptions().reader().withExecution(execution());
    InspectionSummary summary =
        new InspectionSummary(Inputs.inspect(inputs(), reader, console().in()));
    destination.write(json || namesJson(output()) ? summary.json().line() : summary.text());
  }
}
