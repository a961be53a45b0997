package dev.tricover.internal.engine.visit;

import dev.tricover.internal.graph.DerivedRows;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.graph.Stretches;
import dev.tricover.internal.order.Ranks;
import dev.tricover.internal.parallel.Team;

/**
 * Numbers the edges from 0, in a way that depends on the graph alone. Immutable.
 *
 * <p>Each edge is kept once, in the row of its larger label, and its id is its place in these
 * oriented rows. So the edges among the hubs, which most triangles use, have the smallest ids.
 */
public final class EdgeIds {
  private final Ranks ranks;
  private final Rows oriented;

  private EdgeIds(Ranks ranks, Rows oriented) {
    this.ranks = ranks;
    this.oriented = oriented;
  }

  public static EdgeIds of(Rows rows, Team team) {
    int n = rows.vertexCount();
    Ranks ranks = Ranks.of(rows, n, team);
    Stretches stretches = new Stretches(rows, team);
    int[] lengths = new int[n + 1];
    stretches.forEach(
        null,
        (worker, from, to) -> {
          for (int v = from; v < to; v++) {
            lengths[ranks.labels[v]] = countKept(rows, ranks.labels, v);
          }
        });
    Rows oriented = DerivedRows.allocate(lengths.length, label -> lengths[label], team);
    stretches.forEach(
        "Ordering",
        (worker, from, to) -> {
          for (int v = from; v < to; v++) {
            copyKept(rows, ranks.labels, v, oriented);
          }
        });
    return new EdgeIds(ranks, oriented);
  }

  /** Returns, for each label, the smaller labels among its neighbours, in their vertices' order. */
  public Rows oriented() {
    return oriented;
  }

  public int vertexCount() {
    return ranks.labels.length;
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
  public long id(int u, int v) {
    int keeper = Math.max(label(u), label(v));
    int other = keeper == label(u) ? v : u;
    int[] row = oriented.array(keeper);
    for (int low = oriented.start(keeper), high = oriented.end(keeper); low < high; ) {
      int middle = (low + high) >>> 1;
      int found = vertex(row[middle]);
      if (found == other) {
        return oriented.offset(keeper) + middle;
      }
      low = found < other ? middle + 1 : low;
      high = found < other ? high : middle;
    }
    throw new IllegalArgumentException("no edge joins " + u + " and " + v);
  }

  private static int countKept(Rows rows, int[] labels, int v) {
    int[] row = rows.array(v);
    int own = labels[v];
    int count = 0;
    for (int i = rows.start(v), end = rows.end(v); i < end; i++) {
      count += (labels[row[i]] - own) >>> 31;
    }
    return count;
  }

  private static void copyKept(Rows rows, int[] labels, int v, Rows oriented) {
    int[] row = rows.array(v);
    int own = labels[v];
    int[] out = oriented.array(own);
    for (int i = rows.start(v), at = oriented.start(own), end = oriented.end(own); at < end; i++) {
      int label = labels[row[i]];
      out[at] = label;
      at += (label - own) >>> 31;
    }
  }
}
