package dev.tricover.cli.command;

import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.invocation.Inputs;
import dev.tricover.cli.network.ClusteringOptions;
import dev.tricover.cli.report.GraphReport;
import dev.tricover.front.internal.failure.UsageException;
import dev.tricover.io.internal.write.Destination;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code tricover report}. */
@Command(
    name = "report",
    customSynopsis = "tricover report [OPTIONS] INPUT... -o FILE.html",
    description = "Write one self-contained HTML page about the graph.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  tricover report edges.csv -o report.html",
      "  tricover report ratings.csv --directed --weight rating -o report.html"
    })
public final class ReportCommand extends GraphCommand {
  @Mixin private ClusteringOptions clusteringOptions = new ClusteringOptions();

  @Override
  protected void run() throws IOException {
    Path file = output();
    if (file == null) {
      throw new UsageException("name the page to write, as in -o report.html.");
    }
    Destination destination = outlets().forPage(file, inputs());
    destination.write(GraphReport.html(title(), clusteringOptions.load(this), execution()));
  }

  /** A page gets passed around, so it names the input without its folders. */
  private String title() {
    String first = inputs().get(0);
    String name = first;
    if (first.equals(Inputs.STANDARD_INPUT)) {
      name = "Standard input";
    } else if (!Inputs.isGenerated(first)) {
      Path file = Path.of(first).toAbsolutePath().normalize().getFileName();
      name = file == null ? first : file.toString();
    }
    return inputs().size() == 1 ? name : name + " and " + (inputs().size() - 1) + " more";
  }
}
