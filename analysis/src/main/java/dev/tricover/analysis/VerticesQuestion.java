package dev.tricover.analysis;

import dev.tricover.ClusteringDefinition;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.answer.Table;
import dev.tricover.analysis.failure.Choices;
import dev.tricover.analysis.failure.Suggestions;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.ClusteringChoice;
import dev.tricover.analysis.question.ColumnChoice;
import dev.tricover.analysis.question.Parameter;
import dev.tricover.analysis.question.Plan;
import dev.tricover.analysis.question.Plan.Needs;
import dev.tricover.analysis.question.Question;
import dev.tricover.analysis.question.Ranking;
import dev.tricover.analysis.question.ReadParameters;
import dev.tricover.io.internal.write.GraphContent;
import dev.tricover.io.internal.write.VertexColumn;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

final class VerticesQuestion extends Question {
  private static final Parameter COLUMNS =
      ColumnChoice.columns(
          "Default: degree, triangles, clustering, centrality, and any in_degree, out_degree and strength. On request: "
              + String.join(", ", Suggestions.lowerCase(VertexFigure.FURTHER.toArray()))
              + ".");
  private static final Parameter MIN_DEGREE =
      Parameter.value("--min-degree", "D", "Print only the vertices with D or more neighbours.");
  private static final Parameter VERTEX =
      Parameter.repeated("--vertex", "NAME", "Print only this vertex. Repeat it for several.");

  VerticesQuestion() {
    super(
        "vertices",
        """
        Print each vertex's degree, triangles, clustering and centrality.
        With -o FILE.graphml or .gexf, write the graph with these as attributes.
        On Spark, use 'count --algorithm cetc-dm --vertices FOLDER'.

        tricover vertices edges.csv -o vertices.csv
        tricover vertices edges.csv --columns degree,constraint
        tricover vertices edges.csv --top 10 --by centrality
        tricover vertices edges.csv --min-degree 5 -o network.gexf
        tricover vertices ties.csv --weight hours --clustering barrat
        """,
        List.of(Form.GRAPH),
        COLUMNS,
        ColumnChoice.TOP,
        ColumnChoice.BY,
        MIN_DEGREE,
        VERTEX,
        ReadParameters.DIRECTED,
        ReadParameters.WEIGHT,
        ReadParameters.MERGE,
        ClusteringChoice.CLUSTERING,
        ReadParameters.TEMP);
  }

  @Override
  public Plan plan(Arguments arguments) {
    ClusteringChoice clustering = ClusteringChoice.of(arguments);
    List<VertexFigure> usual =
        VertexFigure.usual(
            arguments.has(ReadParameters.DIRECTED), ReadParameters.isWeighted(arguments));
    List<VertexFigure> known =
        Stream.concat(usual.stream(), VertexFigure.FURTHER.stream()).toList();
    ColumnChoice<VertexFigure> choice =
        ColumnChoice.of(arguments, known, usual, VertexFigure.TRIANGLES);
    if (choice.needed().contains(VertexFigure.CYCLES) && !arguments.has(ReadParameters.DIRECTED)) {
      throw arguments.misuse(
          "cycles need directions: read the graph with %s.", ReadParameters.DIRECTED);
    }
    long minDegree = arguments.count(MIN_DEGREE, 0, 0);
    return new Plan(
        Form.GRAPH,
        VertexFigure.ON_DISK.containsAll(choice.needed()) ? Needs.COUNTS : Needs.EDGES,
        loaded -> {
          for (VertexFigure burts : List.of(VertexFigure.CONSTRAINT, VertexFigure.EFFECTIVE_SIZE)) {
            if (choice.needed().contains(burts)) {
              ReadParameters.requireUnsigned(loaded, Choices.nameOf(burts), "", arguments);
            }
          }
          return table(loaded, clustering.on(loaded), choice, chosen(loaded, arguments, minDegree));
        });
  }

  private static BitSet chosen(LoadedGraph loaded, Arguments arguments, long minDegree) {
    BitSet chosen = new BitSet();
    chosen.set(0, arguments.has(VERTEX) ? 0 : loaded.vertexCount());
    IntStream.of(arguments.vertices(VERTEX, loaded)).forEach(chosen::set);
    for (int v = chosen.nextSetBit(0); v >= 0; v = chosen.nextSetBit(v + 1)) {
      chosen.set(v, loaded.simple().degree(v) >= minDegree);
    }
    return chosen;
  }

  private static Table table(
      LoadedGraph loaded,
      @Nullable ClusteringDefinition definition,
      ColumnChoice<VertexFigure> choice,
      BitSet chosen) {
    Function<VertexFigure, VertexColumn> computed =
        choice.computed(figure -> figure.of(loaded, definition));
    List<VertexColumn> columns = choice.shown().stream().map(computed).toList();
    VertexFigure by = choice.by();
    IntStream rows =
        by == null
            ? chosen.stream()
            : Ranking.best(chosen, computed.apply(by).figure(), choice.top());
    return Table.ofVertices(rows, loaded::name, columns)
        .withGraph(
            () ->
                GraphContent.of(loaded.network(), loaded::name)
                    .withVertices(rows.collect(BitSet::new, BitSet::set, BitSet::or), columns));
  }
}
