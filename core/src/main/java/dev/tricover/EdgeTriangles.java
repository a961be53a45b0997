package dev.tricover;

import dev.tricover.internal.graph.DerivedRows;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.measures.EdgeIndex;
import dev.tricover.internal.measures.EdgeSupport;
import dev.tricover.internal.parallel.Team;
import dev.tricover.internal.truss.Peeling;
import java.util.Objects;

/**
 * The number of triangles at each edge, also called its support: the neighbours that its two ends
 * share. Immutable.
 *
 * <pre>{@code
 * long shared = EdgeTriangles.of(graph).count(u, v);
 * }</pre>
 */
public final class EdgeTriangles {
  private final EdgeIndex edges;
  private final Rows support;

  private EdgeTriangles(EdgeIndex edges, Rows support) {
    this.edges = edges;
    this.support = support;
  }

  /** Counts the triangles at every edge, on every core. */
  public static EdgeTriangles of(Graph graph) {
    return of(graph, Execution.defaults());
  }

  /** Counts the triangles at every edge, in O(m^1.5) time and 8 bytes for each of m edges. */
  public static EdgeTriangles of(Graph graph, Execution execution) {
    try (Team team = Team.of(execution)) {
      EdgeIndex edges = EdgeIndex.of(graph.rows(), team);
      return new EdgeTriangles(edges, EdgeSupport.count(edges, team));
    }
  }

  /**
   * Returns the number of triangles at the edge between {@code u} and {@code v}, in logarithmic
   * time.
   *
   * @throws IndexOutOfBoundsException if either is not a vertex
   * @throws IllegalArgumentException if they are not neighbours
   */
  public long count(int u, int v) {
    int n = support.vertexCount();
    return edges.value(support, Objects.checkIndex(u, n), Objects.checkIndex(v, n));
  }

  /** As {@link #trusses(Execution)}, on every core. */
  public Trusses trusses() {
    return trusses(Execution.defaults());
  }

  /** Returns what {@link Trusses#of} does, without counting the triangles at the edges again. */
  public Trusses trusses(Execution execution) {
    try (Team team = Team.of(execution)) {
      return new Trusses(Peeling.decompose(edges, DerivedRows.copyOf(support, team), team));
    }
  }
}
