package dev.tricover.internal.measures;

import dev.tricover.internal.graph.DerivedRows;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;

/**
 * Gives every edge a place for a value, with no limit on their number.
 *
 * <p>An edge belongs to its end of smaller degree, its owner. A table of values is a {@link Rows}
 * with the shape of the owners' rows, and an edge's slot is an index into its owner's array there.
 * No vertex owns more than √(2m) edges, so a slot is found quickly, and the edges among the hubs,
 * which most triangles use, lie close together.
 */
public final class EdgeIndex {
  private static final int GRAIN = 512;

  private final Rows rows;
  private final Rows owned;

  private EdgeIndex(Rows rows, Rows owned) {
    this.rows = rows;
    this.owned = owned;
  }

  public static EdgeIndex of(Rows rows, Team team) {
    int[] lengths = new int[rows.vertexCount()];
    team.forEach(
        lengths.length,
        GRAIN,
        (worker, from, to) -> {
          for (int v = from; v < to; v++) {
            lengths[v] = countOwned(rows, v);
          }
        });
    DerivedRows.RowWriter writer = (worker, v, out, at) -> copyOwned(rows, v, out, at, lengths[v]);
    return new EdgeIndex(rows, DerivedRows.build(lengths.length, v -> lengths[v], writer, team));
  }

  /** Returns the rows of the graph. */
  public Rows rows() {
    return rows;
  }

  /** Returns, for each vertex, the other ends of the edges that it owns, in ascending order. */
  public Rows owned() {
    return owned;
  }

  /** Returns whether an edge between {@code u} and {@code v} would belong to {@code u}. */
  public boolean owns(int u, int v) {
    return rank(rows, u) < rank(rows, v);
  }

  /** Returns the slot of the edge from {@code owner} to {@code other}; negative without one. */
  public int slot(int owner, int other) {
    return Arrays.binarySearch(owned.array(owner), owned.start(owner), owned.end(owner), other);
  }

  /** Returns a table with a zero for every edge. */
  public Rows newTable(Team team) {
    return DerivedRows.allocate(owned.vertexCount(), owned::degree, team);
  }

  /**
   * Returns the value of the edge between {@code u} and {@code v}.
   *
   * @throws IllegalArgumentException if there is no such edge
   */
  public int value(Rows table, int u, int v) {
    int owner = owns(u, v) ? u : v;
    int slot = slot(owner, u ^ v ^ owner);
    if (slot < 0) {
      throw new IllegalArgumentException("no edge joins " + u + " and " + v);
    }
    return table.array(owner)[slot];
  }

  /** Orders the vertices by degree, and then by number. */
  static long rank(Rows rows, int v) {
    return (long) rows.degree(v) << 31 | v;
  }

  private static int countOwned(Rows rows, int v) {
    int[] row = rows.array(v);
    long rank = rank(rows, v);
    int count = 0;
    for (int i = rows.start(v), end = rows.end(v); i < end; i++) {
      count += (int) ((rank - rank(rows, row[i])) >>> 63);
    }
    return count;
  }

  private static void copyOwned(Rows rows, int v, int[] out, int at, int length) {
    int[] row = rows.array(v);
    long rank = rank(rows, v);
    for (int i = rows.start(v), k = at; k < at + length; i++) {
      out[k] = row[i];
      k += (int) ((rank - rank(rows, row[i])) >>> 63);
    }
  }
}
