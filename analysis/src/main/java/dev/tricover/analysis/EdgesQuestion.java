package dev.tricover.analysis;

import dev.tricover.Butterflies;
import dev.tricover.EdgeTriangles;
import dev.tricover.EdgeVisitor;
import dev.tricover.Graph;
import dev.tricover.Pairs;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.answer.Table;
import dev.tricover.analysis.failure.Choices;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.ColumnChoice;
import dev.tricover.analysis.question.Parameter;
import dev.tricover.analysis.question.Plan;
import dev.tricover.analysis.question.Plan.Needs;
import dev.tricover.analysis.question.Question;
import dev.tricover.analysis.question.Ranking;
import dev.tricover.analysis.question.ReadParameters;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.graph.Rows;
import dev.tricover.io.internal.message.Wording;
import dev.tricover.io.internal.write.EdgeColumn;
import dev.tricover.io.internal.write.GraphContent;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

final class EdgesQuestion extends Question {
  /** The columns, computed in this order, so that trussness can reuse the triangles at edges. */
  private enum Figure {
    TRIANGLES,
    TRUSSNESS,
    BUTTERFLIES,
    JACCARD,
    COSINE,
    OVERLAP,
    ADAMIC_ADAR,
    RESOURCE_ALLOCATION
  }

  private static final Parameter COLUMNS =
      ColumnChoice.columns(
          "Default: triangles, trussness. On request: butterflies, jaccard, cosine, overlap, adamic_adar, resource_allocation.");
  private static final Parameter ARCS =
      Parameter.flag(
          "--arcs",
          "Print a row for each arc, in its own direction and with any weight, so that it joins"
              + " back to the input. The figures are those of its undirected edge.");

  EdgesQuestion() {
    super(
        "edges",
        """
        Print each edge's triangles and trussness.
        With -o FILE.graphml or .gexf, write the graph with these as attributes.

        tricover edges edges.csv -o scored.tsv
        tricover edges edges.csv --columns triangles,jaccard
        tricover edges edges.csv --top 10 --by trussness
        tricover edges payments.csv --arcs
        """,
        List.of(Form.GRAPH),
        COLUMNS,
        ColumnChoice.TOP,
        ColumnChoice.BY,
        ARCS,
        ReadParameters.DIRECTED_ANYWAY,
        ReadParameters.WEIGHT,
        ReadParameters.MERGE);
  }

  @Override
  public Plan plan(Arguments arguments) {
    ColumnChoice<Figure> choice =
        ColumnChoice.of(
            arguments,
            List.of(Figure.values()),
            List.of(Figure.TRIANGLES, Figure.TRUSSNESS),
            Figure.TRIANGLES);
    boolean arcs = arguments.has(ARCS);
    // In Python, directions and weights belong to the graph.
    if (!arcs && !ReadParameters.isPlain(arguments) && arguments.wording() != Wording.PYTHON) {
      throw arguments.misuse("edges shows directions and weights only with %s.", ARCS);
    }
    return new Plan(
        Form.GRAPH, arcs ? Needs.ARCS : Needs.EDGES, loaded -> table(loaded, choice, arcs));
  }

  private static Table table(LoadedGraph loaded, ColumnChoice<Figure> choice, boolean arcs) {
    Function<Figure, EdgeColumn> computed = choice.computed(figure -> column(figure, loaded));
    Figure by = choice.by();
    GraphContent all = arcs ? GraphContent.of(loaded.network(), loaded::name) : loaded.content();
    long rows = arcs ? loaded.network().arcCount() : loaded.graph().edgeCount();
    GraphContent content =
        all.withEdges(
            by == null ? all.edges() : ranked(all, rows, computed.apply(by), choice.top()),
            Stream.concat(all.edgeColumns().stream(), choice.shown().stream().map(computed))
                .toList());
    return Table.ofEdges(content)
        .withGraph(() -> choice.top() < rows ? content.withEndsOnly() : content);
  }

  private static EdgeColumn column(Figure figure, LoadedGraph loaded) {
    String name = Choices.nameOf(figure);
    Graph graph = loaded.graph();
    return switch (figure) {
      case TRIANGLES -> {
        EdgeTriangles supports = loaded.supports();
        yield new EdgeColumn(name, true, (u, v) -> (double) supports.count(u, v));
      }
      case TRUSSNESS -> new EdgeColumn(name, true, loaded.trusses()::trussness);
      case BUTTERFLIES -> {
        long[] counts = Butterflies.atEdges(graph, loaded.execution());
        yield new EdgeColumn(name, true, inOrder(graph, edge -> (double) counts[edge]));
      }
      default -> {
        double[] scores =
            Pairs.scoreEdges(
                graph, List.of(Pairs.Score.valueOf(figure.name())), loaded.execution())[0];
        yield new EdgeColumn(name, false, inOrder(graph, edge -> scores[edge]));
      }
    };
  }

  /** Looks up figures that are in the order of {@link Graph#forEachEdge}. */
  private static EdgeColumn.AtEdge inOrder(Graph graph, IntToDoubleFunction figure) {
    Rows rows = Graphs.rows(graph);
    int[] ends = new int[graph.vertexCount()];
    for (int u = 0, edges = 0; u < ends.length; u++) {
      edges += rows.end(u) - rows.firstAbove(u, u);
      ends[u] = edges;
    }
    return (source, target) -> {
      int u = Math.min(source, target);
      int v = Math.max(source, target);
      return figure.applyAsDouble(ends[u] - 1 - (rows.end(u) - rows.firstAbove(u, v)));
    };
  }

  private static Consumer<EdgeVisitor> ranked(
      GraphContent all, long rows, EdgeColumn score, long top) {
    Ranking ranking = new Ranking(top, rows);
    all.edges().accept((u, v) -> ranking.offer((long) u << 32 | v, score.figure().of(u, v)));
    long[] best = ranking.best();
    return visitor -> {
      for (long edge : best) {
        visitor.visit((int) (edge >>> 32), (int) edge);
      }
    };
  }
}
