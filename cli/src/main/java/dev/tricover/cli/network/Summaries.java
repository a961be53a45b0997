package dev.tricover.cli.network;

import dev.tricover.Balance;
import dev.tricover.Clustering;
import dev.tricover.ClusteringDefinition;
import dev.tricover.Graph;
import dev.tricover.Network;
import dev.tricover.cli.output.Json;
import java.util.stream.IntStream;

/** The keys of {@code stats} and {@code balance}, for the command line and for Python. */
public final class Summaries {
  private Summaries() {}

  public static Json stats(Measured measured, Clustering plain, Measured.Coefficients chosen) {
    Graph graph = measured.graph();
    Network network = measured.network();
    ClusteringDefinition definition = measured.definition();
    Json json =
        new Json()
            .put("vertices", graph.vertexCount())
            .put("edges", graph.edgeCount())
            .put("triangles", plain.triangleCount())
            .put("wedges", plain.wedgeCount())
            .put("maxDegree", maxDegree(graph))
            .put("transitivity", plain.transitivity())
            .put("meanClustering", chosen.mean())
            .put("meanClusteringDegreeTwoOrMore", chosen.meanOfDegreeTwoOrMore());
    if (definition != null) {
      json.put("clustering", Measured.nameOf(definition));
    }
    if (network.isDirected()) {
      json.put("arcs", network.arcCount()).put("reciprocity", network.reciprocity());
    }
    return json;
  }

  public static Json balance(Balance balance) {
    return new Json()
        .put("triangles", balance.triangleCount())
        .put("byNegativeEdges", IntStream.range(0, 4).mapToObj(balance::withNegativeEdges).toList())
        .put("balancedShare", balance.balancedShare());
  }

  public static int maxDegree(Graph graph) {
    return IntStream.range(0, graph.vertexCount()).map(graph::degree).max().orElse(0);
  }
}
