package dev.tricover.internal.temporal;

import dev.tricover.internal.engine.visit.EdgeIds;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;

/**
 * The rows of every edge, sorted by time and then by row number. Immutable.
 *
 * <p>All timelines lie in one sequence of <em>entries</em>, at about 12 bytes each. An entry's
 * direction is 0 from the edge's larger label to its smaller, and else 1. A popcount rank over the
 * directions counts those of any range in constant time.
 */
public final class Timelines {
  /** With no more rows, a row and its direction fit an int, and the pairs of rows a long. */
  public static final int MAX_ROWS = (1 << 30) - 1;

  /** Keys that sort before and after all rows of one time. */
  static final int FIRST = -1;

  static final int LAST = Integer.MAX_VALUE;

  private static final int GRAIN = 1 << 12;

  final EdgeIds ids;

  /** The entries of edge e are those from {@code starts[e]} to {@code starts[e + 1] - 1}. */
  final int[] starts;

  final long[] times;

  /** Twice the row number, plus the direction. */
  final int[] keys;

  private final long[] directions;
  private final int[] onesBeforeWord;

  /**
   * Sorts the rows, and leaves out loops. The graph must have the edge of every other row.
   *
   * @throws IllegalArgumentException if there are over {@link #MAX_ROWS}
   */
  public Timelines(Rows graph, int[] sources, int[] targets, long[] rowTimes, Team team) {
    if (rowTimes.length > MAX_ROWS) {
      throw new IllegalArgumentException("temporal triangles take fewer than 2^30 rows");
    }
    ids = EdgeIds.of(graph, team);
    starts = new int[ids.edges().edgeCount() + 1];
    keys = new int[rowTimes.length];
    // Until the rows are dealt to their edges, this array holds the arc of each row.
    times = new long[rowTimes.length];
    team.forEach(
        "Finding edges",
        times.length,
        GRAIN,
        (worker, from, to) -> {
          for (int row = from; row < to; row++) {
            times[row] = arc(sources[row], targets[row]);
          }
        });
    deal(times);
    team.forEach(
        "Sorting by time",
        starts.length - 1,
        (int) Math.max(1, (long) GRAIN * starts.length / (times.length + 1)),
        (worker, from, to) -> sort(from, to, rowTimes));
    directions = new long[keys.length / Long.SIZE + 1];
    onesBeforeWord = new int[directions.length];
    for (int word = 0, ones = 0; word < directions.length; word++) {
      directions[word] = directionsFrom(word * Long.SIZE);
      onesBeforeWord[word] = ones;
      ones += Long.bitCount(directions[word]);
    }
  }

  int length(int edge) {
    return starts[edge + 1] - starts[edge];
  }

  int direction(int entry) {
    return keys[entry] & 1;
  }

  int row(int entry) {
    return keys[entry] >>> 1;
  }

  /** Returns how many entries before this one have the direction. */
  int rank(int direction, int entry) {
    int ones =
        onesBeforeWord[entry >>> 6] + Long.bitCount(directions[entry >>> 6] & ((1L << entry) - 1));
    return direction == 1 ? ones : entry - ones;
  }

  /** Returns the entry that has this direction and {@link #rank}, which must be in the range. */
  int select(int direction, int rank, int from, int to) {
    while (to - from > 1) {
      int middle = (from + to) >>> 1;
      if (rank(direction, middle) <= rank) {
        from = middle;
      } else {
        to = middle;
      }
    }
    return from;
  }

  /** Gallops to the first entry of a range that is not before this time and key, or its end. */
  int seek(int from, int to, long time, int key) {
    int step = 1;
    while (step <= to - from && isBefore(from + step - 1, time, key)) {
      from += step;
      step <<= 1;
    }
    while ((step >>>= 1) > 0) {
      from += step <= to - from && isBefore(from + step - 1, time, key) ? step : 0;
    }
    return from;
  }

  private boolean isBefore(int entry, long time, int key) {
    return times[entry] < time || (times[entry] == time && keys[entry] < key);
  }

  /** Returns twice the edge's id plus the direction, or -1 for a loop. */
  private int arc(int source, int target) {
    return source == target
        ? -1
        : 2 * ids.id(source, target) + (ids.label(source) > ids.label(target) ? 0 : 1);
  }

  /** A counting sort by edge, which keeps the order of the rows. */
  private void deal(long[] arcs) {
    for (long arc : arcs) {
      if (arc >= 0) {
        starts[(int) arc / 2]++;
      }
    }
    for (int edge = 1; edge < starts.length; edge++) {
      starts[edge] += starts[edge - 1];
    }
    for (int row = arcs.length - 1; row >= 0; row--) {
      int arc = (int) arcs[row];
      if (arc >= 0) {
        keys[--starts[arc / 2]] = 2 * row + arc % 2;
      }
    }
  }

  private void sort(int firstEdge, int endEdge, long[] rowTimes) {
    for (int entry = starts[firstEdge]; entry < starts[endEdge]; entry++) {
      times[entry] = rowTimes[row(entry)];
    }
    TimeSort sort = new TimeSort(times, keys);
    for (int edge = firstEdge; edge < endEdge; edge++) {
      sort.sort(starts[edge], starts[edge + 1]);
    }
  }

  private long directionsFrom(int first) {
    long word = 0;
    for (int entry = first; entry < Math.min(keys.length, first + Long.SIZE); entry++) {
      word |= (long) direction(entry) << entry;
    }
    return word;
  }
}
