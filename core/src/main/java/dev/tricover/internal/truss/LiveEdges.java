package dev.tricover.internal.truss;

import dev.tricover.internal.engine.visit.OrientedEdges;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;

/**
 * Moves the live edges to a smaller copy of the graph, and their results back. Labels and ids are
 * renumbered without gaps, in the same order.
 */
final class LiveEdges {
  private static final int CHUNK = 1 << 12;

  /** By id: the support of a live edge, and the negated trussness of one that is gone. */
  private final int[] values;

  /** For each chunk of ids, the live edges before it; and then all of them. */
  private final int[] before;

  private final Team team;

  LiveEdges(int[] values, Team team) {
    this.values = values;
    this.team = team;
    this.before = new int[(values.length - 1) / CHUNK + 2];
    team.forEach(
        values.length, CHUNK, (worker, from, to) -> before[from / CHUNK + 1] = countLive(from, to));
    for (int chunk = 1; chunk < before.length; chunk++) {
      before[chunk] += before[chunk - 1];
    }
  }

  /** Returns the live ones of these edges. */
  OrientedEdges edges(OrientedEdges all) {
    int n = all.labelLimit();
    int[] lengths = new int[n + 1];
    int[] labels = new int[n];
    int[] smallerEnds = pack(all.smallerEnds);
    team.forEach(
        smallerEnds.length, CHUNK, (worker, from, to) -> markUsed(smallerEnds, from, to, labels));
    all.forEachRange(
        null,
        team,
        (worker, from, to) -> {
          for (int u = from; u < to; u++) {
            lengths[u + 1] = countLive(all.starts[u], all.starts[u + 1]);
          }
        });
    int count = 0;
    for (int u = 0; u < n; u++) {
      int isUsed = -(labels[u] | lengths[u + 1]) >>> 31;
      lengths[count + 1] = lengths[u + 1];
      labels[u] = count;
      count += isUsed;
    }
    team.forEach(
        smallerEnds.length, CHUNK, (worker, from, to) -> relabel(smallerEnds, from, to, labels));
    return new OrientedEdges(Arrays.copyOf(lengths, count + 1), smallerEnds);
  }

  /** Returns the entries of the live edges, by their new ids. */
  int[] pack(int[] byId) {
    int[] packed = new int[before[before.length - 1]];
    team.forEach(
        values.length,
        CHUNK,
        (worker, from, to) -> {
          for (int old = from, id = before[from / CHUNK], end = before[from / CHUNK + 1];
              id < end;
              old++) {
            packed[id] = byId[old];
            id += ~values[old] >>> 31;
          }
        });
    return packed;
  }

  /** Gives the live edges their results, which come by their new ids, and returns those of all. */
  int[] merge(int[] results) {
    team.forEach(
        values.length,
        CHUNK,
        (worker, from, to) -> {
          for (int old = from, id = before[from / CHUNK], end = before[from / CHUNK + 1];
              id < end;
              old++) {
            int isGone = values[old] >> 31;
            values[old] = (values[old] & isGone) | (results[id] & ~isGone);
            id += 1 + isGone;
          }
        });
    return values;
  }

  private int countLive(int from, int to) {
    int live = 0;
    for (int id = from; id < to; id++) {
      live += ~values[id] >>> 31;
    }
    return live;
  }

  /** Reads before it writes, so that the workers do not fight over the hubs' cache lines. */
  private static void markUsed(int[] smallerEnds, int from, int to, int[] used) {
    for (int id = from; id < to; id++) {
      if (used[smallerEnds[id]] == 0) {
        used[smallerEnds[id]] = 1;
      }
    }
  }

  private static void relabel(int[] smallerEnds, int from, int to, int[] labels) {
    for (int id = from; id < to; id++) {
      smallerEnds[id] = labels[smallerEnds[id]];
    }
  }
}
