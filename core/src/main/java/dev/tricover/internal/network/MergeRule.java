package dev.tricover.internal.network;

/** How the weights of an arc's repeats become one. */
public enum MergeRule {
  /** They must be equal. */
  AGREE,
  SUM,
  MEAN,
  MIN,
  MAX,
  /** The weight is the number of repeats. */
  COUNT
}
