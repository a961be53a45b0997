package dev.tricover.internal.truss;

import dev.tricover.internal.graph.DerivedRows;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * All neighbours of each label, with the edges that lead to them.
 *
 * <p>An edge's <em>slot</em> is its index in the array of the oriented row that keeps it.
 */
final class Adjacency {
  /** One label in {@link #keepers} stands for 2 to this many edges. */
  private static final int KEEPER_BITS = 3;

  /** The smaller labels among the neighbours, which are the oriented rows. */
  final Rows out;

  /** The larger ones, in ascending order, and the slots of the edges to them. */
  final Rows in;

  final Rows inSlots;

  private final int[] keepers;
  private final @Nullable HubRow[] hubRows;

  Adjacency(Rows out, Team team) {
    int n = out.vertexCount();
    int[] stripes = stripes(out, team);
    int[][] cursors = new int[stripes.length - 1][];
    this.out = out;
    this.keepers = new int[Math.toIntExact((out.entryCount() >>> KEEPER_BITS) + 1)];
    team.forEach(
        cursors.length,
        1,
        (worker, s, next) -> {
          cursors[s] = new int[n];
          for (int u = stripes[s]; u < stripes[next]; u++) {
            count(u, cursors[s]);
          }
        });
    this.in = DerivedRows.allocate(n, v -> sum(cursors, v), team);
    this.inSlots = DerivedRows.allocate(n, in::degree, team);
    team.forEach(n, 1 << 12, (worker, from, to) -> toStarts(cursors, from, to));
    team.forEach(
        cursors.length,
        1,
        (worker, s, next) -> {
          for (int u = stripes[s]; u < stripes[next]; u++) {
            team.checkCancelled();
            deal(u, cursors[s]);
          }
        });
    this.hubRows = new HubRow[HubRow.affordable(out)];
    team.forEach(
        hubRows.length,
        4,
        (worker, from, to) -> {
          for (int v = from; v < to; v++) {
            hubRows[v] = degree(v) < HubRow.LEAST_DEGREE ? null : new HubRow(this, v);
          }
        });
  }

  int degree(int v) {
    return out.degree(v) + in.degree(v);
  }

  /** Returns the id of the edge between u and v, given its slot. */
  long id(int u, int v, int slot) {
    return out.offset(Math.max(u, v)) + slot;
  }

  /** Returns the label whose oriented row keeps an edge. */
  int keeper(long id) {
    int u = keepers[(int) (id >>> KEEPER_BITS)];
    while (out.offset(u) + out.end(u) <= id) {
      u++;
    }
    return u;
  }

  @Nullable HubRow hubRow(int v) {
    return v < hubRows.length ? hubRows[v] : null;
  }

  /** Cuts the labels into stripes of equally many edges. Each stripe needs a counter per label. */
  private static int[] stripes(Rows out, Team team) {
    int count = (int) Math.min(team.size(), 1 + 2 * out.entryCount() / out.vertexCount());
    long[] places = new long[count];
    for (int s = 0; s < count; s++) {
      places[s] = out.entryCount() / count * s;
    }
    int[] stripes = Arrays.copyOf(out.ownersOf(places), count + 1);
    stripes[count] = out.vertexCount();
    return stripes;
  }

  private void count(int u, int[] counts) {
    int[] row = out.array(u);
    for (int i = out.start(u), end = out.end(u); i < end; i++) {
      counts[row[i]]++;
    }
    long step = 1 << KEEPER_BITS;
    for (long id = (out.place(u) + step - 1) & -step;
        id < out.place(u) + out.degree(u);
        id += step) {
      keepers[(int) (id >>> KEEPER_BITS)] = u;
    }
  }

  private static int sum(int[][] counts, int v) {
    int sum = 0;
    for (int[] stripe : counts) {
      sum += stripe[v];
    }
    return sum;
  }

  private void toStarts(int[][] counts, int from, int to) {
    for (int v = from; v < to; v++) {
      int at = in.start(v);
      for (int[] stripe : counts) {
        at += stripe[v];
        stripe[v] = at - stripe[v];
      }
    }
  }

  private void deal(int u, int[] cursors) {
    int[] row = out.array(u);
    for (int slot = out.start(u), end = out.end(u); slot < end; slot++) {
      int v = row[slot];
      int at = cursors[v]++;
      in.array(v)[at] = u;
      inSlots.array(v)[at] = slot;
    }
  }
}
