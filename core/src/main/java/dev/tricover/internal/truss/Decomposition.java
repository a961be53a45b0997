package dev.tricover.internal.truss;

import dev.tricover.internal.graph.DerivedRows;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.measures.EdgeIndex;
import dev.tricover.internal.parallel.Team;

/** What peeling leaves: the trussness of every edge, and the size of every truss. */
public final class Decomposition {
  private static final int GRAIN = 256;

  private final EdgeIndex edges;
  private final Rows states;

  /** The largest trussness among the edges of each vertex, and 0 without edges. */
  private final int[] vertexTrussness;

  private final long[] edgeCounts;
  private final int[] vertexCounts;

  /** Takes over the arrays; {@code edgesAt[k]} is the number of edges of trussness exactly k. */
  Decomposition(EdgeIndex edges, Rows states, int[] vertexTrussness, long[] edgesAt) {
    this.edges = edges;
    this.states = states;
    this.vertexTrussness = vertexTrussness;
    this.edgeCounts = edgesAt;
    this.vertexCounts = new int[edgesAt.length];
    for (int k : vertexTrussness) {
      vertexCounts[k]++;
    }
    for (int k = maxK() - 1; k >= 2; k--) {
      edgeCounts[k] += edgeCounts[k + 1];
      vertexCounts[k] += vertexCounts[k + 1];
    }
  }

  /** Returns the number of vertices of the whole graph. */
  public int graphSize() {
    return vertexTrussness.length;
  }

  public int maxK() {
    return edgeCounts.length - 1;
  }

  public int trussness(int u, int v) {
    return EdgeState.trussness(edges.value(states, u, v));
  }

  public long edgeCount(int k) {
    return k > maxK() ? 0 : edgeCounts[k];
  }

  public int vertexCount(int k) {
    return k > maxK() ? 0 : vertexCounts[k];
  }

  /** Returns the rows of the k-truss. */
  public Rows truss(int k, Team team) {
    Rows rows = edges.rows();
    if (edgeCount(k) == edgeCount(2)) {
      return rows;
    }
    int[] degrees = new int[graphSize()];
    team.forEach(
        degrees.length,
        GRAIN,
        (worker, from, to) -> {
          for (int v = from; v < to; v++) {
            int[] row = rows.array(v);
            for (int i = rows.start(v); vertexTrussness[v] >= k && i < rows.end(v); i++) {
              degrees[v] += holds(k, v, row[i]) ? 1 : 0;
            }
          }
        });
    return DerivedRows.build(
        degrees.length,
        v -> degrees[v],
        (worker, v, out, at) -> {
          int[] row = rows.array(v);
          for (int i = rows.start(v), kept = 0; kept < degrees[v]; i++) {
            if (holds(k, v, row[i])) {
              out[at + kept++] = row[i];
            }
          }
        },
        team);
  }

  private boolean holds(int k, int u, int v) {
    return vertexTrussness[v] >= k && trussness(u, v) >= k;
  }
}
