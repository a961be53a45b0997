package dev.tricover;

/** Counts the triangles of a graph, exactly. */
public final class Triangles {
  private Triangles() {}

  /** Returns the number of triangles, counted on every core. */
  public static long count(Graph graph) {
    return count(graph, Execution.defaults());
  }

  /**
   * Returns the number of triangles: the sets of three vertices that are all neighbours.
   *
   * <p>Samples the graph, and runs the plan that promises the least work; {@link TriangleCount}
   * names it. Takes O(m^1.5) time for m edges, and far less on most real graphs.
   */
  public static long count(Graph graph, Execution execution) {
    return TriangleCount.of(graph, execution).triangleCount();
  }
}
