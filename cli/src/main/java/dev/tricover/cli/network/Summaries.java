package dev.tricover.cli.network;

import dev.tricover.Balance;
import dev.tricover.Clustering;
import dev.tricover.ClusteringDefinition;
import dev.tricover.Network;
import dev.tricover.cli.invocation.DiskOptions;
import dev.tricover.front.internal.output.Json;
import dev.tricover.io.LargeGraph;
import java.util.stream.IntStream;

/** The keys of {@code stats} and {@code balance}, for the command line and for Python. */
public final class Summaries {
  private Summaries() {}

  public static Json stats(Measured measured, Clustering plain, Measured.Coefficients chosen) {
    LargeGraph graph = measured.simple();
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
    if (measured.isDirected()) {
      Network network = measured.network();
      json.put("arcs", network.arcCount()).put("reciprocity", network.reciprocity());
    }
    return DiskOptions.withDiskBytes(json, graph);
  }

  public static Json balance(Balance balance) {
    return new Json()
        .put("triangles", balance.triangleCount())
        .put("byNegativeEdges", IntStream.range(0, 4).mapToObj(balance::withNegativeEdges).toList())
        .put("balancedShare", balance.balancedShare());
  }

  public static int maxDegree(LargeGraph graph) {
    return IntStream.range(0, graph.vertexCount()).map(graph::degree).max().orElse(0);
  }
}
