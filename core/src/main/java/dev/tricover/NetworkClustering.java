package dev.tricover;

import dev.tricover.internal.clustering.Barrat;
import dev.tricover.internal.clustering.CubeRoots;
import dev.tricover.internal.clustering.DirectedClustering;
import dev.tricover.internal.clustering.Zhang;
import dev.tricover.internal.network.Arcs;
import dev.tricover.internal.parallel.Team;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The clustering coefficients of a directed or weighted {@link Network}. Immutable.
 *
 * <pre>{@code
 * double local = NetworkClustering.of(network, ClusteringDefinition.BARRAT).coefficient(vertex);
 * }</pre>
 *
 * <p>No figure depends on the number of threads, and weights of any size neither overflow nor
 * vanish on the way. {@link Clustering} has the measures of the simple undirected graph.
 */
public final class NetworkClustering {
  private final double[] coefficients;
  private final DoubleSummaryStatistics ofDegreeTwoOrMore = new DoubleSummaryStatistics();

  private NetworkClustering(Graph graph, double[] coefficients) {
    this.coefficients = coefficients;
    for (int v = 0; v < coefficients.length; v++) {
      if (graph.degree(v) >= 2) {
        ofDegreeTwoOrMore.accept(coefficients[v]);
      }
    }
  }

  /** As {@link #of(Network, ClusteringDefinition, Execution)}, on every core. */
  public static NetworkClustering of(Network network, ClusteringDefinition definition) {
    return of(network, definition, Execution.defaults());
  }

  /**
   * Computes every vertex's coefficient, in O(m^1.5) time and O(m) space for m edges.
   *
   * @throws IllegalArgumentException if the definition does not {@linkplain
   *     ClusteringDefinition#fitting fit} the network or its negative weights, or there are over
   *     2^31 edges
   */
  public static NetworkClustering of(
      Network network, ClusteringDefinition definition, Execution execution) {
    check(network, definition);
    Arcs arcs = network.arcs();
    try (Team team = execution.openTeam()) {
      return new NetworkClustering(
          network.graph(),
          switch (definition) {
            case FAGIOLO -> DirectedClustering.fagiolo(arcs, team);
            case LDBC -> DirectedClustering.ldbc(arcs, team);
            case ONNELA -> CubeRoots.onnela(arcs, team);
            case BARRAT -> Barrat.of(arcs, team);
            case ZHANG -> Zhang.of(arcs, team);
          });
    }
  }

  /**
   * Returns the coefficient of {@code vertex}.
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public double coefficient(int vertex) {
    return coefficients[vertex];
  }

  /** Returns a new array of every vertex's coefficient. */
  public double[] coefficients() {
    return coefficients.clone();
  }

  /** Returns the mean coefficient of all vertices, and 0 without vertices. */
  public double mean() {
    return coefficients.length == 0 ? 0 : ofDegreeTwoOrMore.getSum() / coefficients.length;
  }

  /** Returns the mean coefficient of the vertices with 2 or more neighbours, and 0 without any. */
  public double meanOfDegreeTwoOrMore() {
    return ofDegreeTwoOrMore.getAverage();
  }

  /** A network without edges cannot show whether it was meant to have weights, so all fit it. */
  private static void check(Network network, ClusteringDefinition definition) {
    List<ClusteringDefinition> fitting =
        ClusteringDefinition.fitting(network.isDirected(), network.isWeighted());
    if (!fitting.contains(definition) && network.graph().edgeCount() > 0) {
      throw new IllegalArgumentException(
          (definition + " does not fit " + network + ". ")
              + (fitting.isEmpty() ? "Use Clustering.of(Graph)." : "These do: " + fitting + "."));
    } else if (network.isSigned() && !definition.allowsNegativeWeights()) {
      throw new IllegalArgumentException(definition + " takes no negative weights. ONNELA does.");
    }
  }
}
