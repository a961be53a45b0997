package dev.tricover.internal.engine.split;

import dev.tricover.internal.cover.BreadthFirst;
import dev.tricover.internal.graph.DerivedRows;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.graph.VertexRanges;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;

/**
 * Two sides with few edges within either: the even and the odd levels of a breadth-first search.
 *
 * <p>One stray edge near the root puts a whole subtree on the wrong side. Those vertices then share
 * a side with most of their neighbours, and are flipped. The count is exact for any two sides, so
 * flipping may stop early.
 */
final class Bipartition {
  /** Flipping runs on one thread, so it may read only one entry in this many. */
  private static final int FLIP_BUDGET = 32;

  private static final int PARITY_GRAIN = 1 << 14;

  /** The side, 0 or 1, of each vertex. */
  final byte[] sides;

  private final Rows rows;

  /** For each vertex, the neighbours on its own side. */
  private final int[] matches;

  private int[] misplaced = new int[64];
  private int misplacedCount;

  private Bipartition(Rows rows, int[] levels) {
    this.rows = rows;
    this.sides = new byte[levels.length];
    this.matches = levels;
  }

  static Bipartition of(Rows rows, Team team) {
    Bipartition sides = new Bipartition(rows, BreadthFirst.levels(rows, team));
    team.forEach(
        rows.vertexCount(), PARITY_GRAIN, (worker, from, to) -> sides.takeParities(from, to));
    new VertexRanges(rows, team).forEach(null, (worker, from, to) -> sides.countMatches(from, to));
    sides.flipMisplaced();
    return sides;
  }

  /** Returns the rows of the edges within a side. */
  Rows cover(Team team) {
    return DerivedRows.build(sides.length, v -> matches[v], this::copyMatches, team);
  }

  /** Sets the sides from the levels, which {@link #matches} still holds at this point. */
  private void takeParities(int from, int to) {
    for (int v = from; v < to; v++) {
      sides[v] = (byte) (matches[v] & 1);
    }
  }

  private void countMatches(int from, int to) {
    for (int v = from; v < to; v++) {
      int odd = sum(sides, rows.array(v), rows.start(v), rows.end(v));
      matches[v] = sides[v] == 1 ? odd : rows.degree(v) - odd;
      if (isMisplaced(v)) {
        noteMisplaced(v);
      }
    }
  }

  private static int sum(byte[] sides, int[] row, int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      sum += sides[row[i]];
    }
    return sum;
  }

  private boolean isMisplaced(int v) {
    return matches[v] > rows.degree(v) / 2;
  }

  private synchronized void noteMisplaced(int v) {
    if (misplacedCount == misplaced.length) {
      misplaced = Arrays.copyOf(misplaced, (int) Math.min(Rows.MAX_ARRAY, 2L * misplacedCount));
    }
    misplaced[misplacedCount++] = v;
  }

  private void flipMisplaced() {
    long budget = rows.entryCount() / FLIP_BUDGET;
    while (misplacedCount > 0 && budget > 0) {
      int v = misplaced[--misplacedCount];
      if (isMisplaced(v)) {
        flip(v);
        budget -= rows.degree(v);
      }
    }
  }

  private void flip(int v) {
    sides[v] = (byte) (sides[v] ^ 1);
    matches[v] = rows.degree(v) - matches[v];
    int[] row = rows.array(v);
    for (int i = rows.start(v), end = rows.end(v); i < end; i++) {
      int x = row[i];
      if (sides[x] != sides[v]) {
        matches[x]--;
      } else if (++matches[x] == rows.degree(x) / 2 + 1) {
        noteMisplaced(x);
      }
    }
  }

  private void copyMatches(int v, int[] out, int at) {
    int[] row = rows.array(v);
    for (int i = rows.start(v), end = at + matches[v]; at < end; i++) {
      out[at] = row[i];
      at += sides[row[i]] ^ sides[v] ^ 1;
    }
  }
}
