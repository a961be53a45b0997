package dev.tricover.internal.cover;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;

/** The horizontal edges, whose ends share a level or a colour. They are the cover. */
public final class HorizontalEdges {
  private static final int GRAIN = 512;

  private HorizontalEdges() {}

  /** Returns the number of horizontal edges. */
  public static long edgeCount(Rows rows, int[] levels, Team team) {
    long ends =
        team.sum(
            rows.vertexCount(),
            GRAIN,
            (worker, from, to) -> {
              long sum = 0;
              for (int u = from; u < to; u++) {
                sum += degree(rows, levels, u);
              }
              return sum;
            });
    return ends / 2;
  }

  /** Returns the number of horizontal edges at each vertex. */
  public static int[] degrees(Rows rows, int[] levels, Team team) {
    int[] degrees = new int[rows.vertexCount()];
    team.forEach(
        degrees.length,
        GRAIN,
        (worker, from, to) -> {
          for (int u = from; u < to; u++) {
            degrees[u] = degree(rows, levels, u);
          }
        });
    return degrees;
  }

  /**
   * Refuses levels that jump along an edge, since a triangle could then lie on three of them.
   *
   * @throws IllegalArgumentException naming the first such edge
   */
  public static void requireNoJump(Rows rows, int[] levels, Team team) {
    for (int u = 0; u < levels.length; u++) {
      team.checkCancelled();
      int[] row = rows.array(u);
      for (int i = rows.start(u), end = rows.end(u); i < end; i++) {
        int v = row[i];
        if (Math.abs((long) levels[u] - levels[v]) > 1) {
          throw new IllegalArgumentException(
              ("the neighbours " + u + " and " + v)
                  + (" have the levels " + levels[u] + " and " + levels[v])
                  + ", which differ by more than 1");
        }
      }
    }
  }

  private static int degree(Rows rows, int[] levels, int u) {
    int[] row = rows.array(u);
    int level = levels[u];
    int degree = 0;
    for (int i = rows.start(u), end = rows.end(u); i < end; i++) {
      // Neighbours' levels differ by at most 1, so their lowest bits tell whether they match.
      degree += ~(levels[row[i]] ^ level) & 1;
    }
    return degree;
  }
}
