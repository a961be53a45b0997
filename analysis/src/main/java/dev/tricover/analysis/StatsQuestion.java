package dev.tricover.analysis;

import dev.tricover.Clustering;
import dev.tricover.ClusteringDefinition;
import dev.tricover.Network;
import dev.tricover.TriadCensus;
import dev.tricover.analysis.answer.Answer;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.answer.Json;
import dev.tricover.analysis.answer.Shares;
import dev.tricover.analysis.chance.Chance;
import dev.tricover.analysis.chance.ModelChoice.Moves;
import dev.tricover.analysis.failure.Choices;
import dev.tricover.analysis.input.Subject;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.Definitions;
import dev.tricover.analysis.question.Plan;
import dev.tricover.analysis.question.Plan.Needs;
import dev.tricover.analysis.question.Question;
import dev.tricover.analysis.question.Reads;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

final class StatsQuestion extends Question {
  StatsQuestion() {
    super(
        "stats",
        """
        Summarise the graph: size, triangles and clustering.

        tricover stats edges.csv
        tricover stats rmat:14 --json
        tricover stats payments.csv --directed --weight amount --merge sum
        tricover stats edges.csv --null 999
        """,
        List.of(Form.SUMMARY, Form.TABLE),
        Chance.after(
            Reads.DIRECTED, Reads.WEIGHT, Reads.MERGE, Definitions.CLUSTERING, Reads.TEMP));
  }

  @Override
  public Plan plan(Arguments arguments) {
    Definitions clustering = Definitions.of(arguments);
    Plan plan =
        new Plan(Form.SUMMARY, Needs.COUNTS, subject -> summary(subject, clustering.on(subject)));
    return Chance.wrap(
        plan, arguments, Moves.NETWORK, subject -> figures(subject, clustering.on(subject)));
  }

  static Map<String, Object> figures(Subject subject, @Nullable ClusteringDefinition definition) {
    subject.noteTwoModes();
    subject.noteIsolated();
    Clustering plain = subject.clustering();
    Subject.Coefficients chosen = subject.coefficients(definition);
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("vertices", subject.vertexCount());
    figures.put("edges", subject.simple().edgeCount());
    figures.put("triangles", plain.triangleCount());
    figures.put("wedges", plain.wedgeCount());
    figures.put("maxDegree", subject.maxDegree());
    figures.put("transitivity", plain.transitivity());
    figures.put("meanClustering", chosen.mean());
    figures.put("meanClusteringDegreeTwoOrMore", chosen.meanOfDegreeTwoOrMore());
    if (definition != null) {
      figures.put("clustering", Choices.nameOf(definition));
    }
    if (subject.isDirected()) {
      figures.put("arcs", subject.network().arcCount());
      figures.put("reciprocity", subject.network().reciprocity());
      figures.put("cycles", cycles(subject));
    }
    return figures;
  }

  private static Answer.Summary summary(
      Subject subject, @Nullable ClusteringDefinition definition) {
    Clustering plain = subject.clustering();
    Subject.Coefficients chosen = subject.coefficients(definition);
    return new Answer.Summary(
        subject.withDiskBytes(new Json().putAll(figures(subject, definition))),
        () ->
            String.format(
                Locale.ROOT,
                """
        Vertices         %,d
        Edges            %,d
        %sTriangles        %,d
        Wedges           %,d  (pairs of edges that meet)
        Largest degree   %,d
        Transitivity     %s  (the share of wedges that a triangle closes)
        Mean clustering  %s  (%sover all vertices)
                         %s  (over those of degree 2 or more)
        """,
                subject.vertexCount(),
                subject.simple().edgeCount(),
                subject.isDirected() ? arcs(subject) : "",
                plain.triangleCount(),
                plain.wedgeCount(),
                subject.maxDegree(),
                Shares.text(plain.transitivity()),
                Shares.text(chosen.mean()),
                definition == null ? "" : Choices.nameOf(definition) + ", ",
                Shares.text(chosen.meanOfDegreeTwoOrMore())));
  }

  private static long cycles(Subject subject) {
    TriadCensus census = subject.census();
    return Cycles.in(type -> census.count(type).longValueExact());
  }

  private static String arcs(Subject subject) {
    Network network = subject.network();
    return String.format(
        Locale.ROOT,
        """
            Arcs             %,d
            Reciprocity      %s  (the share of arcs with a reverse)
            Cycles           %,d  (of three arcs)
            """,
        network.arcCount(),
        Shares.text(network.reciprocity()),
        cycles(subject));
  }
}
