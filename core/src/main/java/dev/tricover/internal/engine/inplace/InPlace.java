package dev.tricover.internal.engine.inplace;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.graph.VertexRanges;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.SharedCounters;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Counts on the graph's own rows, for graphs whose rows are so short that a loop over one costs
 * more in mispredicted branches than in work.
 *
 * <p>A triangle u &lt; v &lt; w, by vertex number, has v and w near the end of u's row, and w near
 * the end of v's. Round j takes every u of a range that has more than j higher neighbours. There v
 * is the entry before the last j of u's row, and those j are compared with the last three entries
 * of v's row. So within a round all loops have one length. Where three entries do not decide, v's
 * row is searched, so a hub is slow only by a logarithm.
 */
public final class InPlace {
  /** Beyond this round, comparing every pair loses to searching. */
  private static final int LAST_PAIRED_ROUND = 8;

  private final Rows rows;
  private final SharedCounters.@Nullable Part tally;
  private final int[] vertices = new int[VertexRanges.MOST_VERTICES + 1];
  private final int[] toSearch = new int[VertexRanges.MOST_VERTICES];
  private int toSearchCount;
  private long triangles;

  private InPlace(Rows rows, SharedCounters.@Nullable Part tally) {
    this.rows = rows;
    this.tally = tally;
  }

  /** Counts the triangles, and credits each to its three vertices in {@code tally}, if given. */
  public static long count(Rows rows, @Nullable SharedCounters tally, Team team) {
    PerWorker<InPlace> workers =
        new PerWorker<>(team, () -> new InPlace(rows, tally == null ? null : tally.newPart()));
    return new VertexRanges(rows, team)
        .sum("Counting", (worker, from, to) -> workers.get(worker).countRange(from, to));
  }

  private long countRange(int from, int to) {
    triangles = 0;
    for (int end; from < to; from = end) {
      end = Math.min(to, rows.blockEnd(from));
      countInBlock(from, end, rows.array(from), rows.endOffset(from));
    }
    return triangles;
  }

  private void countInBlock(int from, int to, int[] row, int endOffset) {
    int count = firstRound(from, to, row, endOffset);
    for (int round = 1; count > 0; round++) {
      count = runRound(round, count, row, endOffset);
      for (int i = 0; i < toSearchCount; i++) {
        int u = toSearch[i];
        triangles += search(u, row, rows.end(u) - 1 - round, rows.end(u));
      }
    }
  }

  private int firstRound(int from, int to, int[] row, int endOffset) {
    int[] bounds = rows.bounds();
    int count = 0;
    for (int u = from, start = rows.start(from); u < to; u++) {
      int end = bounds[u + endOffset];
      vertices[count] = u;
      count += isHigher(row, start, end - 2, u);
      start = end;
    }
    return count;
  }

  /** Returns 1 if {@code index} is within the row and names a vertex above {@code u}, else 0. */
  private static int isHigher(int[] row, int start, int index, int u) {
    return ((u - row[Math.max(index, 0)]) & (start - 1 - index)) >>> 31;
  }

  /**
   * Runs one round on the listed vertices, and keeps those that take part in the next. A vertex u
   * goes to {@link #toSearch}, for a binary search, if the last three entries of v's row do not
   * decide it, or if it has a triangle that must be credited to its vertices.
   */
  private int runRound(int round, int count, int[] row, int endOffset) {
    int[] bounds = rows.bounds();
    int pairedRoundsLeft = LAST_PAIRED_ROUND - round;
    int credits = tally == null ? 0 : -1;
    int kept = 0;
    int deferred = 0;
    int found = 0;
    for (int i = 0; i < count; i++) {
      int u = vertices[i];
      int end = bounds[u + endOffset];
      int at = end - 1 - round;
      int v = row[at];
      int[] other = rows.array(v);
      int last = rows.end(v) - 1;
      int gap = gapBelow(row[at + 1], other, last);
      int hits = (gap - 1) >>> 31;
      if (round > 1 && pairedRoundsLeft >= 0) {
        hits += countInSuffix(row, at + 2, end, other, last);
      }
      if ((gap | pairedRoundsLeft | (-hits & credits)) < 0) {
        toSearch[deferred++] = u;
      } else {
        found += hits;
      }
      vertices[kept] = u;
      kept += isHigher(row, bounds[u + endOffset - 1], at - 1, u);
    }
    triangles += found;
    toSearchCount = deferred;
    return kept;
  }

  private static int countInSuffix(int[] row, int from, int to, int[] other, int last) {
    int hits = 0;
    do {
      hits += (gapBelow(row[from], other, last) - 1) >>> 31;
    } while (++from < to);
    return hits;
  }

  /**
   * Steps back from the end of a row past up to two entries above {@code w}, and returns w less the
   * entry reached: 0 if the row holds w, and negative if that is still open. The row holds an entry
   * below w, so no step leaves it.
   */
  private static int gapBelow(int w, int[] row, int last) {
    int at = last + ((w - row[last]) >> 31);
    at += (w - row[at]) >> 31;
    return w - row[at];
  }

  /** Counts the entries after {@code row[at]} that are its neighbours, by binary search. */
  private int search(int u, int[] row, int at, int end) {
    int v = row[at];
    int from = rows.firstAbove(v, v);
    return end - at - 1 <= rows.end(v) - from
        ? search(u, v, row, at + 1, end, rows.array(v), from, rows.end(v))
        : search(u, v, rows.array(v), from, rows.end(v), row, at + 1, end);
  }

  private int search(
      int u, int v, int[] shorter, int from, int to, int[] longer, int low, int high) {
    int found = 0;
    for (int i = from; i < to; i++) {
      if (Arrays.binarySearch(longer, low, high, shorter[i]) >= 0) {
        found++;
        credit(shorter[i], 1);
      }
    }
    credit(u, found);
    credit(v, found);
    return found;
  }

  private void credit(int vertex, int amount) {
    if (tally != null) {
      tally.add(vertex, amount);
    }
  }
}
