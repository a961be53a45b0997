package dev.tricover.spark.internal.cetc;

import java.io.Serializable;

/**
 * What one task found, or the sum over all tasks.
 *
 * @param coverEdges the size of the cover, which on a grid is every edge. Each edge is counted by
 *     one task
 */
public record CountTotals(long coverEdges, long triangles) implements Serializable {
  static final CountTotals NONE = new CountTotals(0, 0);

  CountTotals plus(CountTotals other) {
    return new CountTotals(coverEdges + other.coverEdges, triangles + other.triangles);
  }
}
