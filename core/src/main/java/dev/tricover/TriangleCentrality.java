package dev.tricover;

/**
 * Triangle centrality (Burkhardt): the share of a graph's triangles that lie at a vertex or at its
 * neighbours.
 *
 * <p>Let t(v) be the number of triangles at v, and T the total. Add up t over v and the neighbours
 * that share a triangle with v, and divide by 3; add t of every other neighbour; divide by T. The
 * result is 0 where T is 0.
 */
public final class TriangleCentrality {
  private TriangleCentrality() {}

  /** Returns a new array of every vertex's centrality, computed on every core. */
  public static double[] of(Graph graph) {
    return of(graph, Execution.defaults());
  }

  /**
   * Returns a new array of every vertex's centrality. Takes O(m^1.5) time for m edges. The sums are
   * exact, so equal centralities compare equal.
   */
  public static double[] of(Graph graph, Execution execution) {
    return Clustering.of(graph, execution).centrality(execution);
  }
}
