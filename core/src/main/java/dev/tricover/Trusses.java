package dev.tricover;

import dev.tricover.internal.engine.visit.EdgeIds;
import dev.tricover.internal.measures.Supports;
import dev.tricover.internal.parallel.Team;
import dev.tricover.internal.truss.Decomposition;

/**
 * The truss decomposition of a graph (Cohen). Immutable.
 *
 * <pre>{@code
 * Trusses trusses = Trusses.of(graph);
 * Graph densest = trusses.truss(trusses.maxK());
 * }</pre>
 *
 * <p>The k-truss is the largest subgraph in which every edge lies in at least k − 2 triangles. The
 * 2-truss has all edges, and each truss holds the next. An edge's trussness is the largest k whose
 * truss has it. Methods that take k throw {@link IllegalArgumentException} for one below 2.
 */
public final class Trusses {
  private final Graph graph;
  private final Decomposition decomposition;

  Trusses(Graph graph, Decomposition decomposition) {
    this.graph = graph;
    this.decomposition = decomposition;
  }

  /** Finds the trussness of every edge, on every core. */
  public static Trusses of(Graph graph) {
    return of(graph, Execution.defaults());
  }

  /**
   * Finds the trussness of every edge, by peeling off the edges with the fewest triangles.
   *
   * <p>Each edge costs at most the smaller degree of its ends, times a logarithm. Takes 24 to 32
   * bytes an edge while it runs, however many triangles there are, and keeps 8.
   *
   * @throws IllegalArgumentException for a graph of over 2^31 edges
   */
  public static Trusses of(Graph graph, Execution execution) {
    try (Team team = execution.openTeam()) {
      EdgeIds edges = EdgeIds.of(graph.rows(), team);
      int[] supports = Supports.count(edges.edges(), Supports.STAGE, team);
      return new Trusses(graph, new Decomposition(graph.rows(), edges, supports, team));
    }
  }

  /** Returns the largest k whose truss has an edge, and 2 for a graph without edges. */
  public int maxK() {
    return decomposition.maxK();
  }

  /**
   * Returns the trussness of the edge between {@code u} and {@code v}, in logarithmic time.
   *
   * @throws IndexOutOfBoundsException if either is not a vertex
   * @throws IllegalArgumentException if they are not neighbours
   */
  public int trussness(int u, int v) {
    return decomposition.trussness(graph.checked(u), graph.checked(v));
  }

  /** Returns a new array of every edge's trussness, in the order of {@link Graph#forEachEdge}. */
  public int[] trussnesses() {
    return graph.byEdge(decomposition::trussness);
  }

  /**
   * Returns the largest trussness among the edges of {@code vertex}, and 0 if it has none.
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public int vertexTrussness(int vertex) {
    return decomposition.vertexTrussness(graph.checked(vertex));
  }

  /** Returns the number of edges in the k-truss. */
  public long edgeCount(int k) {
    return decomposition.edgeCount(checked(k));
  }

  /** Returns the number of vertices that have an edge in the k-truss. */
  public int vertexCount(int k) {
    return decomposition.vertexCount(checked(k));
  }

  /** Returns the k-truss, built on every core. */
  public Graph truss(int k) {
    return truss(k, Execution.defaults());
  }

  /**
   * Returns the k-truss, in time about linear in the graph's size. It has all vertices of the graph
   * under the same numbers; those outside the truss have no edges.
   */
  public Graph truss(int k, Execution execution) {
    try (Team team = execution.openTeam()) {
      return new Graph(decomposition.truss(checked(k), team));
    }
  }

  /** As {@link #compactTruss(int, Execution)}, on every core. */
  public KeyedGraph<Integer> compactTruss(int k) {
    return compactTruss(k, Execution.defaults());
  }

  /**
   * Returns the k-truss with only the vertices that keep an edge. Their keys are their numbers in
   * the whole graph, in ascending order. Takes time about linear in the graph's size, with a hash
   * look-up for each end of an edge.
   */
  public KeyedGraph<Integer> compactTruss(int k, Execution execution) {
    Graph truss = truss(k, execution);
    KeyedGraph.Builder<Integer> compact = KeyedGraph.undirected();
    for (int v = 0; v < truss.vertexCount(); v++) {
      if (truss.degree(v) > 0) {
        compact.addVertex(v);
      }
    }
    truss.forEachEdge(compact::addEdge);
    return compact.build(execution);
  }

  Communities communities(int k, Team team) {
    return new Communities(graph, decomposition.communities(k, team));
  }

  private static int checked(int k) {
    return Preconditions.atLeast(2, k, "k");
  }
}
