package dev.tricover.spark.internal.cetc;

/**
 * What a count found.
 *
 * @param coverEdges the size of the cover, which on a grid is every edge
 */
public record Outcome(long coverEdges, long triangles) {}
