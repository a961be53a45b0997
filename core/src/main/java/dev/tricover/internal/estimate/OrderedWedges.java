package dev.tricover.internal.estimate;

import dev.tricover.internal.generate.Mix;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.graph.VertexRanges;
import dev.tricover.internal.order.DegreeOrder;
import dev.tricover.internal.parallel.Team;

/** All ordered wedges of a graph, numbered vertex by vertex. No oriented copy is made. */
final class OrderedWedges {
  /** A draw's search starts from a table with an entry for about this many vertices. */
  private static final int VERTICES_PER_GUIDE = 4;

  private final Rows rows;
  private final byte[] classes;

  /** For each vertex, the wedges at it and at all before it. */
  private final long[] ends;

  /** The vertex of wedge {@code i << guideShift}, or the last vertex. */
  private final int[] guide;

  private final int guideShift;

  /** The entries that a draw expects to look at, to find its two neighbours. */
  final double triesPerDraw;

  OrderedWedges(Rows rows, Team team) {
    int n = rows.vertexCount();
    this.rows = rows;
    this.classes = DegreeOrder.classes(rows, team);
    this.ends = new long[n];
    new VertexRanges(rows, team).forEach("Ordering", (worker, from, to) -> countHigher(from, to));
    double tries = 0;
    long total = 0;
    for (int v = 0; v < n; v++) {
      tries += ends[v] < 2 ? 0 : (double) rows.degree(v) * (double) ends[v];
      total += ends[v] * (ends[v] - 1) / 2;
      ends[v] = total;
    }
    this.triesPerDraw = total == 0 ? 0 : tries / (double) total;
    this.guideShift = Long.SIZE - Long.numberOfLeadingZeros(total / (1 + n / VERTICES_PER_GUIDE));
    this.guide = new int[(int) (total >>> guideShift) + 2];
    for (int i = 0, v = 0; i < guide.length; i++) {
      while (v < n - 1 && ends[v] <= (long) i << guideShift) {
        v++;
      }
      guide[i] = v;
    }
  }

  long count() {
    return ends.length == 0 ? 0 : ends[ends.length - 1];
  }

  /** Returns the vertex of a wedge drawn evenly by the random stream that starts at this state. */
  int vertex(long state) {
    long wedge = below(Mix.of(state), count());
    int low = guide[(int) (wedge >>> guideShift)];
    for (int high = guide[(int) (wedge >>> guideShift) + 1]; low < high; ) {
      int middle = (low + high) >>> 1;
      if (ends[middle] > wedge) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Returns a neighbour of v, drawn evenly by this state of a random stream. */
  int neighbor(int v, long state) {
    return rows.array(v)[rows.start(v) + (int) below(Mix.of(state), rows.degree(v))];
  }

  /** Returns 1 if u outranks v, and else 0. */
  int outranks(int u, int v) {
    return DegreeOrder.precedes(u, classes[u] & 0xff, v, classes[v] & 0xff);
  }

  private void countHigher(int from, int to) {
    for (int v = from; v < to; v++) {
      ends[v] = countHigher(v, rows.array(v), rows.start(v), rows.end(v));
    }
  }

  private int countHigher(int v, int[] row, int from, int to) {
    int own = classes[v] & 0xff;
    int count = 0;
    for (int i = from; i < to; i++) {
      count += DegreeOrder.precedes(row[i], classes[row[i]] & 0xff, v, own);
    }
    return count;
  }

  private static long below(long random, long bound) {
    return Math.multiplyHigh(random >>> 1, 2 * bound);
  }
}
