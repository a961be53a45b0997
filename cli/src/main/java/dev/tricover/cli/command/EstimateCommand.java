package dev.tricover.cli.command;

import dev.tricover.TriangleEstimate;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.invocation.SummaryOutlet;
import dev.tricover.front.internal.failure.UsageException;
import dev.tricover.front.internal.option.JsonOption;
import dev.tricover.front.internal.output.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tricover estimate}. */
@Command(
    name = "estimate",
    description = {
      "Estimate the triangles from a sample, with an interval.",
      "Where sampling would take longer than counting, they are counted."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  tricover estimate edges.csv",
      "  tricover estimate kron:20 --error 0.05 --confidence 0.95 --json"
    })
public final class EstimateCommand extends GraphCommand {
  @Option(
      names = "--error",
      paramLabel = "SHARE",
      order = 1,
      description =
          "How far the interval may reach from the estimate, as a share of it. Default: 0.01.")
  private double error = 0.01;

  @Option(
      names = "--confidence",
      paramLabel = "CHANCE",
      order = 2,
      description = "The chance that the interval holds the true number. Default: 0.99.")
  private double confidence = 0.99;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 3,
      description = "The seed of the sample, and not of a generated graph. Default: 1.")
  private long seed = 1;

  @Mixin private JsonOption json = new JsonOption();

  @Override
  protected void run() throws IOException {
    requireShare("--error", error, "0.01 for 1%");
    requireShare("--confidence", confidence, "0.99 for 99%");
    SummaryOutlet outlet = summaryOutlet(json.given());
    TriangleEstimate.Options options =
        TriangleEstimate.Options.defaults()
            .withError(error)
            .withConfidence(confidence)
            .withSeed(seed);
    TriangleEstimate result = TriangleEstimate.of(load().graph(), options, execution());
    if (result.isExact()) {
      note("Sampling would take longer than counting, so the triangles were counted exactly.");
    }
    outlet.write(
        new Json()
            .put("estimate", result.estimate())
            .put("low", result.low())
            .put("high", result.high())
            .put("confidence", confidence)
            .put("samples", result.samples()),
        text(result));
  }

  private String text(TriangleEstimate result) {
    if (result.isExact()) {
      return String.format(Locale.ROOT, "Triangles   %,d  (exact)\n", result.estimate());
    }
    return String.format(
        Locale.ROOT,
        """
        Triangles   about %,d
        Interval    %,d to %,d
        Confidence  %s%%
        Samples     %,d
        """,
        result.estimate(),
        result.low(),
        result.high(),
        BigDecimal.valueOf(confidence).movePointRight(2).stripTrailingZeros().toPlainString(),
        result.samples());
  }

  private static void requireShare(String option, double value, String example) {
    if (!(value > 0 && value < 1)) {
      throw new UsageException(option + " must be above 0 and below 1, such as " + example + ".");
    }
  }
}
