package dev.tricover.internal.engine.visit;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.graph.TooManyEdgesException;
import dev.tricover.internal.graph.VertexRanges;
import dev.tricover.internal.order.Ranks;
import dev.tricover.internal.parallel.Team;

/**
 * Numbers a graph's edges from 0, in a way that depends on the graph alone. Immutable.
 *
 * <p>The ids follow the degree order of the edges' larger ends. So the edges among the hubs, which
 * most triangles use, have the smallest ids and lie close together.
 */
public final class EdgeIds {
  private final Ranks ranks;
  private final OrientedEdges edges;

  private EdgeIds(Ranks ranks, OrientedEdges edges) {
    this.ranks = ranks;
    this.edges = edges;
  }

  /**
   * Numbers the edges.
   *
   * @throws TooManyEdgesException if there are more than an array holds
   */
  public static EdgeIds of(Rows rows, Team team) {
    int m = TooManyEdgesException.checkedEdgeCount(rows);
    int n = rows.vertexCount();
    Ranks ranks = Ranks.of(rows, n, team);
    VertexRanges ranges = new VertexRanges(rows, team);
    int[] lengths = new int[n + 2];
    ranges.forEach(
        null,
        (worker, from, to) -> {
          for (int v = from; v < to; v++) {
            lengths[ranks.labels[v] + 1] = ranks.countSmaller(rows, v);
          }
        });
    OrientedEdges edges = new OrientedEdges(lengths, new int[m]);
    ranges.forEach(
        "Ordering",
        (worker, from, to) -> {
          for (int v = from; v < to; v++) {
            int u = ranks.labels[v];
            ranks.copySmaller(rows, v, edges.smallerEnds, edges.starts[u], edges.starts[u + 1]);
          }
        });
    return new EdgeIds(ranks, edges);
  }

  /** Returns the edges. Each row is sorted by vertex number, not by label. */
  public OrientedEdges edges() {
    return edges;
  }

  public int label(int vertex) {
    return ranks.labels[vertex];
  }

  public int vertex(int label) {
    return ranks.vertices[label];
  }

  /**
   * Returns the id of the edge between two vertices, in logarithmic time.
   *
   * @throws IllegalArgumentException if there is no such edge
   */
  public int id(int u, int v) {
    int larger = Math.max(label(u), label(v));
    int other = larger == label(u) ? v : u;
    for (int low = edges.starts[larger], high = edges.starts[larger + 1]; low < high; ) {
      int middle = (low + high) >>> 1;
      int found = vertex(edges.smallerEnds[middle]);
      if (found == other) {
        return middle;
      }
      low = found < other ? middle + 1 : low;
      high = found < other ? high : middle;
    }
    throw new IllegalArgumentException("no edge joins " + u + " and " + v);
  }

  /** Returns figures by label in the order of the vertices. */
  public long[] byVertex(long[] byLabel, Team team) {
    return ranks.byVertex(byLabel, team);
  }
}
