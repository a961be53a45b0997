package dev.tricover.internal.wedge;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;

/** The clustering coefficients that need no triangle. */
public final class TwoModeClustering {
  /** Few, since one vertex's walk may read the whole graph. */
  private static final int GRAIN = 64;

  private TwoModeClustering() {}

  /** Returns the square clustering of v, from the butterflies and the triangles at it. */
  public static double square(Rows rows, int v, long butterflies, long triangles) {
    long possible = (rows.degree(v) - 1) * WedgeWalk.wedges(rows, v) - 2 * triangles - butterflies;
    return possible > 0 ? (double) butterflies / possible : 0;
  }

  /** Returns each vertex's mean Jaccard score with the others that share a neighbour with it. */
  public static double[] latapy(Rows rows, Team whole) {
    Team team = whole.atMost(rows.entryCount() / (GRAIN * GRAIN) + 1);
    double[] means = new double[rows.vertexCount()];
    PerWorker<WedgeWalk> walks = new PerWorker<>(team, () -> new WedgeWalk(rows, null, team));
    team.forEach(
        "Comparing neighbours",
        means.length,
        GRAIN,
        (worker, from, to) -> {
          for (int u = from; u < to; u++) {
            means[u] = meanJaccard(rows, u, walks.get(worker));
          }
        });
    return means;
  }

  private static double meanJaccard(Rows rows, int u, WedgeWalk walk) {
    walk.plan(u, 0, rows.vertexCount(), WedgeWalk.ALL, WedgeWalk.ALL);
    walk.count(1);
    double sum = 0;
    for (int i = 0; i < walk.size; i++) {
      int v = walk.found[i];
      sum += v == u ? 0 : ScoreFormula.JACCARD.of(walk.counts[v], rows.degree(u), rows.degree(v));
    }
    // A vertex with a neighbour also finds itself.
    return walk.size > 1 ? sum / (walk.size - 1) : 0;
  }
}
