package dev.tricover.analysis.report;

import static dev.tricover.analysis.report.Phrases.count;
import static dev.tricover.analysis.report.Phrases.percent;

import dev.tricover.Clustering;
import dev.tricover.ClusteringDefinition;
import dev.tricover.Cover;
import dev.tricover.Graph;
import dev.tricover.Trusses;
import dev.tricover.analysis.chance.NullDistribution;
import dev.tricover.analysis.failure.Choices;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.page.Chart;
import dev.tricover.analysis.page.Page;
import dev.tricover.analysis.page.Page.Figure;
import dev.tricover.analysis.question.Ranking;
import dev.tricover.io.Diagnostic;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The page about one graph. It leaves out what would be empty, and says why. */
public final class GraphReport {
  private static final int CENTRAL_VERTICES = 10;
  private static final int MAX_NOTES = 20;

  private final LoadedGraph loaded;
  private final Graph graph;

  private final Clustering clustering;
  private final @Nullable ClusteringDefinition definition;
  private final LoadedGraph.Coefficients coefficients;
  private final Trusses trusses;

  private GraphReport(LoadedGraph loaded, @Nullable ClusteringDefinition definition) {
    this.loaded = loaded;
    this.definition = definition;
    this.graph = loaded.graph();

    this.clustering = loaded.clustering();
    this.coefficients = loaded.coefficients(definition);
    this.trusses = loaded.trusses();
  }

  /** Returns the whole document. A null definition is the plain coefficient. */
  public static String html(
      LoadedGraph loaded,
      @Nullable ClusteringDefinition definition,
      List<NullDistribution> byChance) {
    boolean twoModes = loaded.sides() != null && loaded.graph().edgeCount() > 0;
    Page page =
        twoModes
            ? TwoModeReport.page(loaded, byChance)
            : new GraphReport(loaded, definition).page(byChance);
    addNotes(page, loaded.simple().diagnostics().stream().map(Diagnostic::message).toList());
    return page.html();
  }

  /** Adds the reader's notes and warnings, if there are any. */
  static void addNotes(Page page, List<String> notes) {
    if (!notes.isEmpty()) {
      page.heading("How the input was read");
      notes.stream().limit(MAX_NOTES).map(Phrases::note).forEach(page::paragraph);
    }
  }

  private Page page(List<NullDistribution> byChance) {
    loaded.noteIsolated();
    Page page = new Page("Graph report", Phrases.name(loaded.title()), lead()).figures(figures());
    if (graph.edgeCount() > 0) {
      addPicture(page);
      TriadFigures.addTo(page, loaded);
      addDistributions(page);
      addCover(page);
      ChanceCharts.addTo(page, byChance);
    }
    return page;
  }

  private void addPicture(Page page) {
    if (graph.vertexCount() <= Drawing.MAX_VERTICES) {
      new Drawing(loaded, clustering, trusses).addTo(page);
    } else if (clustering.triangleCount() > 0) {
      CoreChart.addTo(page, loaded, clustering, trusses);
    }
  }

  private String lead() {
    if (graph.vertexCount() == 0) {
      return "This graph is empty: it has no vertices and no edges, so there is nothing to chart.";
    }
    String size = "This graph has " + Phrases.vertices(graph.vertexCount());
    if (graph.edgeCount() == 0) {
      return size + " and no edges, so there is nothing to chart.";
    } else if (clustering.triangleCount() == 0) {
      return size
          + (" and " + Phrases.edges(graph.edgeCount()) + ", but no triangles.")
          + " Clustering and triangle centrality are therefore 0 everywhere.";
    }
    return size
        + (", " + Phrases.edges(graph.edgeCount()))
        + (" and " + Phrases.triangles(clustering.triangleCount()) + ".")
        + " Where two edges meet, a third joins their far ends "
        + (percent(clustering.transitivity()) + " of the time.");
  }

  private List<Figure> figures() {
    double meanDegree = 2.0 * graph.edgeCount() / Math.max(1, graph.vertexCount());
    int k = trusses.maxK();
    return List.of(
        new Figure(
            "Vertices",
            count(graph.vertexCount()),
            count(verticesWhere(v -> graph.degree(v) == 0)) + " without an edge"),
        new Figure(
            "Edges",
            count(graph.edgeCount()),
            Phrases.decimal(meanDegree) + " at a vertex, on average"),
        new Figure(
            "Triangles", count(clustering.triangleCount()), "sets of three vertices, all joined"),
        new Figure(
            "Transitivity",
            percent(clustering.transitivity()),
            "of the pairs of edges that meet are in a triangle"),
        meanClustering(),
        graph.edgeCount() == 0
            ? new Figure("Densest truss", "none", "a truss needs an edge")
            : new Figure(
                "Densest truss",
                "k = " + k,
                Phrases.vertices(trusses.vertexCount(k))
                    + ", "
                    + Phrases.edges(trusses.edgeCount(k))));
  }

  private Figure meanClustering() {
    return definition == null
        ? new Figure(
            "Mean clustering",
            percent(coefficients.mean()),
            "of the pairs of a vertex’s neighbours are joined")
        : new Figure("Mean clustering", Phrases.score(coefficients.mean()), by(definition));
  }

  private String by(ClusteringDefinition definition) {
    String kind =
        !loaded.network().isDirected()
            ? "weighted"
            : loaded.network().isWeighted() ? "directed and weighted" : "directed";
    return kind + ", by the definition “" + Choices.nameOf(definition) + "”";
  }

  private void addDistributions(Page page) {
    int n = graph.vertexCount();
    int maxDegree = loaded.maxDegree();
    String degrees =
        "How many vertices have at least so many edges. The most is " + count(maxDegree) + ".";
    Chart degreeChart = Plots.tail("Degree", n, graph::degree);
    if (clustering.triangleCount() == 0) {
      page.wideChart("Degrees", degrees, degreeChart);
      return;
    }
    addCentralVertices(page);
    page.heading("How edges and triangles are spread")
        .chart("Degrees", degrees, degreeChart)
        .chart(
            "Triangles at a vertex",
            "How many vertices lie in at least so many triangles. Not shown: "
                + Phrases.vertices(verticesWhere(v -> clustering.triangles(v) == 0))
                + " in none.",
            Plots.tail("Triangles", n, clustering::triangles))
        .chart(
            "Clustering against degree",
            (definition == null
                    ? "The share of pairs of neighbours that are joined"
                    : "Clustering, " + by(definition))
                + ", for vertices of about each degree."
                + " Where it falls, hubs link groups that are otherwise apart.",
            Plots.clusteringByDegree(graph, coefficients.at()))
        .chart(
            "Truss sizes",
            "The k-truss is what remains when every edge must lie in k − 2 triangles."
                + " A larger k leaves a smaller, tighter core.",
            Plots.trussSizes(trusses));
  }

  private void addCentralVertices(Page page) {
    double[] centrality = loaded.centrality();
    Ranking ranking = new Ranking(CENTRAL_VERTICES, centrality.length);
    for (int v = 0; v < centrality.length; v++) {
      ranking.offer(v, centrality[v]);
    }
    page.table(
        "The most central vertices",
        "Triangle centrality runs from 0 to 1. It is high where many of the graph’s triangles lie"
            + " at a vertex or at its neighbours.",
        List.of("Vertex", "Centrality", "Triangles", "Degree", "Clustering"),
        Arrays.stream(ranking.best()).mapToObj(v -> row((int) v, centrality[(int) v])).toList());
  }

  private List<String> row(int vertex, double centrality) {
    return List.of(
        Phrases.name(loaded.name(vertex)),
        Phrases.score(centrality),
        count(clustering.triangles(vertex)),
        count(graph.degree(vertex)),
        Phrases.score(coefficients.at().applyAsDouble(vertex)));
  }

  private void addCover(Page page) {
    Cover cover = Cover.breadthFirst(graph, loaded.execution());
    Cover.Search search = cover.search().orElseThrow();
    double[] edges = {
      (double) search.treeEdges(), (double) search.strutEdges(), (double) cover.edgeCount()
    };
    page.wideChart(
        "The cover’s edge classes",
        "A breadth-first search sorts the vertices into levels, here in "
            + count(search.components(), "component", "components")
            + ". It follows the tree edges; struts are the other edges between two levels;"
            + " horizontal edges stay on one. Every triangle has a horizontal edge, so those "
            + percent(cover.ratio())
            + " of the edges cover them all.",
        Chart.bars("Edges", List.of("Tree", "Strut", "Horizontal")).series("Edges", edges));
  }

  private long verticesWhere(IntPredicate condition) {
    return IntStream.range(0, graph.vertexCount()).filter(condition).count();
  }
}
