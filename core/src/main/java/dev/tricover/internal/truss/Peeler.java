package dev.tricover.internal.truss;

import dev.tricover.internal.graph.EdgeInts;
import dev.tricover.internal.graph.Rows;
import java.util.Arrays;

/**
 * Finds the triangles of leaving edges, and lists the edges that lose one. It writes nothing that
 * another worker reads. One serves one thread.
 *
 * <p>For an edge uv, where v is the smaller label, it tests the neighbours of u against the {@link
 * HubRow} of v; or else it marks them, and scans the neighbours of v. The edge's support says how
 * many triangles there are, so the search ends at the last one.
 */
final class Peeler {
  /** The entries that are tested between two looks at what was found. */
  private static final int STEP = Integer.getInteger("st", 64);

  /** A binary search takes about as long as scanning this many entries. */
  private static final int SEARCH_COST = 32;

  /** The edges that lose a triangle, once for each. */
  final IdList losers = new IdList();

  private final Adjacency graph;
  private final Rows out;
  private final Rows in;
  private final EdgeInts supports;
  private final EdgeStates states;

  /** For each neighbour w of the marked label, one more than the slot of the edge to it. */
  private final int[] marks;

  private int marked = -1;

  /** The indices in a row at which a step found a common neighbour. */
  private final int[] hits = new int[STEP];

  /** The leaving edge, and how many of its triangles are still to be found. */
  private long edge;

  private int missing;

  Peeler(Adjacency graph, EdgeInts supports, EdgeStates states) {
    this.graph = graph;
    this.out = graph.out;
    this.in = graph.in;
    this.supports = supports;
    this.states = states;
    this.marks = new int[out.vertexCount()];
  }

  void peel(long id) {
    edge = id;
    missing = supports.get(id);
    losers.reserve(2 * missing + 2);
    int u = graph.keeper(id);
    int v = out.array(u)[(int) (id - out.offset(u))];
    HubRow hub = graph.hubRow(v);
    if (hub != null) {
      testOut(u, v, hub);
      testIn(u, v, hub);
      return;
    }
    mark(u);
    scanOut(u, v);
    if (in.degree(v) / SEARCH_COST <= graph.degree(u)) {
      scanIn(u, v);
    } else {
      searchIn(u, v, out);
      searchIn(u, v, in);
    }
  }

  private void testOut(int u, int v, HubRow hub) {
    int[] row = out.array(u);
    long offset = out.offset(u);
    for (int at = out.start(u), end = out.end(u); missing > 0 && at < end; at += STEP) {
      for (int h = 0, count = test(hub.words, row, at, end); h < count; h++) {
        int w = row[hits[h]];
        take(offset + hits[h], graph.id(v, w, hub.slot(w)));
      }
    }
  }

  private void testIn(int u, int v, HubRow hub) {
    int[] row = in.array(u);
    int[] slots = graph.inSlots.array(u);
    for (int at = in.start(u), end = in.end(u); missing > 0 && at < end; at += STEP) {
      for (int h = 0, count = test(hub.words, row, at, end); h < count; h++) {
        int w = row[hits[h]];
        long offset = out.offset(w);
        take(offset + slots[hits[h]], offset + hub.slot(w));
      }
    }
  }

  private void scanOut(int u, int v) {
    int[] row = out.array(v);
    long uOffset = out.offset(u) - 1;
    long vOffset = out.offset(v);
    for (int at = out.start(v), end = out.end(v); missing > 0 && at < end; at += STEP) {
      for (int h = 0, count = scan(row, at, end); h < count; h++) {
        take(uOffset + marks[row[hits[h]]], vOffset + hits[h]);
      }
    }
  }

  private void scanIn(int u, int v) {
    int[] row = in.array(v);
    int[] slots = graph.inSlots.array(v);
    for (int at = in.start(v), end = in.end(v); missing > 0 && at < end; at += STEP) {
      for (int h = 0, count = scan(row, at, end); h < count; h++) {
        int w = row[hits[h]];
        take(graph.id(u, w, marks[w] - 1), out.offset(w) + slots[hits[h]]);
      }
    }
  }

  /** Searches the larger labels at v for the neighbours of u in one kind of rows. */
  private void searchIn(int u, int v, Rows rows) {
    int[] row = rows.array(u);
    for (int i = rows.start(u), end = rows.end(u); missing > 0 && i < end; i++) {
      int w = row[i];
      int at = w > v ? Arrays.binarySearch(in.array(v), in.start(v), in.end(v), w) : -1;
      if (at >= 0) {
        take(graph.id(u, w, marks[w] - 1), out.offset(w) + graph.inSlots.array(v)[at]);
      }
    }
  }

  /** Lists the hits of one step against a hub's row, and returns their number. */
  private int test(long[] words, int[] row, int from, int end) {
    int[] found = hits;
    int count = 0;
    for (int i = from, to = from + Math.min(STEP, end - from); i < to; i++) {
      found[count] = i;
      count += ((int) words[row[i] >>> 5] >>> row[i]) & 1;
    }
    return count;
  }

  /** Lists the hits of one step against the marks, and returns their number. */
  private int scan(int[] row, int from, int end) {
    int[] found = hits;
    int count = 0;
    for (int i = from, to = from + Math.min(STEP, end - from); i < to; i++) {
      found[count] = i;
      count += -marks[row[i]] >>> 31;
    }
    return count;
  }

  /**
   * Takes the triangle that the edges a and b form with the leaving edge, unless one is gone. Of
   * its leaving edges, the one with the smallest id lists the others.
   */
  private void take(long a, long b) {
    int stateOfA = states.of(a);
    int stateOfB = states.of(b);
    int whole = ~(stateOfA | stateOfB) >>> 1 & 1;
    int yields = (stateOfA & (int) ((a - edge) >>> 63)) | (stateOfB & (int) ((b - edge) >>> 63));
    int lists = whole & ~yields;
    long[] ids = losers.ids;
    int size = losers.size;
    ids[size] = a;
    size += lists & ~stateOfA;
    ids[size] = b;
    losers.size = size + (lists & ~stateOfB);
    missing -= whole;
  }

  /** Marks the neighbours of u in place of the last label's. A round's edges come sorted by u. */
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
    int[] row = out.array(u);
    for (int slot = out.start(u), end = out.end(u); slot < end; slot++) {
      marks[row[slot]] = (slot + 1) & mask;
    }
    row = in.array(u);
    int[] slots = graph.inSlots.array(u);
    for (int i = in.start(u), end = in.end(u); i < end; i++) {
      marks[row[i]] = (slots[i] + 1) & mask;
    }
  }
}
