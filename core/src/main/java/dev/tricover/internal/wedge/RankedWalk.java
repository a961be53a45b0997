package dev.tricover.internal.wedge;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;

/**
 * Counts the wedges u, w, v from one source in which v has the smallest label. Not thread-safe.
 *
 * <p>These rows are short, so clearing the counters would cost as much as the walk. Instead each
 * walk counts up from a <em>base</em> that no earlier one has passed.
 */
final class RankedWalk {
  /** The rows that are fetched together. They fit the first cache. */
  private static final int BATCH = 128;

  private final Rows rows;
  private final int[] labels;
  private final Rows oriented;
  private final Team team;
  private final int[] counters;
  private final int[] centres = new int[BATCH];
  private int base;
  private int ceiling;

  /** Only written, so that the loads are not optimised away. */
  int fetched;

  RankedWalk(Rows rows, int[] labels, Rows oriented, Team team) {
    this.rows = rows;
    this.labels = labels;
    this.oriented = oriented;
    this.team = team;
    this.counters = new int[oriented.vertexCount()];
  }

  /** Walks from the vertex u, and adds the pairs of its wedges that have the same target. */
  void run(int u, WideSum pairs) {
    if (ceiling >= Integer.MAX_VALUE - rows.degree(u)) {
      Arrays.fill(counters, 0);
      ceiling = 0;
    }
    base = ceiling;
    ceiling += rows.degree(u);
    for (int from = rows.start(u), end = rows.end(u), to; from < end; from = to) {
      team.checkCancelled();
      to = from + Math.min(BATCH, end - from);
      for (int i = 0, count = fetch(rows.array(u), from, to); i < count; i++) {
        int w = centres[i];
        pairs.add(countRow(oriented.array(w), oriented.start(w), oriented.end(w), labels[u]));
      }
    }
  }

  /** Returns the number of wedges to a label. */
  int count(int v) {
    return Math.max(0, counters[v] - base);
  }

  /**
   * Lists the neighbours w whose oriented rows are not empty, and reads their rows' ends. Neither
   * loop has a branch to mispredict, so their cache misses overlap.
   */
  private int fetch(int[] row, int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      int w = labels[row[i]];
      centres[count] = w;
      count += -oriented.degree(w) >>> 31;
    }
    int sum = 0;
    for (int i = 0; i < count; i++) {
      int w = centres[i];
      sum += oriented.array(w)[oriented.start(w)] + oriented.array(w)[oriented.end(w) - 1];
    }
    fetched = sum;
    return count;
  }

  /** Counts a row's entries below {@code limit}, and returns the sum of their counts before. */
  private long countRow(int[] row, int start, int end, int limit) {
    long sum = 0;
    int i = start;
    for (int v; i < end && (v = row[i]) < limit; i++) {
      int counter = Math.max(counters[v], base);
      counters[v] = counter + 1;
      sum += counter;
    }
    return sum - (long) base * (i - start);
  }
}
