package dev.tricover.cli.invocation;

import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.Merge;
import dev.tricover.Network;
import dev.tricover.io.GraphReader;
import dev.tricover.io.NamedGraph;
import org.jspecify.annotations.Nullable;

/**
 * What a command wants edges to keep beside their ends.
 *
 * @param weight the column of weights
 */
public record ArcRequest(boolean directed, @Nullable String weight, @Nullable Merge merge) {
  public static final ArcRequest NONE = new ArcRequest(false, null, null);
  public static final ArcRequest DIRECTIONS = new ArcRequest(true, null, null);

  public boolean weighted() {
    return weight != null || merge != null;
  }

  /** Returns the network of a loaded graph. A generated one has both arcs of each edge. */
  public Network network(NamedGraph input, Execution execution) {
    if (!directed || input.network().isDirected()) {
      return input.network();
    }
    Graph graph = input.graph();
    Network.Builder builder = Network.directed();
    for (int u = 0; u < graph.vertexCount(); u++) {
      builder.addVertex(u);
      for (int v : graph.neighbors(u)) {
        builder.addEdge(u, v);
      }
    }
    return builder.build(execution);
  }

  GraphReader applyTo(GraphReader reader) {
    GraphReader asked = directed ? reader.withDirected(true) : reader;
    asked = weight == null ? asked : asked.withWeight(weight);
    return merge == null ? asked : asked.withMerge(merge);
  }
}
