package dev.tricover.internal.measures;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Triangle centrality from the edges' supports, which give both t(v) and who shares a triangle.
 *
 * <p>Each edge is read at its owner, which credits both ends, so no slot is ever searched for.
 */
public final class Centrality {
  private static final int GRAIN = 256;

  /** What an edge with this support adds at one end, given its {@code other} end. */
  private interface Credit {
    long of(int other, int support);
  }

  private Centrality() {}

  public static double[] compute(Rows rows, Team team) {
    EdgeIndex edges = EdgeIndex.of(rows, team);
    Rows support = EdgeSupport.count(edges, team);
    // A triangle at v lies on two of its edges, so both sums are of 2t, not t.
    AtomicLongArray own = sumAtEnds(edges.owned(), support, (other, count) -> count, team);
    Credit neighbor = (other, count) -> (count > 0 ? 1 : 3) * own.getPlain(other);
    AtomicLongArray around = sumAtEnds(edges.owned(), support, neighbor, team);
    double[] scores = new double[rows.vertexCount()];
    long total = 0;
    for (int v = 0; v < scores.length; v++) {
      total += own.getPlain(v);
    }
    for (int v = 0; total > 0 && v < scores.length; v++) {
      scores[v] = (double) (own.getPlain(v) + around.getPlain(v)) / total;
    }
    return scores;
  }

  private static AtomicLongArray sumAtEnds(Rows owned, Rows support, Credit credit, Team team) {
    AtomicLongArray sums = new AtomicLongArray(owned.vertexCount());
    team.forEach(
        "Centrality",
        sums.length(),
        GRAIN,
        (worker, from, to) -> {
          for (int v = from; v < to; v++) {
            int[] others = owned.array(v);
            int[] counts = support.array(v);
            long sum = 0;
            for (int slot = owned.start(v), end = owned.end(v); slot < end; slot++) {
              sum += credit.of(others[slot], counts[slot]);
              add(sums, others[slot], credit.of(v, counts[slot]));
            }
            add(sums, v, sum);
          }
        });
    return sums;
  }

  private static void add(AtomicLongArray sums, int v, long amount) {
    if (amount != 0) {
      sums.getAndAdd(v, amount);
    }
  }
}
