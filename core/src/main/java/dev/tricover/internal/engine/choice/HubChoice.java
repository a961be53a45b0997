package dev.tricover.internal.engine.choice;

import dev.tricover.internal.engine.hubs.HubMatrix;
import dev.tricover.internal.engine.hubs.HubQueue;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.order.Ranks;
import java.util.function.IntToDoubleFunction;

/**
 * Decides how many of the first labels go into the {@link HubMatrix}.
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

  /** Larger matrices are priced up to twice the best size so far, plus this many labels. */
  private static final int PATIENCE = 8 * HubMatrix.STRIP;

  private HubChoice() {}

  /** Returns the first label that is not a hub's, or 0 for no matrix. */
  public static int of(Rows rows, Ranks ranks) {
    int limit = Math.min(ranks.active + 1, HubMatrix.MAX_HUBS);
    return of(rows.entryCount() / 2, limit, label -> saving(rows, ranks, label));
  }

  /** Chooses up to {@code limit}, given each label's {@link #scanCost} less its matrix cost. */
  public static int of(long edges, int limit, IntToDoubleFunction savingOfLabel) {
    int best = 0;
    double bestSaving = 0;
    // With a matrix, every row must be partitioned into hubs and other labels.
    double saving = -partitionCost(edges);
    for (int first = 0; first < Math.min(limit, 2 * best + PATIENCE); first += HubMatrix.STRIP) {
      int end = Math.min(limit, first + HubMatrix.STRIP);
      for (int label = Math.max(1, first), step; label < end; label += step) {
        // Degrees fall fastest among the first labels, where a few hubs may have most of the edges.
        step = Math.min(Math.min(STEP, end - label), (label + 1) / 2);
        saving += step * savingOfLabel.applyAsDouble(label + step / 2);
      }
      if (saving > bestSaving) {
        bestSaving = saving;
        best = end;
      }
    }
    return best;
  }

  /** Returns the cost of looking once at every entry of the oriented rows. */
  public static double partitionCost(long edges) {
    return Costs.PART_ENTRY * (double) edges;
  }

  /** Returns the cost of the edges that point at a vertex, if each scans its oriented row. */
  public static double scanCost(double degree, double length) {
    return Math.max(0, degree - length) * (Costs.VISIT_ROW + length);
  }

  /** Returns their cost if the vertex is a hub, whose row has a bit in each of these strips. */
  public static double matrixCost(int label, double degree, double length, long strips) {
    return Math.max(0, degree - length) * (Costs.SORT_HUB + Costs.HUB_LINE * Long.bitCount(strips))
        + Costs.CLEAR_LINE * (label / HubMatrix.STRIP + 1);
  }

  private static double saving(Rows rows, Ranks ranks, int label) {
    int v = ranks.vertices[label];
    int[] row = rows.array(v);
    int step = 1 + rows.degree(v) / ENTRIES_PER_ROW;
    long strips = 0;
    int outranking = 0;
    for (long i = rows.start(v), end = rows.end(v); i < end; i += step) {
      int x = ranks.labels[row[(int) i]];
      int outranks = (x - label) >>> 31;
      strips |= (long) outranks << (x / HubMatrix.STRIP);
      outranking += outranks;
    }
    double length = Math.min(label, (double) outranking * step);
    double cost = matrixCost(label, rows.degree(v), length, strips);
    double meanLength = rows.entryCount() / 2.0 / ranks.active;
    if (label < HubMatrix.STRIP && meanLength <= HubQueue.MOST_FOR_PAIRS) {
      // Short rows are not sorted into strips: each pair of their hubs is one probe, in the cache.
      cost = (rows.degree(v) - length) * meanLength / 2;
    }
    return scanCost(rows.degree(v), length) - cost;
  }
}
