package dev.tricover.internal.catalogue;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;

/** Tries every three vertices. Too slow for all but small graphs, and too plain to be wrong. */
final class BruteForce {
  private BruteForce() {}

  static long count(Rows rows, Team team) {
    int n = rows.vertexCount();
    long triangles = 0;
    for (int u = 0; u < n; u++) {
      team.report("Counting", u, n);
      for (int v = u + 1; v < n; v++) {
        team.checkCancelled();
        boolean joined = rows.contains(u, v);
        for (int w = v + 1; joined && w < n; w++) {
          triangles += rows.contains(v, w) && rows.contains(u, w) ? 1 : 0;
        }
      }
    }
    team.report("Counting", n, n);
    return triangles;
  }
}
