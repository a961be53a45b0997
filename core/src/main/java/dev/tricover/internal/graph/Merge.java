package dev.tricover.internal.graph;

/** How the values of an edge's repeats become one. */
public enum Merge {
  /** They must be equal. */
  AGREE,
  SUM,
  MEAN,
  MIN,
  MAX,
  /** The value is the number of repeats. */
  COUNT
}
