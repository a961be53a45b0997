package dev.tricover;

import dev.tricover.internal.engine.visit.EdgeIds;
import dev.tricover.internal.parallel.Team;
import dev.tricover.internal.truss.Memberships;
import dev.tricover.internal.truss.TriangleComponents;

/**
 * The k-truss communities of a graph (Huang, Cheng, Qin, Tian and Yu, 2014). Immutable.
 *
 * <pre>{@code
 * Communities communities = Communities.of(graph, 5);
 * int[] largest = communities.vertices(0);
 * }</pre>
 *
 * <p>Two edges of the {@linkplain Trusses k-truss} are in one community if a chain of its triangles
 * leads from one to the other, each sharing an edge with the next. So an edge is in at most one
 * community, but a vertex can be in several. For k = 3 these are the communities of clique
 * percolation (Palla et al., 2005). A k above the largest gives none.
 *
 * <p>Communities are numbered from 0, most vertices first. Among equals, the lowest vertex in which
 * they differ puts its community first; no order depends on the number of threads. Methods throw
 * {@link IndexOutOfBoundsException} for a community or vertex that is not there.
 */
public final class Communities {
  private final Graph graph;
  private final Memberships memberships;

  Communities(Graph graph, Memberships memberships) {
    this.graph = graph;
    this.memberships = memberships;
  }

  /** As {@link #of(Graph, int, Execution)}, on every core. */
  public static Communities of(Graph graph, int k) {
    return of(graph, k, Execution.defaults());
  }

  /**
   * Finds the communities in O(m^1.5 log m) time for m edges, and O(m) space however many triangles
   * there are. It peels only the edges outside the k-truss, and none for k = 3.
   *
   * @throws IllegalArgumentException if k is below 3, or there are over 2^31 edges
   */
  public static Communities of(Graph graph, int k, Execution execution) {
    Preconditions.atLeast(3, k, "k");
    try (Team team = execution.openTeam()) {
      EdgeIds ids = EdgeIds.of(graph.rows(), team);
      int[] components = TriangleComponents.ofTruss(ids.edges(), k, team);
      return new Communities(graph, new Memberships(graph.vertexCount(), ids, components, team));
    }
  }

  /** As {@link #of(Trusses, int, Execution)}, on every core. */
  public static Communities of(Trusses trusses, int k) {
    return of(trusses, k, Execution.defaults());
  }

  /**
   * Finds the communities without counting or peeling again, in one visit of the k-truss's
   * triangles.
   *
   * @throws IllegalArgumentException if k is below 3
   */
  public static Communities of(Trusses trusses, int k, Execution execution) {
    Preconditions.atLeast(3, k, "k");
    try (Team team = execution.openTeam()) {
      return trusses.communities(k, team);
    }
  }

  /** Returns the number of communities. */
  public int count() {
    return memberships.count();
  }

  /** Returns a new array of a community's vertices, in ascending order. */
  public int[] vertices(int community) {
    return memberships.vertices(community);
  }

  /** Returns the number of a community's vertices. */
  public int vertexCount(int community) {
    return memberships.vertexCount(community);
  }

  /** Returns the number of a community's edges. Other edges may join its vertices too. */
  public long edgeCount(int community) {
    return memberships.edgeCount(community);
  }

  /**
   * Returns the community of the edge between {@code u} and {@code v}, or -1 if it lies outside the
   * k-truss. Takes logarithmic time.
   *
   * @throws IllegalArgumentException if they are not neighbours
   */
  public int community(int u, int v) {

    return memberships.community(graph.checked(u), graph.checked(v));
  }
}
