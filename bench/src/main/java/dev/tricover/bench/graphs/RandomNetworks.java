package dev.tricover.bench.graphs;

import dev.tricover.Graph;
import dev.tricover.Network;
import java.util.SplittableRandom;

/** Seeded directions and weights for a graph that has none. */
public final class RandomNetworks {
  private RandomNetworks() {}

  /** Returns the graph with two fifths of its edges each way, and a fifth mutual. */
  public static Network directed(Graph graph) {
    SplittableRandom random = new SplittableRandom(1);
    Network.Builder builder = Network.directed();
    graph.forEachEdge(
        (u, v) -> {
          int fifth = random.nextInt(5);
          if (fifth <= 2) {
            builder.addEdge(u, v);
          }
          if (fifth >= 2) {
            builder.addEdge(v, u);
          }
        });
    return builder.build();
  }

  /** Returns the undirected graph with uniform weights from 1 to 10. */
  public static Network weighted(Graph graph) {
    SplittableRandom random = new SplittableRandom(1);
    Network.Builder builder = Network.undirected();
    graph.forEachEdge((u, v) -> builder.addEdge(u, v, random.nextDouble(1, 10)));
    return builder.build();
  }
}
