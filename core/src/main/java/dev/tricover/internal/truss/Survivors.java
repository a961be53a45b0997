package dev.tricover.internal.truss;

import dev.tricover.internal.graph.DerivedRows;
import dev.tricover.internal.graph.EdgeInts;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.graph.Stretches;
import dev.tricover.internal.parallel.Team;

/**
 * Moves the live edges to a smaller copy of the graph, and their results back. Labels and ids keep
 * their order, and close their gaps.
 */
final class Survivors {
  /** A live edge's support, and minus the trussness of the others. */
  private final EdgeInts values;

  /** For each chunk of ids, the live edges before it; and then all of them. */
  private final long[] before;

  private final Team team;

  Survivors(EdgeInts values, Team team) {
    this.values = values;
    this.team = team;
    this.before = new long[values.chunkCount() + 1];
    values.forEachChunk(
        team,
        (worker, first, page, from, to) -> before[chunk(first) + 1] = countLive(page, from, to));
    for (int chunk = 1; chunk < before.length; chunk++) {
      before[chunk] += before[chunk - 1];
    }
  }

  /** Returns the oriented rows of the live edges, given those of all. */
  Rows rows(Rows all) {
    int n = all.vertexCount();
    int[] lengths = new int[n];
    int[] labels = new int[n];
    new Stretches(all, team)
        .forEach(
            null,
            (worker, from, to) -> {
              for (int u = from; u < to; u++) {
                lengths[u] = noteLive(all, u, labels);
              }
            });
    int[] old = new int[n];
    int count = 0;
    for (int u = 0; u < n; u++) {
      int isUsed = -(labels[u] | lengths[u]) >>> 31;
      old[count] = u;
      labels[u] = count;
      count += isUsed;
    }
    return DerivedRows.build(
        count,
        u -> lengths[old[u]],
        (worker, u, out, at) -> copyLive(all, old[u], labels, out, at, at + lengths[old[u]]),
        team);
  }

  /** Returns the supports of the live edges, by their new ids. */
  EdgeInts supports() {
    EdgeInts packed = new EdgeInts(before[before.length - 1]);
    values.forEachChunk(
        team,
        (worker, first, page, from, to) -> {
          int i = from;
          for (long id = before[chunk(first)], end = before[chunk(first) + 1]; id < end; i++) {
            packed.set(id, page[i]);
            id += ~page[i] >>> 31;
          }
        });
    return packed;
  }

  /** Gives the live edges their results, which come by their new ids, and returns those of all. */
  EdgeInts merge(EdgeInts results) {
    values.forEachChunk(
        team,
        (worker, first, page, from, to) -> {
          int i = from;
          for (long id = before[chunk(first)], end = before[chunk(first) + 1]; id < end; i++) {
            int isGone = page[i] >> 31;
            page[i] = (page[i] & isGone) | (results.get(id) & ~isGone);
            id += 1 + isGone;
          }
        });
    return values;
  }

  private static int chunk(long id) {
    return (int) (id >>> EdgeInts.CHUNK_BITS);
  }

  private static int countLive(int[] page, int from, int to) {
    int live = 0;
    for (int i = from; i < to; i++) {
      live += ~page[i] >>> 31;
    }
    return live;
  }

  /** Counts the live edges of a row, and sets {@code used} at the labels that they lead to. */
  private int noteLive(Rows all, int u, int[] used) {
    int[] row = all.array(u);
    long offset = all.offset(u);
    int live = 0;
    for (int i = all.start(u), end = all.end(u); i < end; i++) {
      int isLive = ~values.get(offset + i) >>> 31;
      if (isLive > used[row[i]]) {
        used[row[i]] = 1;
      }
      live += isLive;
    }
    return live;
  }

  private void copyLive(Rows all, int u, int[] labels, int[] out, int from, int to) {
    int[] row = all.array(u);
    long offset = all.offset(u);
    for (int i = all.start(u), at = from; at < to; i++) {
      out[at] = labels[row[i]];
      at += ~values.get(offset + i) >>> 31;
    }
  }
}
