package dev.tricover.cli.report;

import dev.tricover.Clustering;
import dev.tricover.Graph;
import dev.tricover.Trusses;
import dev.tricover.cli.page.Chart;
import dev.tricover.cli.page.Page;
import dev.tricover.io.NamedGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The report's picture: the whole graph if it is small, or else its densest truss. */
final class Drawing {
  /** More vertices than this cannot be told apart on a phone. */
  private static final int MAX_VERTICES = 100;

  private final NamedGraph input;
  private final Clustering clustering;
  private final Trusses trusses;

  Drawing(NamedGraph input, Clustering clustering, Trusses trusses) {
    this.input = input;
    this.clustering = clustering;
    this.trusses = trusses;
  }

  void addTo(Page page) {
    int n = input.graph().vertexCount();
    int k = trusses.maxK();
    String sizes = k > 2 ? " Larger vertices lie in more triangles." : "";
    if (n <= MAX_VERTICES) {
      String caption =
          hasLayers() ? "The orange edges form the densest part, the " + k + "-truss." : "";
      List<Integer> all = IntStream.range(0, n).boxed().toList();
      page.wideChart("The whole graph", (caption + sizes).strip(), chart(all, 2));
      return;
    }
    List<Integer> shown = pick(k);
    int size = trusses.vertexCount(k);
    String caption =
        (k > 2
                ? "Every edge here lies in at least " + Wording.triangles(k - 2) + " of this truss,"
                : "Without triangles, no part is denser than the 2-truss,")
            + (" which has " + Wording.vertices(size))
            + (" and " + Wording.edges(trusses.edgeCount(k)) + ".")
            + (shown.size() < size ? " Only " + shown.size() + " vertices are drawn." : "");
    page.wideChart("The densest part: the " + k + "-truss", caption + sizes, chart(shown, k));
  }

  private boolean hasLayers() {
    return trusses.edgeCount(trusses.maxK()) < trusses.edgeCount(2);
  }

  /**
   * Takes the vertices of the k-truss in breadth-first order, so that a part of it hangs together.
   */
  private List<Integer> pick(int k) {
    Graph graph = input.graph();
    List<Integer> picked = new ArrayList<>();
    int wanted = Math.min(MAX_VERTICES, trusses.vertexCount(k));
    for (int root = 0, expanded = 0; picked.size() < wanted; ) {
      int u = expanded < picked.size() ? picked.get(expanded++) : root++;
      for (int i = 0; i < graph.degree(u) && picked.size() < wanted; i++) {
        int v = graph.neighbor(u, i);
        if (clustering.triangles(u) >= k - 2 && trusses.trussness(u, v) >= k) {
          addIfNew(picked, u, wanted);
          addIfNew(picked, v, wanted);
        }
      }
    }
    return picked;
  }

  private static void addIfNew(List<Integer> picked, int vertex, int wanted) {
    if (picked.size() < wanted && !picked.contains(vertex)) {
      picked.add(vertex);
    }
  }

  /** Draws these vertices, and the edges of the k-truss between them. */
  private Chart chart(List<Integer> vertices, int k) {
    int n = vertices.size();
    boolean[][] adjacent = new boolean[n][n];
    List<Chart.Link> links = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        int u = vertices.get(i);
        int v = vertices.get(j);
        int trussness = input.graph().hasEdge(u, v) ? trusses.trussness(u, v) : 0;
        if (trussness >= k) {
          adjacent[i][j] = true;
          adjacent[j][i] = true;
          links.add(new Chart.Link(i, j, ink(trussness, k)));
        }
      }
    }
    Layout layout = new Layout(adjacent);
    long most = Math.max(1, vertices.stream().mapToLong(clustering::triangles).max().orElse(0));
    return Chart.network(
        IntStream.range(0, n).mapToObj(i -> node(vertices.get(i), layout, i, most)).toList(),
        links);
  }

  private double ink(int trussness, int k) {
    if (k == trusses.maxK() || !hasLayers()) {
      return 0.5;
    }
    return trussness == trusses.maxK() ? 1 : 0.5 * trussness / trusses.maxK();
  }

  private Chart.Node node(int vertex, Layout layout, int index, long mostTriangles) {
    long triangles = clustering.triangles(vertex);
    return new Chart.Node(
        Wording.name(input.name(vertex)),
        Wording.edges(input.graph().degree(vertex)) + ", " + Wording.triangles(triangles),
        layout.x(index),
        layout.y(index),
        Math.sqrt((double) triangles / mostTriangles));
  }
}
