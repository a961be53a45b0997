package dev.tricover;

import dev.tricover.internal.listing.NeighborhoodListing;
import dev.tricover.internal.listing.OrderedListing;
import dev.tricover.internal.parallel.Team;
import java.util.Objects;

/**
 * Hands each triangle of a graph to a callback, once.
 *
 * <pre>{@code
 * TriangleListing.forEach(graph, (u, v, w) -> {
 *   System.out.println(u + " " + v + " " + w);
 *   return true;
 * });
 * }</pre>
 *
 * <p>Triangles come as {@code u < v < w}, sorted by u, then v, then w, at any number of threads.
 * The visitor runs on the calling thread alone, so it needs no locks. An exception that it throws
 * ends the listing and reaches the caller. Nothing is allocated for each triangle.
 */
public final class TriangleListing {
  private TriangleListing() {}

  /** Visits every triangle, searching on every core. */
  public static void forEach(Graph graph, TriangleVisitor visitor) {
    forEach(graph, visitor, Execution.defaults());
  }

  /**
   * Visits every triangle, until the visitor returns false.
   *
   * <p>Nothing is prepared, so the first triangles come at once. Each edge costs at most the
   * smaller degree of its ends, times a logarithm. Each thread takes O(n) space for n vertices,
   * however many triangles there are.
   */
  public static void forEach(Graph graph, TriangleVisitor visitor, Execution execution) {
    Objects.requireNonNull(visitor, "visitor");
    try (Team team = execution.openTeam()) {
      OrderedListing.run(graph.rows(), visitor::visit, team);
    }
  }

  /**
   * Visits the triangles that hold {@code vertex}, until the visitor returns false.
   *
   * <p>Reads only the rows of the vertex and its neighbours, on the calling thread.
   *
   * @throws IndexOutOfBoundsException if the graph has no such vertex
   */
  public static void forEachAt(Graph graph, int vertex, TriangleVisitor visitor) {
    Objects.checkIndex(vertex, graph.vertexCount());
    NeighborhoodListing.run(
        graph.rows(), vertex, Objects.requireNonNull(visitor, "visitor")::visit);
  }
}
