package dev.tricover.internal.engine;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Counts on the graph's own rows, for graphs whose rows are so short that a loop over one costs
 * more in mispredicted branches than in work.
 *
 * <p>A triangle u &lt; v &lt; w has v and w near the end of u's row, and w near the end of v's.
 * Round j takes every u of a range that has more than j higher neighbours, and compares the last j
 * of them with the last four entries of the one before. Within a round all loops have one length. A
 * row that these four do not cover is searched, so a hub is slow only by a logarithm.
 */
final class InPlace {
  private static final int TAIL = 4;

  /** Beyond this round, comparing every pair loses to searching. */
  private static final int LAST_PAIRED_ROUND = 8;

  private final Rows rows;
  private final Tally.@Nullable Part tally;
  private final int[] vertices = new int[Stretches.MOST_VERTICES + 1];
  private long triangles;

  private InPlace(Rows rows, Tally.@Nullable Part tally) {
    this.rows = rows;
    this.tally = tally;
  }

  /** Counts the triangles, and credits each to its three vertices in {@code tally}, if given. */
  static long count(Rows rows, @Nullable Tally tally, Team team) {

    InPlace[] workers = new InPlace[team.size()];
    return new Stretches(rows, team)
        .sum(
            "Counting",
            (worker, from, to) -> {
              if (workers[worker] == null) {
                workers[worker] = new InPlace(rows, tally == null ? null : tally.partOf(worker));
              }
              return workers[worker].countRange(from, to);
            });
  }

  private long countRange(int from, int to) {
    triangles = 0;
    int count = firstRound(from, to);
    for (int round = 1; count > 0; round++) {
      count = playRound(round, count);
    }
    return triangles;
  }

  private int firstRound(int from, int to) {
    int count = 0;
    for (int u = from; u < to; u++) {
      vertices[count] = u;
      count += isHigher(rows.array(u), rows.start(u), rows.end(u) - 2, u);
    }
    return count;
  }

  /** Returns 1 if {@code index} is within the row and names a vertex above {@code u}, else 0. */
  private static int isHigher(int[] row, int start, int index, int u) {
    return ((u - row[Math.max(index, 0)]) & (start - 1 - index)) >>> 31;
  }

  /** Plays one round on the listed vertices, and keeps those that are in the next. */
  private int playRound(int round, int count) {
    int kept = 0;
    long found = 0;
    for (int i = 0; i < count; i++) {
      int u = vertices[i];
      int[] row = rows.array(u);
      int end = rows.end(u);
      int at = end - 1 - round;
      found += closeWedges(u, row, at, end);
      vertices[kept] = u;
      kept += isHigher(row, rows.start(u), at - 1, u);
    }
    triangles += found;
    return kept;
  }

  /** Counts the entries after {@code row[at]} that are neighbours of {@code row[at]}. */
  private int closeWedges(int u, int[] row, int at, int end) {
    int v = row[at];
    int[] other = rows.array(v);
    int first = rows.start(v);
    int last = rows.end(v) - 1;
    int w3 = other[Math.max(first, last - 3)];
    boolean tailFallsShort = ((row[at + 1] - w3) & (first + TAIL - 1 - last)) < 0;
    if (tailFallsShort || end - at > LAST_PAIRED_ROUND) {
      return search(u, row, at, end);
    }
    int w2 = other[Math.max(first, last - 2)];
    int w1 = other[Math.max(first, last - 1)];
    int w0 = other[last];
    int found = 0;
    int i = at + 1;
    do {
      int w = row[i];
      found += ((w ^ w0) - 1 | (w ^ w1) - 1 | (w ^ w2) - 1 | (w ^ w3) - 1) >>> 31;
    } while (++i < end);
    return tally != null && found > 0 ? search(u, row, at, end) : found;
  }

  /** As {@link #closeWedges}, by looking for the shorter list's entries in the longer. */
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
