package dev.tricover.internal.measures;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.order.DegreeOrder;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Triangle centrality from t(v), the triangles at each vertex.
 *
 * <p>Call two neighbours <em>apart</em> if they share no triangle. With T triangles in all, 3T
 * times the centrality of v is t(v), plus t of all its neighbours, plus twice t of those that are
 * apart from v. So the search at an edge ends at its first triangle. The end with the longer row
 * marks that row, and the shorter one is scanned.
 */
public final class Centrality {
  /** Small, since a few hubs in a row hold much of the work. */
  private static final int GRAIN = 16;

  /** The rows of this many neighbours are fetched before any is searched. */
  private static final int BATCH = 256;

  private final Rows rows;
  private final long[] triangles;
  private final AtomicLongArray sums;
  private final long[] marks;
  private final int[] batch = new int[BATCH];

  /** Only written, so that the loads are not optimised away. */
  int fetched;

  private Centrality(Rows rows, long[] triangles, AtomicLongArray sums) {
    this.rows = rows;
    this.triangles = triangles;
    this.sums = sums;
    this.marks = new long[(rows.vertexCount() >>> 6) + 1];
  }

  /** Returns each vertex's centrality, given the {@code triangles} at each and their total. */
  public static double[] compute(Rows rows, long[] triangles, long total, Team team) {
    double[] scores = new double[rows.vertexCount()];
    if (total == 0) {
      return scores;
    }
    AtomicLongArray sums = new AtomicLongArray(scores.length);
    PerWorker<Centrality> workers =
        new PerWorker<>(team, () -> new Centrality(rows, triangles, sums));
    team.forEach(
        "Centrality",
        scores.length,
        Math.max(GRAIN, scores.length >>> 12),
        (worker, from, to) -> {
          for (int v = from; v < to; v++) {
            team.checkCancelled();
            workers.get(worker).addAt(v);
          }
        });
    for (int v = 0; v < scores.length; v++) {
      scores[v] = sums.getPlain(v) / (3.0 * total);
    }
    return scores;
  }

  private void addAt(int v) {
    int[] row = rows.array(v);
    long around = 0;
    for (int i = rows.start(v), end = rows.end(v); i < end; i++) {
      around += triangles[row[i]];
    }
    if (triangles[v] == 0) {
      sums.getAndAdd(v, 3 * around);
      return;
    }
    flipMarks(row, rows.start(v), rows.end(v));
    long apart = 0;
    for (int from = rows.start(v), end = rows.end(v), to; from < end; from = to) {
      to = from + Math.min(BATCH, end - from);
      apart += findApart(v, choose(v, row, from, to));
    }
    flipMarks(row, rows.start(v), rows.end(v));
    sums.getAndAdd(v, triangles[v] + around + 2 * apart);
  }

  private void flipMarks(int[] row, int from, int to) {
    for (int i = from; i < to; i++) {
      marks[row[i] >>> 6] ^= 1L << row[i];
    }
  }

  /** Lists the neighbours that have triangles and shorter rows, and returns their number. */
  private int choose(int v, int[] row, int from, int to) {
    int own = DegreeOrder.classOf(rows.degree(v));
    int count = 0;
    for (int i = from; i < to; i++) {
      int u = row[i];
      batch[count] = u;
      count +=
          DegreeOrder.precedes(v, own, u, DegreeOrder.classOf(rows.degree(u)))
              & (int) (-triangles[u] >>> 63);
    }
    return count;
  }

  /** Credits the listed vertices that share no triangle with v, and returns the sum of their t. */
  private long findApart(int v, int count) {
    for (int i = 0; i < count; i++) {
      fetched += rows.array(batch[i])[rows.start(batch[i])];
    }
    long apart = 0;
    for (int i = 0; i < count; i++) {
      int u = batch[i];
      if (!hasMark(rows.array(u), rows.start(u), rows.end(u))) {
        apart += triangles[u];
        sums.getAndAdd(u, 2 * triangles[v]);
      }
    }
    return apart;
  }

  private boolean hasMark(int[] row, int from, int to) {
    for (int i = from; i < to; i++) {
      if ((marks[row[i] >>> 6] >>> row[i] & 1) != 0) {
        return true;
      }
    }
    return false;
  }
}
