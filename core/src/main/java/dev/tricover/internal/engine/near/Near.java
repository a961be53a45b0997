package dev.tricover.internal.engine.near;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.graph.VertexRanges;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;

/**
 * Finds each triangle u &gt; v &gt; w, by vertex number. For each u it takes the lower neighbours v
 * in ascending order, with the earlier ones marked, and probes the front of v's row for a marked w.
 *
 * <p>With rows this short, a loop costs more in its mispredicted exit than in work. So entries are
 * probed four at a time, and marks are not cleared after each u. They hold a one-byte stamp of u,
 * and are all cleared together before the stamps repeat.
 */
public final class Near {
  private static final int STAMPS = Byte.MAX_VALUE;
  private static final int GROUP = 4;

  /**
   * A row with this many times more entries than there are marked vertices is not scanned, but
   * searched for each of them. So no hub is scanned often.
   */
  private static final int SEARCH_FACTOR = 32;

  private final Rows rows;
  private final byte[] marks;

  private Near(Rows rows) {
    this.rows = rows;
    this.marks = new byte[rows.vertexCount()];
  }

  public static long count(Rows rows, Team team) {
    PerWorker<Near> workers = new PerWorker<>(team, () -> new Near(rows));
    return new VertexRanges(rows, team)
        .sum("Counting", (worker, from, to) -> workers.get(worker).countRange(from, to));
  }

  private long countRange(int from, int to) {
    long triangles = 0;
    for (int end; from < to; from = end) {
      end = Math.min(Math.min(to, rows.blockEnd(from)), from + STAMPS);
      int[] row = rows.array(from);
      for (int u = from; u < end; u++) {
        triangles += countAt(u, row, rows.start(u), rows.end(u), u - from + 1);
      }
      clear(row, rows.start(from), rows.end(end - 1));
    }
    return triangles;
  }

  private long countAt(int u, int[] row, int start, int end, int stamp) {
    long triangles = 0;
    for (int i = start + 1; i < end; i++) {
      int v = row[i];
      if (v > u) {
        break;
      }
      int last = row[i - 1];
      marks[last] = (byte) stamp;
      int[] other = rows.array(v);
      int at = rows.start(v);
      int lastIndex = rows.end(v) - 1;
      triangles += probe(other, at, lastIndex, stamp);
      if (other[Math.min(at + GROUP - 1, lastIndex)] < last) {
        triangles += probeRest(other, at + GROUP, lastIndex, row, start, i, stamp);
      }
    }
    return triangles;
  }

  private void clear(int[] row, int from, int to) {
    for (int i = from; i < to; i++) {
      marks[row[i]] = 0;
    }
  }

  /**
   * Counts the marks in a group of entries. The row's last entry, at {@code lastIndex}, stands in
   * for those beyond it. That is u or a higher vertex, and so has no mark.
   */
  private int probe(int[] row, int at, int lastIndex, int stamp) {
    return isMarked(row[at], stamp)
        + isMarked(row[Math.min(at + 1, lastIndex)], stamp)
        + isMarked(row[Math.min(at + 2, lastIndex)], stamp)
        + isMarked(row[Math.min(at + 3, lastIndex)], stamp);
  }

  /**
   * Counts the marks in the rest of v's row. The marked vertices are also listed in u's row, {@code
   * own}, so a long row can be searched for each of them.
   */
  private int probeRest(int[] row, int at, int lastIndex, int[] own, int from, int to, int stamp) {
    int hits = 0;
    if ((lastIndex - at) / SEARCH_FACTOR > to - from) {
      for (int i = from; i < to; i++) {
        hits += Arrays.binarySearch(row, at, lastIndex, own[i]) >= 0 ? 1 : 0;
      }
      return hits;
    }
    int last = own[to - 1];
    do {
      hits += probe(row, at, lastIndex, stamp);
      at += GROUP;
    } while (row[Math.min(at - 1, lastIndex)] < last);
    return hits;
  }

  private int isMarked(int w, int stamp) {
    return ((marks[w] ^ stamp) - 1) >>> 31;
  }
}
