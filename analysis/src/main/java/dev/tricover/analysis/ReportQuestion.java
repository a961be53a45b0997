package dev.tricover.analysis;

import dev.tricover.ClusteringDefinition;
import dev.tricover.analysis.answer.Answer;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.answer.Json;
import dev.tricover.analysis.chance.Chance;
import dev.tricover.analysis.chance.ModelChoice.Moves;
import dev.tricover.analysis.chance.NullDistribution;
import dev.tricover.analysis.input.Subject;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.Definitions;
import dev.tricover.analysis.question.Plan;
import dev.tricover.analysis.question.Plan.Needs;
import dev.tricover.analysis.question.Question;
import dev.tricover.analysis.question.Reads;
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
        Chance.after(Reads.DIRECTED, Reads.WEIGHT, Reads.MERGE, Definitions.CLUSTERING));
  }

  @Override
  public Plan plan(Arguments arguments) {
    Definitions clustering = Definitions.of(arguments);
    Chance chance = Chance.of(arguments, arguments.has(Reads.DIRECTED));
    return new Plan(
        Form.PAGE,
        Needs.EDGES,
        subject -> {
          ClusteringDefinition chosen = clustering.on(subject);
          List<NullDistribution> byChance = new ArrayList<>();
          if (chance != null && subject.graph().edgeCount() > 0) {
            byChance.addAll(
                chance.compare(
                    subject,
                    Moves.NETWORK,
                    each -> figures(each, chosen, subject.sides() != null)));
            if (subject.network().isSigned() && subject.sides() == null) {
              byChance.addAll(chance.compare(subject, Moves.SIGNS, BalanceQuestion::figures));
            }
          }
          if (subject.around().inGroup()) {
            Map<String, Object> main =
                new LinkedHashMap<>(
                    Map.of("vertices", subject.vertexCount(), "edges", subject.size()));
            main.putAll(
                subject.sides() == null
                    ? StatsQuestion.figures(subject, chosen)
                    : ButterfliesQuestion.figures(subject));
            byChance.forEach(each -> main.put(each.measure + GroupReport.BY_CHANCE, each.mean));
            return new Answer.Summary(new Json().putAll(main), () -> "");
          }
          return new Answer.Document(GraphReport.html(subject, chosen, byChance));
        });
  }

  private static Map<String, ?> figures(
      Subject subject, @Nullable ClusteringDefinition definition, boolean twoModes) {
    if (twoModes) {
      return ButterfliesQuestion.figures(subject);
    }
    Map<String, Object> figures = StatsQuestion.figures(subject, definition);
    if (subject.isDirected()) {
      figures.putAll(CensusQuestion.figures(subject));
    }
    return figures;
  }
}
