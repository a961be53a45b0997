package dev.tricover.cli.table;

import dev.tricover.Graph;

/** The order in which every table has a graph's edges: by the first end, then by the second. */
public final class Edges {
  /** Takes the edge between {@code u < v}. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int u, int v);
  }

  private Edges() {}

  public static void forEach(Graph graph, Visitor visitor) {
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int i = 0, degree = graph.degree(u); i < degree; i++) {
        int v = graph.neighbor(u, i);
        if (u < v) {
          visitor.visit(u, v);
        }
      }
    }
  }
}
