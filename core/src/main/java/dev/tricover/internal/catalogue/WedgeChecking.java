package dev.tricover.internal.catalogue;

import dev.tricover.internal.cover.RowSlices;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;

/** For each wedge v–u–w, looks for the closing edge v–w by binary search. */
final class WedgeChecking {
  private WedgeChecking() {}

  /** W: every wedge, both ways round, so each triangle is found six times. */
  static long everyWedge(Rows rows, Team team) {
    return RowSlices.sum(rows, team, (worker, u, from, to) -> bothWays(rows, u, from, to)) / 6;
  }

  /** WD: only the wedges with u &lt; v &lt; w, so each triangle is found once. */
  static long oneDirection(Rows rows, Team team) {
    return RowSlices.sum(rows, team, (worker, u, from, to) -> upwards(rows, u, from, to));
  }

  private static long bothWays(Rows rows, int u, int from, int to) {
    int[] row = rows.array(u);
    long closed = 0;
    for (int i = from; i < to; i++) {
      closed += closed(rows, row[i], row, rows.start(u), i);
      closed += closed(rows, row[i], row, i + 1, rows.end(u));
    }
    return closed;
  }

  private static long upwards(Rows rows, int u, int from, int to) {
    int[] row = rows.array(u);
    long closed = 0;
    for (int i = from; i < to; i++) {
      if (u < row[i]) {
        closed += closed(rows, row[i], row, i + 1, rows.end(u));
      }
    }
    return closed;
  }

  private static int closed(Rows rows, int v, int[] others, int from, int to) {
    return Intersection.binarySearch(others, from, to, rows.array(v), rows.start(v), rows.end(v));
  }
}
