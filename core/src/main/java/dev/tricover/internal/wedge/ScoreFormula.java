package dev.tricover.internal.wedge;

/** The scores of a pair. None falls when the pair gains a common neighbour. */
public enum ScoreFormula {
  COMMON,
  JACCARD,
  COSINE,
  OVERLAP,
  ADAMIC_ADAR,
  RESOURCE_ALLOCATION;

  /** Returns whether this score is a sum of {@link NeighborWeights}. */
  boolean isWeighted() {
    return this == ADAMIC_ADAR || this == RESOURCE_ALLOCATION;
  }

  /**
   * Returns an unweighted score from the common neighbours, at least one, and the two degrees. Each
   * ratio comes from a single division of whole numbers, so equal ratios have the same bits.
   */
  double of(double common, double du, double dv) {
    return switch (this) {
      case COMMON -> common;
      case JACCARD -> common / (du + dv - common);
      case COSINE -> Math.sqrt(common * common / (du * dv));
      case OVERLAP -> common / Math.min(du, dv);
      case ADAMIC_ADAR, RESOURCE_ALLOCATION -> throw new IllegalStateException(this + " is a sum");
    };
  }
}
