package dev.tricover.internal.truss;

import dev.tricover.internal.engine.visit.OrientedEdges;
import dev.tricover.internal.graph.DerivedRows;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;
import org.jspecify.annotations.Nullable;

/** All neighbours of each label, with the edges that lead to them. */
final class Adjacency {
  /** {@link #largerEnds} holds one edge in 2^SAMPLE_BITS, and {@link #largerEnd} scans on. */
  private static final int SAMPLE_BITS = 3;

  final OrientedEdges edges;

  /**
   * For each label, pairs of a neighbour and the edge's id: first the smaller labels, and then the
   * larger ones in ascending order.
   */
  final Rows rows;

  private final int[] largerEnds;
  private final @Nullable HubRow[] hubRows;

  /** Enters each edge at both ends, by a counting sort in stripes of equally many edges. */
  Adjacency(OrientedEdges edges, Team team) {
    int n = edges.labelLimit();
    int m = edges.edgeCount();
    // A stripe needs a counter for each label.
    int stripe = m / (int) Math.min(team.size(), 1 + 2L * m / n) + 1;
    int[][] cursors = new int[(m - 1) / stripe + 1][];
    this.edges = edges;
    this.largerEnds = new int[(m >>> SAMPLE_BITS) + 1];
    team.forEach(
        m,
        stripe,
        (worker, from, to) -> {
          cursors[from / stripe] = new int[n];
          count(
              edges.starts[edges.firstRowFrom(from)],
              edges.starts[edges.firstRowFrom(to)],
              cursors[from / stripe]);
        });
    this.rows =
        DerivedRows.allocate(n, v -> Math.multiplyExact(2, outDegree(v) + sum(cursors, v)), team);
    team.forEach(n, 1 << 12, (worker, from, to) -> toStarts(cursors, from, to));
    team.forEach(
        m,
        stripe,
        (worker, from, to) -> {
          for (int u = edges.firstRowFrom(from), end = edges.firstRowFrom(to); u < end; u++) {
            team.checkCancelled();
            deal(u, cursors[from / stripe]);
          }
        });
    this.hubRows = new HubRow[HubRow.affordable(edges)];
    team.forEach(
        hubRows.length,
        4,
        (worker, from, to) -> {
          for (int v = from; v < to; v++) {
            hubRows[v] = rows.degree(v) < 2 * HubRow.LEAST_DEGREE ? null : new HubRow(rows, v);
          }
        });
  }

  int outDegree(int v) {
    return edges.starts[v + 1] - edges.starts[v];
  }

  int largerEnd(int id) {
    int u = largerEnds[id >>> SAMPLE_BITS];
    while (edges.starts[u + 1] <= id) {
      u++;
    }
    return u;
  }

  @Nullable HubRow hubRow(int v) {
    return v < hubRows.length ? hubRows[v] : null;
  }

  private void count(int from, int to, int[] counts) {
    int[] smallerEnds = edges.smallerEnds;
    for (int id = from; id < to; id++) {
      counts[smallerEnds[id]]++;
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
      int at = rows.start(v) + 2 * outDegree(v);
      for (int[] stripe : counts) {
        int count = stripe[v];
        stripe[v] = at;
        at += 2 * count;
      }
    }
  }

  private void deal(int u, int[] cursors) {
    int[] own = rows.array(u);
    int at = rows.start(u);
    for (int id = edges.starts[u], end = edges.starts[u + 1]; id < end; id++) {
      int v = edges.smallerEnds[id];
      int[] other = rows.array(v);
      int cursor = cursors[v];
      cursors[v] = cursor + 2;
      other[cursor + 1] = id;
      other[cursor] = u;
      own[at++] = v;
      own[at++] = id;
      if ((id & (1 << SAMPLE_BITS) - 1) == 0) {
        largerEnds[id >>> SAMPLE_BITS] = u;
      }
    }
  }
}
