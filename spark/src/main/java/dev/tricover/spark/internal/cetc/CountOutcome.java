package dev.tricover.spark.internal.cetc;

import java.io.Serializable;

/**
 * What one task found, or the sum over all tasks.
 *
 * @param coverEdges the size of the cover, which on a grid is every edge. Just one task counts each
 */
public record CountOutcome(long coverEdges, long triangles) implements Serializable {
  static final CountOutcome NONE = new CountOutcome(0, 0);

  CountOutcome plus(CountOutcome other) {
    return new CountOutcome(coverEdges + other.coverEdges, triangles + other.triangles);
  }
}
