package dev.tricover;

import dev.tricover.internal.engine.visit.EdgeIds;
import dev.tricover.internal.measures.Supports;
import dev.tricover.internal.parallel.Team;
import dev.tricover.internal.truss.Decomposition;

/**
 * The number of triangles at each edge, also called its support: the neighbours that its two ends
 * share. Immutable.
 *
 * <pre>{@code
 * long shared = EdgeTriangles.of(graph).count(u, v);
 * }</pre>
 */
public final class EdgeTriangles {
  private final Graph graph;
  private final EdgeIds edges;
  private final int[] supports;

  private EdgeTriangles(Graph graph, EdgeIds edges, int[] supports) {
    this.graph = graph;
    this.edges = edges;
    this.supports = supports;
  }

  /** Counts the triangles at every edge, on every core. */
  public static EdgeTriangles of(Graph graph) {
    return of(graph, Execution.defaults());
  }

  /**
   * Counts the triangles at every edge, in O(m^1.5) time. Keeps 8 bytes for each of m edges.
   *
   * @throws IllegalArgumentException for a graph of over 2^31 edges
   */
  public static EdgeTriangles of(Graph graph, Execution execution) {
    try (Team team = execution.openTeam()) {
      EdgeIds edges = EdgeIds.of(graph.rows(), team);
      return new EdgeTriangles(graph, edges, Supports.count(edges.edges(), Supports.STAGE, team));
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
    return supports[edges.id(graph.checked(u), graph.checked(v))];
  }

  /**
   * Returns a new array of the triangles at every edge, in the order of {@link Graph#forEachEdge}.
   */
  public int[] counts() {
    return graph.byEdge((u, v) -> supports[edges.id(u, v)]);
  }

  /** As {@link #trusses(Execution)}, on every core. */
  public Trusses trusses() {
    return trusses(Execution.defaults());
  }

  /** Returns what {@link Trusses#of} does, without counting the triangles at the edges again. */
  public Trusses trusses(Execution execution) {
    try (Team team = execution.openTeam()) {
      return new Trusses(graph, new Decomposition(graph.rows(), edges, supports.clone(), team));
    }
  }
}
