package dev.tricover.internal.truss;

import dev.tricover.internal.graph.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Finds the triangles of leaving edges, and lists their other two edges, whose supports must fall.
 * It writes nothing that another worker reads. Not thread-safe.
 *
 * <p>For an edge uv with u &gt; v, it tests each neighbour w of u against the {@link HubRow} of v.
 * If v has none, it marks the neighbours of u and scans the row of v, or binary-searches that row
 * if it is far longer. The edge's support says how many triangles there are, so the work ends at
 * the last one.
 */
final class Peeler {
  /** The entries of a row that give one word of hits. */
  private static final int STEP = 2 * Long.SIZE;

  /** A binary search takes about as long as scanning this many neighbours. */
  private static final int SEARCH_COST = 32;

  /** The rows of this many edges are fetched together, so that cache misses overlap. */
  private static final int AHEAD = 32;

  static final byte LEAVING = 1;
  static final byte GONE = 2;

  /** For each state, the bits that turn an id into the edge's {@link #priority}. */
  private static final int[] PRIORITY_BITS = {Integer.MAX_VALUE, 0, -1, -1};

  final DecrementLists decrements;

  private final Adjacency graph;
  private final Rows rows;
  private final int[] supports;
  private final byte[] states;

  /** For each neighbour w of the marked label, the complement of the id of the edge to it. */
  private final int[] marks;

  private int marked = -1;
  private final int[] largerEnds = new int[AHEAD];
  private final int[] smallerEnds = new int[AHEAD];

  /** Only written, so that the loads of a prefetch are not optimised away. */
  int fetched;

  Peeler(Adjacency graph, int[] supports, byte[] states, int shards) {
    this.decrements = new DecrementLists(shards);
    this.graph = graph;
    this.rows = graph.rows;
    this.supports = supports;
    this.states = states;
    this.marks = new int[rows.vertexCount()];
  }

  /** Peels a range of a list of edges, which is best sorted. */
  void peel(int[] ids, int from, int to) {
    for (int first = from; first < to; first += AHEAD) {
      int count = Math.min(AHEAD, to - first);
      prefetch(ids, first, count);
      for (int i = 0; i < count; i++) {
        peelEdge(ids[first + i], largerEnds[i], smallerEnds[i]);
      }
    }
    decrements.flush();
  }

  private void prefetch(int[] ids, int first, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      smallerEnds[i] = graph.edges.smallerEnds[ids[first + i]];
      sum += supports[ids[first + i]];
    }
    for (int i = 0; i < count; i++) {
      largerEnds[i] = graph.largerEnd(ids[first + i]);
    }
    for (int i = 0; i < count; i++) {
      sum += fetchRow(smallerEnds[i]) + fetchRow(largerEnds[i]);
    }
    fetched += sum;
  }

  private int fetchRow(int v) {
    int[] row = rows.array(v);
    int start = rows.start(v);
    return row[start] + row[Math.min(start + 16, rows.end(v) - 1)];
  }

  private void peelEdge(int edge, int u, int v) {
    int missing = supports[edge];

    HubRow hub = graph.hubRow(v);
    if (hub != null && rows.degree(v) >= rows.degree(u)) {
      test(edge, missing, u, hub);
      return;
    }
    mark(u);
    if (rows.degree(v) / SEARCH_COST <= rows.degree(u)) {
      scan(edge, missing, rows.array(v), rows.start(v), rows.end(v));
    } else {
      int larger = rows.start(v) + 2 * graph.outDegree(v);
      search(edge, scan(edge, missing, rows.array(v), rows.start(v), larger), u, v, larger);
    }
  }

  /** Tests the neighbours of u against a hub's row, until the missing triangles are found. */
  private void test(int edge, int missing, int u, HubRow hub) {
    int[] row = rows.array(u);
    for (int at = rows.start(u), end = rows.end(u), to; missing > 0 && at < end; at = to) {
      to = at + Math.min(STEP, end - at);
      missing -= take(edge, row, to - 2, testStep(hub.words, row, at, to), hub);
    }
  }

  /** Scans a range of a row for marks, and returns how many triangles are then still missing. */
  private int scan(int edge, int missing, int[] row, int from, int end) {
    for (int at = from, to; missing > 0 && at < end; at = to) {
      to = at + Math.min(STEP, end - at);
      missing -= take(edge, row, to - 2, scanStep(row, at, to), null);
    }
    return missing;
  }

  /** Searches the row of v, from its larger labels on, for each neighbour of u. */
  private void search(int edge, int missing, int u, int v, int larger) {
    int[] own = rows.array(u);
    int[] row = rows.array(v);
    for (int i = rows.start(u), end = rows.end(u); missing > 0 && i < end; i += 2) {
      int at = larger;
      for (int left = own[i] > v ? (rows.end(v) - larger) / 2 : 0; left > 1; left -= left / 2) {
        at += row[at + (left & -2)] <= own[i] ? left & -2 : 0;
      }
      missing -= take(edge, row, at, row[at] == own[i] ? 1 : 0, null);
    }
  }

  /** Returns a bit for each w in a range of a row, set if the hub has it. Bit 0 is the last w. */
  private static long testStep(long[] words, int[] row, int from, int to) {
    long hits = 0;
    for (int i = from; i < to; i += 2) {
      hits = 2 * hits + (((int) words[row[i] >>> 5] >>> row[i]) & 1);
    }
    return hits;
  }

  /** As {@link #testStep}, for the marked neighbours. */
  private long scanStep(int[] row, int from, int to) {
    int[] edgeTo = marks;
    long hits = 0;
    for (int i = from; i < to; i += 2) {
      hits = 2 * hits + (edgeTo[row[i]] >>> 31);
    }
    return hits;
  }

  /**
   * Records the triangles at the hits of a step, and returns how many of them had no gone edge.
   *
   * @param last the index in the row of the lowest bit's neighbour
   * @param hub the other end's row, or null if that end is marked
   */
  private int take(int edge, int[] row, int last, long hits, @Nullable HubRow hub) {
    long[] pairs = decrements.pairs;
    if (decrements.count > pairs.length - Long.SIZE) {
      decrements.flush();
    }
    int count = decrements.count;
    int gone = 0;
    for (long left = hits; left != 0; left &= left - 1) {
      int i = last - 2 * Long.numberOfTrailingZeros(left);
      int a = row[i + 1];
      int b = hub == null ? ~marks[row[i]] : hub.id(row[i]);
      int first = Math.min(priority(a), priority(b));
      long isSkipped = ((long) first - edge) >>> 63;
      pairs[count++ & (pairs.length - 1)] = isSkipped << 63 | (long) a << 32 | b;
      gone += first >>> 31;
    }
    decrements.count = count;
    return Long.bitCount(hits) - gone;
  }

  /**
   * Returns -1 for an edge that is gone, its id for a leaving one, and the largest int for the
   * rest. Only the edge with the least value removes a triangle, so that happens once.
   */
  private int priority(int id) {
    return id | PRIORITY_BITS[states[id] & 3];
  }

  /** Marks the neighbours of u in place of the last label's. */
  private void mark(int u) {
    if (u != marked) {
      if (marked >= 0) {
        setMarks(marked, 0);
      }
      setMarks(u, -1);
      marked = u;
    }
  }

  private void setMarks(int u, int mask) {
    int[] row = rows.array(u);
    for (int i = rows.start(u), end = rows.end(u); i < end; i += 2) {
      marks[row[i]] = ~row[i + 1] & mask;
    }
  }
}
