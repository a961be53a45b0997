package dev.tricover.internal.engine.byid;

import dev.tricover.internal.graph.BitWords;
import dev.tricover.internal.graph.Prefetcher;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.graph.VertexRanges;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;

/**
 * Counts on the graph's own rows, for graphs whose degrees are so even that ranking gains nothing.
 *
 * <p>Finds each triangle u &gt; v &gt; w, by vertex number. For each u it takes the lower
 * neighbours v in ascending order, with the earlier ones marked, and scans the front of v's row for
 * a marked w. Those rows lie anywhere in memory, so a batch of them is first located and then
 * prefetched, each in a tight loop in which the cache misses overlap.
 */
public final class ById {
  /** These rows, once fetched, stay in the first two cache levels until they are scanned. */
  private static final int BATCH_ROWS = 256;

  /**
   * A row with this many times more entries than there are marked vertices is not scanned, but
   * searched for each of them. So no hub is scanned often.
   */
  private static final int SEARCH_FACTOR = 32;

  /** Entries probed without a branch; about half of all scans need no more. */
  private static final int GROUP = 4;

  /** Fetching this far into a row covers nearly every scan, with two cache lines. */
  private static final int AHEAD = 15;

  private final Rows rows;
  private final int[] marks;
  private final Prefetcher prefetcher;

  /**
   * The lower neighbours v of the batch's vertices u, and the bounds of their rows. The lowest
   * neighbour of a u is left out, since no w is below it.
   */
  private int[] vList = new int[2 * BATCH_ROWS];

  private int[] starts = new int[vList.length];
  private int[] ends = new int[vList.length];

  /** For each u of the batch: its lowest neighbour, and where its part of {@link #vList} ends. */
  private final int[] firsts = new int[VertexRanges.MOST_VERTICES];

  private final int[] vListEnds = new int[VertexRanges.MOST_VERTICES];
  private int vertexCount;

  private ById(Rows rows) {
    this.rows = rows;
    int[][] segments = rows.segments();
    this.prefetcher = new Prefetcher(segments, segments.length);
    this.marks = BitWords.forNumbersBelow(rows.vertexCount());
  }

  public static long count(Rows rows, Team team) {
    PerWorker<ById> workers = new PerWorker<>(team, () -> new ById(rows));
    return new VertexRanges(rows, team)
        .sum("Counting", (worker, from, to) -> workers.get(worker).countRange(from, to));
  }

  private long countRange(int from, int to) {
    long triangles = 0;
    while (from < to) {
      int listed = 0;
      for (vertexCount = 0; from < to && listed < BATCH_ROWS; from++) {
        listed = list(from, listed);
      }
      locate(listed);
      fetch(listed);
      for (int k = 0, first = 0; k < vertexCount; first = vListEnds[k++]) {
        triangles += countAt(firsts[k], first, vListEnds[k]);
      }
    }
    return triangles;
  }

  private int list(int u, int listed) {
    int[] row = rows.array(u);
    int start = rows.start(u);
    int end = rows.end(u);
    if (end - start < 2 || row[start + 1] > u) {
      return listed;
    } else if (end - start > vList.length - listed) {
      grow(listed + end - start);
    }
    int[] out = vList;
    int i = start + 1;
    do {
      out[listed++] = row[i++];
    } while (i < end && row[i] < u);
    firsts[vertexCount] = row[start];
    vListEnds[vertexCount++] = listed;
    return listed;
  }

  private void grow(int length) {
    vList = Arrays.copyOf(vList, length);
    starts = new int[length];
    ends = new int[length];
  }

  private void locate(int count) {
    for (int i = 0; i < count; i++) {
      starts[i] = rows.start(vList[i]);
    }
  }

  private void fetch(int count) {
    for (int i = 0; i < count; i++) {
      int v = vList[i];
      ends[i] = rows.end(v);
      prefetcher.add(rows.segment(v), starts[i], Math.min(starts[i] + AHEAD, ends[i] - 1));
    }
    prefetcher.fetch();
  }

  private long countAt(int first, int from, int to) {
    long triangles = 0;
    int last = first;
    for (int i = from; i < to; i++) {
      marks[last >>> 5] |= 1 << last;
      int[] row = rows.array(vList[i]);
      triangles +=
          (ends[i] - starts[i]) / SEARCH_FACTOR > i - from + 1
              ? search(row, starts[i], ends[i], first, from, i)
              : scan(row, starts[i], ends[i], last);
      last = vList[i];
    }
    marks[first >>> 5] = 0;
    for (int i = from; i < to; i++) {
      marks[vList[i] >>> 5] = 0;
    }
    return triangles;
  }

  /** Counts the marks in a row, none of which is above {@code last}, a group at a time. */
  private int scan(int[] row, int at, int end, int last) {
    int hits = 0;
    while (end - at > GROUP) {
      hits +=
          isMarked(row[at + 3]) + isMarked(row[at]) + isMarked(row[at + 1]) + isMarked(row[at + 2]);
      at += GROUP;
      if (row[at] > last) {
        return hits;
      }
    }
    do {
      hits += isMarked(row[at]);
    } while (++at < end && row[at] <= last);
    return hits;
  }

  private int isMarked(int w) {
    return BitWords.bit(marks, w);
  }

  private int search(int[] row, int start, int end, int first, int from, int to) {
    int hits = ~Arrays.binarySearch(row, start, end, first) >>> 31;
    for (int i = from; i < to; i++) {
      hits += ~Arrays.binarySearch(row, start, end, vList[i]) >>> 31;
    }
    return hits;
  }
}
