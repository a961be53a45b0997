package dev.tricover.internal.listing;

import dev.tricover.internal.graph.Gallop;
import dev.tricover.internal.graph.Rows;
import java.util.concurrent.CancellationException;

/** Lists the triangles at one vertex, with no time or space spent on the rest of the graph. */
public final class NeighborhoodListing {
  private NeighborhoodListing() {}

  public static void run(Rows rows, int vertex, TriangleReceiver visitor) {
    int[] row = rows.array(vertex);
    int end = rows.end(vertex);
    int[] common = new int[rows.degree(vertex)];
    for (int i = rows.start(vertex); i < end; i++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted");
      }
      int first = row[i];
      int found =
          Gallop.intersect(
              row,
              i + 1,
              end,
              rows.array(first),
              rows.firstAbove(first, first),
              rows.end(first),
              common,
              0);
      for (int j = 0; j < found; j++) {
        int second = common[j];
        int u = Math.min(vertex, first);
        int v = Math.max(first, Math.min(vertex, second));
        int w = Math.max(vertex, second);
        if (!visitor.visit(u, v, w)) {
          return;
        }
      }
    }
  }
}
