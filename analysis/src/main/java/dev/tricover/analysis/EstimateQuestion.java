package dev.tricover.analysis;

import dev.tricover.TriangleEstimate;
import dev.tricover.analysis.answer.Answer;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.answer.Json;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.Parameter;
import dev.tricover.analysis.question.Plan;
import dev.tricover.analysis.question.Plan.Needs;
import dev.tricover.analysis.question.Question;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

final class EstimateQuestion extends Question {
  private static final Parameter ERROR =
      Parameter.value(
          "--error",
          "SHARE",
          "How far the interval may reach from the estimate, as a share of it. Default: 0.01.");
  private static final Parameter CONFIDENCE =
      Parameter.value(
          "--confidence",
          "CHANCE",
          "The chance that the interval holds the true number. Default: 0.99.");
  private static final Parameter SEED =
      Parameter.value(
          "--seed", "N", "The seed of the sample, and not of a generated graph. Default: 1.");

  EstimateQuestion() {
    super(
        "estimate",
        """
        Estimate the triangles from a sample, with an interval.
        Where sampling would take longer than counting, they are counted.

        tricover estimate edges.csv
        tricover estimate kron:20 --error 0.05 --confidence 0.95 --json
        """,
        List.of(Form.SUMMARY),
        ERROR,
        CONFIDENCE,
        SEED);
  }

  @Override
  public Plan plan(Arguments arguments) {
    double confidence = arguments.share(CONFIDENCE, 0.99);
    TriangleEstimate.Options options =
        TriangleEstimate.Options.defaults()
            .withError(arguments.share(ERROR, 0.01))
            .withConfidence(confidence)
            .withSeed(arguments.seed(SEED, 1));
    return new Plan(Form.SUMMARY, Needs.EDGES, loaded -> estimate(loaded, options, confidence));
  }

  private static Answer estimate(
      LoadedGraph loaded, TriangleEstimate.Options options, double confidence) {
    TriangleEstimate result = TriangleEstimate.of(loaded.graph(), options, loaded.execution());
    if (result.isExact()) {
      loaded.note(
          "Sampling would take longer than counting, so the triangles were counted exactly.");
    }
    return new Answer.Summary(
        new Json()
            .put("estimate", result.estimate())
            .put("low", result.low())
            .put("high", result.high())
            .put("confidence", confidence)
            .put("samples", result.samples()),
        () -> prose(result, confidence));
  }

  private static String prose(TriangleEstimate result, double confidence) {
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
}
