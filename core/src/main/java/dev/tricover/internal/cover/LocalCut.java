package dev.tricover.internal.cover;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;

/**
 * Two-colours a graph so that no vertex has the colour of most of its neighbours: a locally largest
 * cut.
 *
 * <p>It starts from the parity of the breadth-first levels, which gives the search's own cover, and
 * flips such vertices until none is left. Each flip shrinks the cover. At the end at most half of
 * each vertex's edges are in it, so c ≤ 0.5. The flips run on one thread, in a fixed order, and
 * read only the flipped rows.
 */
public final class LocalCut {
  private final Rows rows;
  private final int[] colors;

  /** The neighbours of each vertex that match its colour. */
  private final int[] matches;

  /** A ring of the vertices that may need a flip, each at most once. */
  private final int[] waiting;

  private final boolean[] isWaiting;
  private int head;
  private int size;

  private LocalCut(Rows rows, int[] colors, Team team) {
    this.rows = rows;
    this.colors = colors;
    this.matches = HorizontalEdges.degrees(rows, colors, team);
    this.waiting = new int[colors.length];
    this.isWaiting = new boolean[colors.length];
  }

  /** Returns the colour of each vertex, 0 or 1. */
  public static int[] colors(Rows rows, Team team) {
    int[] colors = BreadthFirst.levels(rows, team);
    for (int v = 0; v < colors.length; v++) {
      colors[v] &= 1;
    }
    new LocalCut(rows, colors, team).flipAll(team);
    return colors;
  }

  private void flipAll(Team team) {
    for (int v = 0; v < colors.length; v++) {
      offer(v);
    }
    while (size > 0) {
      team.checkCancelled();
      int v = waiting[head];
      head = (head + 1) % waiting.length;
      size--;
      isWaiting[v] = false;
      if (matchesMost(v)) {
        flip(v);
      }
    }
  }

  private void flip(int v) {
    colors[v] ^= 1;
    matches[v] = rows.degree(v) - matches[v];
    int[] row = rows.array(v);
    for (int i = rows.start(v), end = rows.end(v); i < end; i++) {
      int w = row[i];
      if (colors[w] == colors[v]) {
        matches[w]++;
        offer(w);
      } else {
        matches[w]--;
      }
    }
  }

  private void offer(int v) {
    if (!isWaiting[v] && matchesMost(v)) {
      isWaiting[v] = true;
      waiting[(int) (((long) head + size++) % waiting.length)] = v;
    }
  }

  private boolean matchesMost(int v) {
    return matches[v] > rows.degree(v) / 2;
  }
}
