package dev.tricover;

import java.util.List;

/**
 * The definitions of the local clustering coefficient c(i) on a {@link Network}.
 *
 * <p>Below, d is the number of neighbours of i, and ŵ is a weight over the largest absolute weight.
 * A cube root keeps its sign. A coefficient is 0 where its divisor is.
 */
public enum ClusteringDefinition {
  /**
   * Directed, with or without weights (Fagiolo, 2007), as in NetworkX: (S³)ᵢᵢ / 2(D(D − 1) − 2b). S
   * is R + Rᵀ, where R holds 1 or ∛ŵ for each arc. D is the in-degree plus the out-degree, and b
   * the number of mutual neighbours.
   */
  FAGIOLO,

  /** Directed, as in LDBC Graphalytics: the arcs among the neighbours, over d(d − 1). */
  LDBC,

  /**
   * Weighted (Onnela et al., 2005), as in NetworkX: twice the sum of ∛(ŵᵢⱼ ŵᵢₖ ŵⱼₖ) over the
   * triangles at i, over d(d − 1).
   */
  ONNELA,

  /**
   * Weighted (Barrat et al., 2004), as in igraph: the sum of wᵢⱼ + wᵢₖ over the triangles at i,
   * over the strength of i times (d − 1). No weight may be negative.
   */
  BARRAT,

  /**
   * Weighted (Zhang and Horvath, 2005): the sum of ŵᵢⱼ ŵⱼₖ ŵᵢₖ over the sum of ŵᵢⱼ ŵᵢₖ, for j ≠ k.
   * No weight may be negative.
   */
  ZHANG;

  /** Returns the definitions for such a network, the usual one first; none for a plain graph. */
  public static List<ClusteringDefinition> fitting(boolean directed, boolean weighted) {
    if (directed) {
      return weighted ? List.of(FAGIOLO) : List.of(FAGIOLO, LDBC);
    }
    return weighted ? List.of(ONNELA, BARRAT, ZHANG) : List.of();
  }

  /** Returns whether this definition takes negative weights. */
  public boolean allowsNegativeWeights() {
    return this != BARRAT && this != ZHANG;
  }
}
