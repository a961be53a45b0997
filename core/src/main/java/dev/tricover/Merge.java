package dev.tricover;

/**
 * How the weights of an edge's repeats become one; in a directed network, those of an arc's. Where
 * none is chosen, repeats must have equal weights.
 */
public enum Merge {
  /** Their sum, added up in the order of the input. */
  SUM,
  /** Their mean. */
  MEAN,
  /** The least. */
  MIN,
  /** The greatest. */
  MAX,
  /** The number of repeats, which needs no weights. */
  COUNT
}
