package dev.tricover.analysis;

import dev.tricover.ClusteringDefinition;
import dev.tricover.analysis.answer.Answer;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.answer.Json;
import dev.tricover.analysis.chance.Chance;
import dev.tricover.analysis.chance.ModelChoice.Moves;
import dev.tricover.analysis.chance.NullDistribution;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.ClusteringChoice;
import dev.tricover.analysis.question.Plan;
import dev.tricover.analysis.question.Plan.Needs;
import dev.tricover.analysis.question.Question;
import dev.tricover.analysis.question.ReadParameters;
import dev.tricover.analysis.report.GraphReport;
import dev.tricover.analysis.report.GroupReport;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

final class ReportQuestion extends Question {
  ReportQuestion() {
    super(
        "report",
        """
        Write one self-contained HTML page about the graph.

        tricover report edges.csv -o report.html
        tricover report ratings.csv --directed --weight rating -o report.html
        tricover report ratings.csv --group-by date:month -o months.html
        tricover report edges.csv --null 999 -o report.html
        """,
        List.of(Form.PAGE),
        Chance.parametersAfter(
            ReadParameters.DIRECTED,
            ReadParameters.WEIGHT,
            ReadParameters.MERGE,
            ClusteringChoice.CLUSTERING));
  }

  @Override
  public Plan plan(Arguments arguments) {
    ClusteringChoice clustering = ClusteringChoice.of(arguments);
    Chance chance = Chance.of(arguments, arguments.has(ReadParameters.DIRECTED));
    return new Plan(
        Form.PAGE,
        Needs.EDGES,
        loaded -> {
          ClusteringDefinition chosen = clustering.on(loaded);
          List<NullDistribution> byChance = new ArrayList<>();
          if (chance != null && loaded.graph().edgeCount() > 0) {
            byChance.addAll(
                chance.compare(
                    loaded, Moves.NETWORK, each -> figures(each, chosen, loaded.sides() != null)));
            if (loaded.network().isSigned() && loaded.sides() == null) {
              byChance.addAll(chance.compare(loaded, Moves.SIGNS, BalanceQuestion::figures));
            }
          }
          if (loaded.context().inGroup()) {
            Map<String, Object> main =
                new LinkedHashMap<>(
                    Map.of("vertices", loaded.vertexCount(), "edges", loaded.size()));
            main.putAll(
                loaded.sides() == null
                    ? StatsQuestion.figures(loaded, chosen)
                    : ButterfliesQuestion.figures(loaded));
            byChance.forEach(each -> main.put(each.measure + GroupReport.BY_CHANCE, each.mean));
            return new Answer.Summary(new Json().putAll(main), () -> "");
          }
          return new Answer.Document(GraphReport.html(loaded, chosen, byChance));
        });
  }

  private static Map<String, ?> figures(
      LoadedGraph loaded, @Nullable ClusteringDefinition definition, boolean twoModes) {
    if (twoModes) {
      return ButterfliesQuestion.figures(loaded);
    }
    Map<String, Object> figures = StatsQuestion.figures(loaded, definition);
    if (loaded.isDirected()) {
      figures.putAll(CensusQuestion.figures(loaded));
    }
    return figures;
  }
}
