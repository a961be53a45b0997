package dev.tricover.internal.measures;

import dev.tricover.internal.engine.visit.OrientedEdges;
import dev.tricover.internal.parallel.Team;

/**
 * The first labels, which have the highest degrees, as far as the edges among them are dense. Each
 * gets its neighbours within this core as a row of bits, so an edge's triangles there take an AND
 * and a popcount of two rows, and need no visit.
 */
final class DenseCore {
  private static final int STEP = 256;

  /** The matrix then takes 32 MiB. */
  private static final int MOST_LABELS = 1 << 14;

  /** An entry of a scanned row costs about as much as this many columns of the matrix. */
  private static final int COLUMNS_PER_ENTRY = 96;

  private static final int GRAIN = 16;

  private DenseCore() {}

  /** Returns the first label beyond the core: it grows while new rows are quicker as bits. */
  static int end(OrientedEdges edges) {
    int end = 0;
    for (int limit = Math.min(MOST_LABELS, edges.labelLimit()); end < limit; ) {
      int next = Math.min(limit, end + STEP);
      long entries = (long) edges.starts[next] - edges.starts[end];
      if (entries * COLUMNS_PER_ENTRY < (long) (next - end) * Math.max(next, 4 * STEP)) {
        break;
      }
      end = next;
    }
    return end;
  }

  /** Sets the support, within the core, of each edge among the labels below {@code end}. */
  static void count(OrientedEdges edges, int end, int[] supports, Team team) {
    long[][] rows = new long[end][(end + Long.SIZE - 1) / Long.SIZE];
    // A worker takes 64 labels u at a time, so no other writes the word that they share in a row v.
    team.forEach(end, Long.SIZE, (worker, from, to) -> setBits(edges, from, to, rows, true));
    team.forEach(end, Long.SIZE, (worker, from, to) -> setBits(edges, from, to, rows, false));
    team.forEach(
        end,
        GRAIN,
        (worker, from, to) -> {
          for (int u = from; u < to; u++) {
            for (int uv = edges.starts[u]; uv < edges.starts[u + 1]; uv++) {
              supports[uv] = common(rows[u], rows[edges.smallerEnds[uv]]);
            }
          }
        });
  }

  private static void setBits(
      OrientedEdges edges, int from, int to, long[][] rows, boolean inRowOfV) {
    for (int u = from; u < to; u++) {
      for (int uv = edges.starts[u]; uv < edges.starts[u + 1]; uv++) {
        int v = edges.smallerEnds[uv];
        if (inRowOfV) {
          rows[v][u >>> 6] |= 1L << u;
        } else {
          rows[u][v >>> 6] |= 1L << v;
        }
      }
    }
  }

  private static int common(long[] a, long[] b) {
    int bits = 0;
    for (int i = 0; i < a.length; i++) {
      bits += Long.bitCount(a[i] & b[i]);
    }
    return bits;
  }
}
