package dev.tricover.internal.traffic;

import dev.tricover.internal.graph.Degrees;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;
import java.util.function.IntUnaryOperator;

/** Counts the wedges, or paths of two edges, that a wedge checker would send. */
public final class Wedges {
  private static final int GRAIN = 1 << 10;

  private Wedges() {}

  /** Returns Σ C(d, 2) over all vertices. */
  public static long all(Rows rows, Team team) {
    return sumOfPairs(rows, team, rows::degree);
  }

  /** Returns the wedges whose centre is the first of the three by degree, then number. */
  public static long ordered(Rows rows, Team team) {
    return sumOfPairs(rows, team, v -> laterNeighbors(rows, v));
  }

  private static long sumOfPairs(Rows rows, Team team, IntUnaryOperator arms) {
    return team.sum(
        rows.vertexCount(),
        GRAIN,
        (worker, from, to) -> {
          long pairs = 0;
          for (int v = from; v < to; v++) {
            pairs += Degrees.wedges(arms.applyAsInt(v));
          }
          return pairs;
        });
  }

  private static int laterNeighbors(Rows rows, int v) {
    int[] row = rows.array(v);
    int degree = rows.degree(v);
    int later = 0;
    for (int i = rows.start(v), end = rows.end(v); i < end; i++) {
      int other = rows.degree(row[i]);
      later += other > degree || (other == degree && row[i] > v) ? 1 : 0;
    }
    return later;
  }
}
