package dev.tricover.internal.blocks;

import dev.tricover.internal.graph.BitWords;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;

/**
 * Counts on short rows that all fit in one array, where padding them would cost more than the
 * scans.
 *
 * <p>For each u, it marks the row of u, and scans the row of each v in it. Those rows lie anywhere
 * in memory, so a batch of them is first located and then fetched, each in a tight loop in which
 * the cache misses overlap.
 */
final class ShortRowCount {
  /** This many rows, once prefetched, stay in the cache until they are scanned. */
  private static final int BATCH = 256;

  /** The chunks, one after another: for each row its length, and then its labels. */
  private final int[] rows;

  /** For each label, the place of its row's length. */
  private final int[] places;

  private final int[] marks;
  private int[] located = new int[2 * BATCH];

  /** Only written, so that the loads are not optimised away. */
  int fetched;

  private ShortRowCount(int[] rows, int[] places) {
    this.rows = rows;
    this.places = places;
    this.marks = BitWords.forNumbersBelow(places.length);
  }

  /** Returns whether the copy of the rows takes at most so many bytes. */
  static boolean fits(StoredRows stored, long bytes) {
    long ints = stored.edgeCount() + 2L * stored.vertexCount();
    return ints <= Math.min(Rows.MAX_ARRAY, bytes / Integer.BYTES);
  }

  static long count(StoredRows stored, Team team) {
    int[] starts = new int[stored.chunks.size() + 1];
    for (int i = 1; i < starts.length; i++) {
      starts[i] = starts[i - 1] + stored.chunks.get(i - 1).rows().length();
    }
    int[] rows = new int[starts[starts.length - 1]];
    int[] places = new int[stored.vertexCount() + 1];
    team.forEachItem(
        starts.length - 1, (worker, i) -> copy(stored.chunks.get(i), rows, starts[i], places));
    PerWorker<ShortRowCount> workers = new PerWorker<>(team, () -> new ShortRowCount(rows, places));
    return team.sum(
        "Counting",
        starts.length - 1,
        1,
        (worker, i, unused) -> workers.get(worker).countRows(starts[i], starts[i + 1]));
  }

  private static void copy(RowChunk chunk, int[] rows, int start, int[] places) {
    chunk.rows().copyTo(rows, start);
    for (int label = chunk.first(), at = start; label < chunk.end(); at += 1 + rows[at]) {
      places[label++] = at;
    }
  }

  private long countRows(int from, int to) {
    long triangles = 0;
    for (int end; from < to; from = end) {
      end = fetch(from, to);
      triangles += countBatch(rows, located, marks, from, end);
    }
    return triangles;
  }

  /** Locates and prefetches the row of each v in the next batch of rows, and returns its end. */
  private int fetch(int from, int to) {
    int[] rows = this.rows;
    int end = from;
    while (end < to && end - from < BATCH) {
      end += 1 + rows[end];
    }
    int count = end - from;
    located = count <= located.length ? located : new int[count];
    int[] out = located;
    // Row lengths are looked up like labels: they are valid indices, and this spares a branch.
    for (int i = 0; i < count; i++) {
      out[i] = places[rows[from + i]];
    }
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += rows[out[i]];
    }
    // A row may reach into the next cache line.
    for (int i = 0; i < count; i++) {
      sum += rows[out[i] + rows[out[i]]];
    }
    fetched += sum;
    return end;
  }

  private static long countBatch(int[] rows, int[] located, int[] marks, int from, int to) {
    long triangles = 0;
    for (int u = from, end; u < to; u = end) {
      end = u + 1 + rows[u];
      for (int i = u + 1; i < end; i++) {
        marks[rows[i] >>> 5] |= 1 << rows[i];
      }
      for (int i = u + 1; i < end; i++) {
        int v = located[i - from];
        for (int at = v + rows[v]; at > v; at--) {
          int w = rows[at];
          triangles += marks[w >>> 5] >>> w & 1;
        }
      }
      for (int i = u + 1; i < end; i++) {
        marks[rows[i] >>> 5] = 0;
      }
    }
    return triangles;
  }
}
