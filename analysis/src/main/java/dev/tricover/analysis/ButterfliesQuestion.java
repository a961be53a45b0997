package dev.tricover.analysis;

import dev.tricover.Butterflies;
import dev.tricover.analysis.answer.Answer;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.answer.Json;
import dev.tricover.analysis.answer.ShareFormat;
import dev.tricover.analysis.chance.Chance;
import dev.tricover.analysis.chance.ModelChoice.Moves;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.Plan;
import dev.tricover.analysis.question.Plan.Needs;
import dev.tricover.analysis.question.Question;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

final class ButterfliesQuestion extends Question {
  ButterfliesQuestion() {
    super(
        "butterflies",
        """
        Count the cycles of four edges, which a two-mode graph has in place of triangles.
        The closure is the share of the paths of three edges that a fourth edge closes.

        tricover butterflies ratings.csv --two-mode
        tricover butterflies ratings.csv --two-mode --null 999
        """,
        List.of(Form.SUMMARY, Form.TABLE),
        Chance.parametersAfter());
  }

  @Override
  public Plan plan(Arguments arguments) {
    Plan plan = new Plan(Form.SUMMARY, Needs.EDGES, ButterfliesQuestion::summary);
    return Chance.wrap(plan, arguments, Moves.EDGES, ButterfliesQuestion::figures);
  }

  static Map<String, Number> figures(LoadedGraph loaded) {
    Butterflies butterflies = loaded.butterflies();
    Map<String, Number> figures = new LinkedHashMap<>();
    figures.put("butterflies", butterflies.count());
    figures.put("paths", butterflies.paths());
    figures.put("closure", butterflies.closure());
    return figures;
  }

  private static Answer.Summary summary(LoadedGraph loaded) {
    Butterflies all = loaded.butterflies();
    return new Answer.Summary(
        new Json().putAll(figures(loaded)),
        () ->
            String.format(
                Locale.ROOT,
                """
            Butterflies  %,d  (cycles of four edges)
            Paths        %,d  (of three edges)
            Closure      %s  (the share of paths that a fourth edge closes)
            """,
                all.count(),
                all.paths(),
                ShareFormat.text(all.closure())));
  }
}
