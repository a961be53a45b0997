package dev.tricover.internal.engine.choice;

import dev.tricover.internal.engine.hubs.HubMatrix;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.order.Ranks;

/**
 * Decides how many of the top labels go into the {@link HubMatrix}.
 *
 * <p>Each edge that points at v either scans v's oriented row, or reads a line of the matrix for
 * each strip that is in use. A few vertices from every strip are priced both ways, and the matrix
 * ends where the savings add up to the most.
 */
public final class HubChoice {
  private static final int SAMPLES_PER_STRIP = 4;
  private static final int STEP = HubMatrix.STRIP / SAMPLES_PER_STRIP;

  /** A longer row is read at even steps. */
  private static final int ENTRIES_PER_ROW = 2048;

  /** The search ends once it is this far past twice the best size so far. */
  private static final int PATIENCE = 8 * HubMatrix.STRIP;

  private HubChoice() {}

  /** Returns the first label that is not a hub's, or 0 for no matrix. */
  public static int of(Rows rows, Ranks ranks) {
    int best = 0;
    double bestSaving = 0;
    // With a matrix, every row has to be parted.
    double saving = -Costs.PART_ENTRY * (double) rows.entryCount() / 2;
    int limit = Math.min(ranks.active + 1, HubMatrix.MAX_HUBS);
    for (int first = 0; first < Math.min(limit, 2 * best + PATIENCE); first += HubMatrix.STRIP) {
      int end = Math.min(limit, first + HubMatrix.STRIP);
      int step = Math.min(STEP, (end - first + 1) / 2);
      for (int label = first + (step + 1) / 2; label < end; label += step) {
        saving += step * saving(rows, ranks, label);
      }
      if (saving > bestSaving) {
        bestSaving = saving;
        best = end;
      }
    }
    return best;
  }

  private static double saving(Rows rows, Ranks ranks, int label) {
    int v = ranks.vertices[label];
    int[] row = rows.array(v);
    int step = 1 + rows.degree(v) / ENTRIES_PER_ROW;
    long strips = 0;
    int above = 0;
    for (long i = rows.start(v), end = rows.end(v); i < end; i += step) {
      int x = ranks.labels[row[(int) i]];
      int isAbove = (x - label) >>> 31;
      strips |= (long) isAbove << (x / HubMatrix.STRIP);
      above += isAbove;
    }
    double length = Math.min(label, (double) above * step);
    double byScan = Costs.VISIT_ROW + length;
    double byMatrix = Costs.SORT_HUB + Costs.HUB_LINE * Long.bitCount(strips);
    double clearing = Costs.CLEAR_LINE * (label / HubMatrix.STRIP + 1);
    return Math.max(0, rows.degree(v) - length) * (byScan - byMatrix) - clearing;
  }
}
