package dev.tricover;

import dev.tricover.internal.census.Triads;
import dev.tricover.internal.parallel.Team;
import java.math.BigInteger;

/**
 * How many sets of three vertices form each {@link Triad}. Immutable and exact. Weights play no
 * part, and an undirected edge counts as mutual.
 *
 * <pre>{@code
 * BigInteger cycles = TriadCensus.of(network).count(Triad.T030C);
 * long atVertex = TriadCensus.byVertex(network).count(vertex, Triad.T030C);
 * }</pre>
 *
 * <p>Only triangles are visited, so a census takes O(m^1.5) time for m edges, whatever the largest
 * degree. With over 2^31 edges it throws {@link IllegalArgumentException}.
 */
@SuppressWarnings("EnumOrdinal") // The counts are in the usual order, as the types are.
public final class TriadCensus {
  private final BigInteger[] counts;

  private TriadCensus(BigInteger[] counts) {
    this.counts = counts;
  }

  /** Takes the census on every core. */
  public static TriadCensus of(Network network) {
    return of(network, Execution.defaults());
  }

  /** Takes the census. */
  public static TriadCensus of(Network network, Execution execution) {
    try (Team team = execution.openTeam()) {
      return new TriadCensus(Triads.inGraph(network.arcs(), team));
    }
  }

  /** Takes the census at each vertex, on every core. */
  public static ByVertex byVertex(Network network) {
    return byVertex(network, Execution.defaults());
  }

  /** Takes the census at each vertex. Keeps 104 bytes a vertex. */
  public static ByVertex byVertex(Network network, Execution execution) {
    try (Team team = execution.openTeam()) {
      return new ByVertex(Triads.atVertices(network.arcs(), team));
    }
  }

  /**
   * Returns the number of triads of a type. It is a {@link BigInteger} because {@link Triad#T003}
   * exceeds a {@code long} from about 3.8 million vertices on.
   */
  public BigInteger count(Triad type) {
    return counts[type.ordinal()];
  }

  /** The connected triads that hold each vertex, in any place. Immutable. */
  public static final class ByVertex {
    private final long[][] counts;

    private ByVertex(long[][] counts) {
      this.counts = counts;
    }

    /**
     * Returns the number of triads of a type that hold {@code vertex}.
     *
     * @throws IllegalArgumentException if the type is not {@linkplain Triad#isConnected connected}
     * @throws IndexOutOfBoundsException if there is no such vertex
     */
    public long count(int vertex, Triad type) {
      if (!type.isConnected()) {
        throw new IllegalArgumentException("only connected triads are counted, not " + type);
      }
      return counts[type.ordinal()][vertex];
    }
  }
}
