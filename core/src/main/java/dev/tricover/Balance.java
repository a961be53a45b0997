package dev.tricover;

import dev.tricover.internal.census.SignCensus;
import dev.tricover.internal.parallel.Team;
import java.util.Objects;
import java.util.stream.LongStream;

/**
 * The triangles of a signed {@link Network}, by their negative edges. A triangle is balanced if it
 * has none or two (Cartwright and Harary, 1956). Immutable.
 *
 * <pre>{@code
 * double share = Balance.of(network).balancedShare();
 * long strained = Balance.byVertex(network).unbalanced(vertex);
 * }</pre>
 *
 * <p>An edge has the sign of its weight; in a directed network, of the sum of its arcs' weights.
 * Edges of weight 0 are left out. It takes O(m^1.5) time for m edges, and throws {@link
 * IllegalArgumentException} for edges without weights, or over 2^31 of them.
 */
public final class Balance {
  private final long[] triangles;
  private final long zeroEdges;

  private Balance(long[] triangles, long zeroEdges) {
    this.triangles = triangles;
    this.zeroEdges = zeroEdges;
  }

  /** Counts the triangles by sign, on every core. */
  public static Balance of(Network network) {
    return of(network, Execution.defaults());
  }

  /** Counts the triangles by sign. */
  public static Balance of(Network network, Execution execution) {
    try (Team team = execution.openTeam()) {
      SignCensus signs = new SignCensus(network.arcs(), team);
      return new Balance(signs.inGraph(team), signs.zeros());
    }
  }

  /** Counts the triangles by sign at each vertex, on every core. */
  public static ByVertex byVertex(Network network) {
    return byVertex(network, Execution.defaults());
  }

  /** Counts the triangles by sign at each vertex. Keeps 32 bytes a vertex. */
  public static ByVertex byVertex(Network network, Execution execution) {
    try (Team team = execution.openTeam()) {
      SignCensus signs = new SignCensus(network.arcs(), team);
      return new ByVertex(signs.atVertices(team), signs.zeros());
    }
  }

  /** Returns the number of triangles whose three edges have a sign. */
  public long triangleCount() {
    return LongStream.of(triangles).sum();
  }

  /**
   * Returns the number of triangles with so many negative edges.
   *
   * @throws IndexOutOfBoundsException unless that is 0, 1, 2 or 3
   */
  public long withNegativeEdges(int edges) {
    return triangles[Objects.checkIndex(edges, triangles.length)];
  }

  /** Returns the share of the triangles that are balanced, and 0 without triangles. */
  public double balancedShare() {
    return triangleCount() == 0 ? 0 : (double) (triangles[0] + triangles[2]) / triangleCount();
  }

  /** Returns the number of edges that were left out, because their weight is 0. */
  public long zeroEdgeCount() {
    return zeroEdges;
  }

  /**
   * The balanced and unbalanced triangles at each vertex. Immutable. Its methods throw {@link
   * IndexOutOfBoundsException} for a vertex that is not there.
   */
  public static final class ByVertex {
    private final long[][] triangles;
    private final Balance whole;

    private ByVertex(long[][] triangles, long zeroEdges) {
      long[] totals = new long[triangles.length];
      for (int negative = 0; negative < totals.length; negative++) {
        totals[negative] = LongStream.of(triangles[negative]).sum() / 3;
      }
      this.triangles = triangles;
      this.whole = new Balance(totals, zeroEdges);
    }

    /** Returns the number of triangles at {@code vertex} with no or two negative edges. */
    public long balanced(int vertex) {
      return triangles[0][vertex] + triangles[2][vertex];
    }

    /** Returns the number of triangles at {@code vertex} with one or three negative edges. */
    public long unbalanced(int vertex) {
      return triangles[1][vertex] + triangles[3][vertex];
    }

    /** Returns the balance of the whole network, without counting again. */
    public Balance whole() {
      return whole;
    }
  }
}
