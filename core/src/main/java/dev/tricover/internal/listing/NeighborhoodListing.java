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
      int u = row[i];
      int found =
          Gallop.intersect(
              row, i + 1, end, rows.array(u), rows.firstAbove(u, u), rows.end(u), common, 0);
      for (int j = 0; j < found; j++) {
        int w = common[j];
        int middle = Math.max(u, Math.min(vertex, w));
        if (!visitor.visit(Math.min(vertex, u), middle, Math.max(vertex, w))) {
          return;
        }
      }
    }
  }
}
