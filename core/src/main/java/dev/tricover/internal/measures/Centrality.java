package dev.tricover.internal.measures;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;

/** Triangle centrality from the edges' supports, which give both t(v) and who shares a triangle. */
public final class Centrality {
  private static final int GRAIN = 256;

  private final Rows rows;
  private final EdgeIndex edges;
  private final Rows support;
  private final long[] triangles;

  private Centrality(Rows rows, Team team) {
    this.rows = rows;
    this.edges = EdgeIndex.of(rows, team);
    this.support = EdgeSupport.count(edges, team);
    this.triangles = new long[rows.vertexCount()];
  }

  public static double[] compute(Rows rows, Team team) {
    Centrality centrality = new Centrality(rows, team);
    double[] scores = new double[rows.vertexCount()];
    long corners = team.sum(scores.length, GRAIN, (worker, from, to) -> centrality.count(from, to));
    if (corners > 0) {
      team.forEach(
          "Centrality",
          scores.length,
          GRAIN,
          (worker, from, to) -> {
            for (int v = from; v < to; v++) {
              scores[v] = (double) centrality.thirds(v) / corners;
            }
          });
    }
    return scores;
  }

  /** Sets t(v) for a range of vertices, and returns its sum. */
  private long count(int from, int to) {
    long corners = 0;
    for (int v = from; v < to; v++) {
      int[] row = rows.array(v);
      long twice = 0;
      for (int i = rows.start(v), end = rows.end(v); i < end; i++) {
        twice += edges.value(support, v, row[i]);
      }
      triangles[v] = twice / 2;
      corners += triangles[v];
    }
    return corners;
  }

  /** Returns the centrality of {@code v} in thirds of a triangle. */
  private long thirds(int v) {
    int[] row = rows.array(v);
    long sum = triangles[v];
    for (int i = rows.start(v), end = rows.end(v); i < end; i++) {
      long atNeighbor = triangles[row[i]];
      boolean shares = atNeighbor > 0 && triangles[v] > 0 && edges.value(support, v, row[i]) > 0;
      sum += shares ? atNeighbor : 3 * atNeighbor;
    }
    return sum;
  }
}
