package dev.tricover.analysis;

import dev.tricover.Clustering;
import dev.tricover.ClusteringDefinition;
import dev.tricover.Network;
import dev.tricover.TriadCensus;
import dev.tricover.analysis.answer.Answer;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.answer.Json;
import dev.tricover.analysis.answer.ShareFormat;
import dev.tricover.analysis.chance.Chance;
import dev.tricover.analysis.chance.ModelChoice.Moves;
import dev.tricover.analysis.failure.Choices;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.ClusteringChoice;
import dev.tricover.analysis.question.Plan;
import dev.tricover.analysis.question.Plan.Needs;
import dev.tricover.analysis.question.Question;
import dev.tricover.analysis.question.ReadParameters;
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
        Chance.parametersAfter(
            ReadParameters.DIRECTED,
            ReadParameters.WEIGHT,
            ReadParameters.MERGE,
            ClusteringChoice.CLUSTERING,
            ReadParameters.TEMP));
  }

  @Override
  public Plan plan(Arguments arguments) {
    ClusteringChoice clustering = ClusteringChoice.of(arguments);
    Plan plan =
        new Plan(Form.SUMMARY, Needs.COUNTS, loaded -> summary(loaded, clustering.on(loaded)));
    return Chance.wrap(
        plan, arguments, Moves.NETWORK, loaded -> figures(loaded, clustering.on(loaded)));
  }

  static Map<String, Object> figures(
      LoadedGraph loaded, @Nullable ClusteringDefinition definition) {
    loaded.noteTwoModes();
    loaded.noteIsolated();
    Clustering plain = loaded.clustering();
    LoadedGraph.Coefficients chosen = loaded.coefficients(definition);
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("vertices", loaded.vertexCount());
    figures.put("edges", loaded.simple().edgeCount());
    figures.put("triangles", plain.triangleCount());
    figures.put("wedges", plain.wedgeCount());
    figures.put("maxDegree", loaded.maxDegree());
    figures.put("transitivity", plain.transitivity());
    figures.put("meanClustering", chosen.mean());
    figures.put("meanClusteringDegreeTwoOrMore", chosen.meanOfDegreeTwoOrMore());
    if (definition != null) {
      figures.put("clustering", Choices.nameOf(definition));
    }
    if (loaded.isDirected()) {
      figures.put("arcs", loaded.network().arcCount());
      figures.put("reciprocity", loaded.network().reciprocity());
      figures.put("cycles", cycles(loaded));
    }
    return figures;
  }

  private static Answer.Summary summary(
      LoadedGraph loaded, @Nullable ClusteringDefinition definition) {
    Clustering plain = loaded.clustering();
    LoadedGraph.Coefficients chosen = loaded.coefficients(definition);
    return new Answer.Summary(
        loaded.withDiskBytes(new Json().putAll(figures(loaded, definition))),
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
                loaded.vertexCount(),
                loaded.simple().edgeCount(),
                loaded.isDirected() ? arcs(loaded) : "",
                plain.triangleCount(),
                plain.wedgeCount(),
                loaded.maxDegree(),
                ShareFormat.text(plain.transitivity()),
                ShareFormat.text(chosen.mean()),
                definition == null ? "" : Choices.nameOf(definition) + ", ",
                ShareFormat.text(chosen.meanOfDegreeTwoOrMore())));
  }

  private static long cycles(LoadedGraph loaded) {
    TriadCensus census = loaded.census();
    return Cycles.in(type -> census.count(type).longValueExact());
  }

  private static String arcs(LoadedGraph loaded) {
    Network network = loaded.network();
    return String.format(
        Locale.ROOT,
        """
            Arcs             %,d
            Reciprocity      %s  (the share of arcs with a reverse)
            Cycles           %,d  (of three arcs)
            """,
        network.arcCount(),
        ShareFormat.text(network.reciprocity()),
        cycles(loaded));
  }
}
