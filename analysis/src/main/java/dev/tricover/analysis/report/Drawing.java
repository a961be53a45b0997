package dev.tricover.analysis.report;

import dev.tricover.Clustering;
import dev.tricover.Trusses;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.page.Chart;
import dev.tricover.analysis.page.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The picture of a small graph: all its vertices and edges. */
record Drawing(LoadedGraph loaded, Clustering clustering, Trusses trusses) {
  /** More vertices than this cannot be told apart on a phone. */
  static final int MAX_VERTICES = 100;

  void addTo(Page page) {
    int k = trusses.maxK();
    String layers =
        hasLayers() ? "The orange edges form the densest part, the " + k + "-truss." : "";
    String sizes = k > 2 ? " Larger vertices lie in more triangles." : "";
    page.wideChart("The whole graph", (layers + sizes).strip(), chart());
  }

  private boolean hasLayers() {
    return trusses.edgeCount(trusses.maxK()) < trusses.edgeCount(2);
  }

  private Chart chart() {
    int n = loaded.graph().vertexCount();
    boolean[][] adjacent = new boolean[n][n];
    List<Chart.Link> links = new ArrayList<>();
    loaded
        .graph()
        .forEachEdge(
            (u, v) -> {
              adjacent[u][v] = true;
              adjacent[v][u] = true;
              links.add(new Chart.Link(u, v, ink(trusses.trussness(u, v))));
            });
    StressLayout layout = new StressLayout(adjacent);
    long most = Math.max(1, IntStream.range(0, n).mapToLong(clustering::triangles).max().orElse(0));
    return Chart.network(
        IntStream.range(0, n).mapToObj(v -> node(v, layout, most)).toList(), links);
  }

  /** Returns an edge's strength of colour. Only 1, for the densest truss, is drawn orange. */
  private double ink(int trussness) {
    if (!hasLayers()) {
      return 0.5;
    }
    return trussness == trusses.maxK() ? 1 : 0.5 * trussness / trusses.maxK();
  }

  private Chart.Node node(int vertex, StressLayout layout, long mostTriangles) {
    long triangles = clustering.triangles(vertex);
    return new Chart.Node(
        Phrases.name(loaded.name(vertex)),
        Phrases.edges(loaded.graph().degree(vertex)) + ", " + Phrases.triangles(triangles),
        layout.x(vertex),
        layout.y(vertex),
        Math.sqrt((double) triangles / mostTriangles));
  }
}
