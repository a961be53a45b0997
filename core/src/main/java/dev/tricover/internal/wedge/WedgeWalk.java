package dev.tricover.internal.wedge;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Counts the wedges from one source to each target. Not thread-safe.
 *
 * <p>A walk is first {@link #plan planned} as <em>spans</em>: the part of each neighbour's row that
 * is to be read. They are then counted, and later serve to clear the counters.
 */
final class WedgeWalk {
  /** Stands for no limit. */
  static final int ALL = Integer.MAX_VALUE;

  /** Filling this many counters costs about as much as clearing one that a row names. */
  private static final int FILL_RATIO = 12;

  private final Rows rows;
  private final Team team;
  private final @Nullable NeighborWeights weights;

  /** For each target, its wedges, and with weights their sum. Callers may change any but a 0. */
  final int[] counts;

  final double[] sums;

  /** The targets whose count reached the goal, in the order in which it did. */
  final int[] found;

  int size;
  private boolean foundAll = true;

  // The spans, none of which is empty, and their total length.
  int[] centres = new int[0];
  int[] starts = new int[0];
  int[] ends = new int[0];
  int spans;
  long entries;

  /** The least and the greatest target in the spans. */
  private int lowest;

  private int highest;

  WedgeWalk(Rows rows, @Nullable NeighborWeights weights, Team team) {
    this.rows = rows;
    this.team = team;
    this.weights = weights;
    this.counts = new int[rows.vertexCount()];
    this.sums = new double[weights == null ? 0 : Math.multiplyExact(2, counts.length)];
    this.found = new int[counts.length + 1];
  }

  /** Returns the number of wedges that begin at u. */
  static long wedges(Rows rows, int u) {
    int[] row = rows.array(u);
    long wedges = 0;
    for (int i = rows.start(u), end = rows.end(u); i < end; i++) {
      wedges += rows.degree(row[i]) - 1;
    }
    return wedges;
  }

  /**
   * Forgets the last walk, and plans one from u to the targets {@code from} (inclusive) to {@code
   * to} (exclusive), u included.
   *
   * @param maxDegree neighbours of higher degree are left out
   * @param maxEntries the most targets to take from one row
   */
  void plan(int u, int from, int to, int maxDegree, int maxEntries) {
    clear();
    if (centres.length < rows.degree(u)) {
      centres = new int[rows.degree(u)];
      starts = new int[centres.length];
      ends = new int[centres.length];
    }
    int[] neighbours = rows.array(u);
    for (int i = rows.start(u), last = rows.end(u); i < last; i++) {
      int w = neighbours[i];
      if (rows.degree(w) <= maxDegree) {
        int start = from == 0 ? rows.start(w) : rows.firstAbove(w, from - 1);
        int end = to == counts.length ? rows.end(w) : rows.firstAbove(w, to - 1);
        if (start < end) {
          addSpan(w, start, start + Math.min(end - start, maxEntries));
        }
      }
    }
  }

  /** Counts the spans, and finds the targets that reach a goal: none for 0, all with weights. */
  void count(int goal) {
    foundAll = goal == 1 || weights != null;
    for (int span = 0; span < spans; span++) {
      team.checkCancelled();
      int w = centres[span];
      if (foundAll) {
        countAndFindAll(rows.array(w), starts[span], ends[span]);
      } else if (goal == 0) {
        countOnly(rows.array(w), starts[span], ends[span]);
      } else {
        countAndFindFew(rows.array(w), starts[span], ends[span], goal);
      }
      if (weights != null) {
        weigh(rows.array(w), starts[span], ends[span], weights.high(w), weights.low(w));
      }
    }
  }

  /**
   * Returns the place of the first entry in a row's range whose count is at least {@code least}, or
   * {@code end}. Entries from {@code tiesEnd} on need one more.
   */
  int seek(int[] row, int start, int end, int least, int tiesEnd) {
    for (int i = start; i < end; i++) {
      if (counts[row[i]] > least + ((row[i] - tiesEnd) >> 31)) {
        return i;
      }
    }
    return end;
  }

  private void clear() {
    if (foundAll) {
      clear(found, 0, size);
      for (int i = 0; weights != null && i < size; i++) {
        NeighborWeights.set(sums, found[i], 0);
      }
    } else if (spans > 0 && highest - lowest < FILL_RATIO * entries) {
      Arrays.fill(counts, lowest, highest + 1, 0);
    } else {
      for (int span = 0; span < spans; span++) {
        clear(rows.array(centres[span]), starts[span], ends[span]);
      }
    }
    foundAll = true;
    size = 0;
    spans = 0;
    entries = 0;
    lowest = counts.length;
    highest = -1;
  }

  private void addSpan(int w, int start, int end) {
    // Reading both ends also fetches them, while the misses of several rows can overlap.
    lowest = Math.min(lowest, rows.array(w)[start]);
    highest = Math.max(highest, rows.array(w)[end - 1]);
    entries += end - start;
    centres[spans] = w;
    starts[spans] = start;
    ends[spans++] = end;
  }

  private void clear(int[] row, int start, int end) {
    for (int i = start; i < end; i++) {
      counts[row[i]] = 0;
    }
  }

  private void countOnly(int[] row, int start, int end) {
    for (int i = start; i < end; i++) {
      counts[row[i]]++;
    }
  }

  private void countAndFindFew(int[] row, int start, int end, int goal) {
    for (int i = start; i < end; i++) {
      if (++counts[row[i]] == goal) {
        found[size++] = row[i];
      }
    }
  }

  /** Has no branch, since half of the entries may be new. */
  private void countAndFindAll(int[] row, int start, int end) {
    int next = size;
    for (int i = start; i < end; i++) {
      int v = row[i];
      found[next] = v;
      next += (counts[v]++ - 1) >>> 31;
    }
    size = next;
  }

  private void weigh(int[] row, int start, int end, double high, double low) {
    for (int i = start; i < end; i++) {
      NeighborWeights.add(sums, row[i], high, low);
    }
  }
}
