package dev.tricover.internal.catalogue;

import dev.tricover.internal.graph.DerivedRows;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;
import java.util.stream.IntStream;

/** Copies of a graph under other vertex numbers, made on the calling thread. */
final class Relabelling {
  private Relabelling() {}

  /** Numbers the vertices by falling degree, and equals in their old order. */
  static Rows byFallingDegree(Rows rows, Team team) {
    int n = rows.vertexCount();
    int maxDegree = IntStream.range(0, n).map(rows::degree).max().orElse(0);
    int[] next = new int[maxDegree + 2];
    for (int v = 0; v < n; v++) {
      next[maxDegree - rows.degree(v) + 1]++;
    }
    for (int i = 1; i < next.length; i++) {
      next[i] += next[i - 1];
    }
    int[] order = new int[n];
    for (int v = 0; v < n; v++) {
      order[next[maxDegree - rows.degree(v)]++] = v;
    }
    return inOrder(rows, order, team);
  }

  /** Drops the vertices without edges, if they are the greater part; the rest keep their order. */
  static Rows withFewIsolated(Rows rows, Team team) {
    int[] kept = IntStream.range(0, rows.vertexCount()).filter(v -> rows.degree(v) > 0).toArray();
    return kept.length < rows.vertexCount() / 2 ? inOrder(rows, kept, team) : rows;
  }

  /** Each new vertex in turn adds itself to its neighbours' rows, which so come out sorted. */
  private static Rows inOrder(Rows rows, int[] order, Team team) {
    Rows copy = DerivedRows.allocate(order.length, v -> rows.degree(order[v]), team);
    int[] label = new int[rows.vertexCount()];
    int[] next = new int[order.length];
    for (int v = 0; v < order.length; v++) {
      label[order[v]] = v;
      next[v] = copy.start(v);
    }
    for (int u = 0; u < order.length; u++) {
      team.checkCancelled();
      int[] row = rows.array(order[u]);
      for (int i = rows.start(order[u]), end = rows.end(order[u]); i < end; i++) {
        int v = label[row[i]];
        copy.array(v)[next[v]++] = u;
      }
    }
    return copy;
  }
}
