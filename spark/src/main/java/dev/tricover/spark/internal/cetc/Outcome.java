package dev.tricover.spark.internal.cetc;

/**
 * What a count found.
 *
 * @param mostEdgeEnds the edge ends of the worker that owns the most
 * @param cutShort whether the search stopped before it had settled
 */
public record Outcome(
    long vertices,
    long edges,
    long coverEdges,
    long triangles,
    long mostEdgeEnds,
    boolean cutShort) {
  /** What a user is told of a search that stopped early. */
  public static final String CUT_SHORT =
      "The search stopped after "
          + Search.MAX_ROUNDS
          + " rounds, so levels deeper than "
          + (Search.MAX_ROUNDS - 1)
          + " may not be final. The count is still exact, but the cover may be larger.";
}
