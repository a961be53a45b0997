package dev.tricover.internal.measures;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;

/**
 * Counts the triangles at every edge, without atomic writes.
 *
 * <p>Each edge u–x is counted at x, the end that does not own it. With the neighbours of x marked,
 * a marked vertex y in the owned row of u closes a triangle, which adds one to u–x and one to y–x.
 * That finds every triangle at u–x: its third vertex owns its edge to u, and so to x, or u owns it.
 */
public final class EdgeSupport {
  /** Small, since a few hubs in a row hold much of the work. */
  private static final int GRAIN = 16;

  /** The sign of a vertex's cell marks it as a neighbour; the other bits count its triangles. */
  private static final int MARK = Integer.MIN_VALUE;

  private EdgeSupport() {}

  /** Returns the table of each edge's number of triangles. */
  public static Rows count(EdgeIndex edges, Team team) {
    int n = edges.rows().vertexCount();
    Rows support = edges.newTable(team);
    PerWorker<int[]> cells = new PerWorker<>(team, () -> new int[n]);
    team.forEach(
        "Counting at edges",
        n,
        Math.max(GRAIN, n >>> 12),
        (worker, from, to) -> {
          for (int x = from; x < to; x++) {
            if (edges.rows().degree(x) > Math.max(1, edges.owned().degree(x))) {
              team.checkCancelled();
              countAt(edges, x, cells.get(worker), support);
            }
          }
        });
    return support;
  }

  private static void countAt(EdgeIndex edges, int x, int[] cells, Rows support) {
    Rows owned = edges.owned();
    int[] row = edges.rows().array(x);
    int start = edges.rows().start(x);
    int end = edges.rows().end(x);
    for (int i = start; i < end; i++) {
      cells[row[i]] = MARK;
    }
    for (int i = start; i < end; i++) {
      int u = row[i];
      if (edges.owns(u, x)) {
        int closed = tally(owned.array(u), owned.start(u), owned.end(u), cells);
        cells[u] += closed;
      }
    }
    for (int i = start; i < end; i++) {
      int u = row[i];
      if (cells[u] != MARK && edges.owns(u, x)) {
        support.array(u)[edges.slot(u, x)] = cells[u] - MARK;
      }
      cells[u] = 0;
    }
  }

  /** Adds one to each marked cell of a row, and returns their number. */
  private static int tally(int[] row, int from, int to, int[] cells) {
    int marked = 0;
    for (int j = from; j < to; j++) {
      int y = row[j];
      int cell = cells[y];
      cells[y] = cell + (cell >>> 31);
      marked += cell >>> 31;
    }
    return marked;
  }
}
