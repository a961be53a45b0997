package dev.tricover.testing;

import dev.tricover.Graph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A graph whose number of triangles has a closed form. Any hub is vertex 0 until it is relabelled.
 */
public record Family(String name, Graph graph, long triangles) {
  public static Family empty() {
    return new Family("empty", Graph.builder().build(), 0);
  }

  public static Family clique(int n) {
    Graph.Builder builder = Graph.builder();
    for (int u = 0; u < n; u++) {
      for (int v = 0; v <= u; v++) {
        builder.addEdge(u, v);
      }
    }
    return new Family("K" + n, builder.build(), (long) n * (n - 1) * (n - 2) / 6);
  }

  public static Family star(int leaves) {
    return new Family("star of " + leaves, spokes(leaves).build(), 0);
  }

  /** A hub joined to a cycle of four or more vertices. */
  public static Family wheel(int rim) {
    Graph.Builder builder = spokes(rim);
    for (int v = 1; v <= rim; v++) {
      builder.addEdge(v, v % rim + 1);
    }
    return new Family("wheel of " + rim, builder.build(), rim);
  }

  /** Triangles that share one hub, of degree twice {@code blades}. */
  public static Family windmill(int blades) {
    Graph.Builder builder = spokes(2 * blades);
    for (int blade = 0; blade < blades; blade++) {
      builder.addEdge(2 * blade + 1, 2 * blade + 2);
    }
    return new Family("windmill of " + blades, builder.build(), blades);
  }

  public static Family completeBipartite(int left, int right) {
    Graph.Builder builder = Graph.builder();
    for (int u = 0; u < left; u++) {
      for (int v = 0; v < right; v++) {
        builder.addEdge(u, left + v);
      }
    }
    return new Family("K" + left + "," + right, builder.build(), 0);
  }

  public static Family separateTriangles(int count) {
    Graph.Builder builder = Graph.builder();
    for (int v = 0; v < 3 * count; v += 3) {
      builder.addEdge(v, v + 1).addEdge(v + 1, v + 2).addEdge(v, v + 2);
    }
    return new Family(count + " separate triangles", builder.build(), count);
  }

  public static Family path(int n) {
    Graph.Builder builder = Graph.builder();
    for (int v = 1; v < n; v++) {
      builder.addEdge(v - 1, v);
    }
    return new Family("path of " + n, builder.build(), 0);
  }

  /** Returns the same graph with its vertices permuted by the seed. */
  public Family relabelled(long seed) {
    List<Integer> label = new ArrayList<>(IntStream.range(0, graph.vertexCount()).boxed().toList());
    Collections.shuffle(label, new Random(seed));
    Graph.Builder builder = Graph.builder();
    for (int u = 0; u < graph.vertexCount(); u++) {
      builder.addVertex(label.get(u));
      for (int v : graph.neighbors(u)) {
        builder.addEdge(label.get(u), label.get(v));
      }
    }
    return new Family(name + ", relabelled by seed " + seed, builder.build(), triangles);
  }

  private static Graph.Builder spokes(int count) {
    Graph.Builder builder = Graph.builder();
    for (int v = 1; v <= count; v++) {
      builder.addEdge(0, v);
    }
    return builder;
  }

  @Override
  public String toString() {
    return name;
  }
}
