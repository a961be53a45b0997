package dev.tricover.testing;

import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.bridge.Teams;
import dev.tricover.internal.graph.EdgeBuffer;
import dev.tricover.internal.graph.RowsBuilder;
import dev.tricover.internal.parallel.Team;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Edges as a user gives them, loops and repeats included, with an oracle that uses no Tricover. */
public record RawGraph(int vertexCount, List<Edge> edges) {
  /** One raw edge. */
  public record Edge(int u, int v) {}

  /** Returns graphs of up to {@code maxVertices}: sparse to dense, skewed, two-sided, in pieces. */
  public static Arbitrary<RawGraph> arbitrary(int maxVertices) {
    return Combinators.combine(Arbitraries.integers().between(0, maxVertices), Arbitraries.longs())
        .as(RawGraph::random);
  }

  /** Returns a graph of {@code n} vertices, whose shape and density follow from the seed. */
  public static RawGraph random(int n, long seed) {
    Random random = new Random(seed * 31 + n);
    List<Edge> edges = new ArrayList<>();
    int shape = random.nextInt(5);
    int draws = (int) (n * Math.pow(n + 1, random.nextDouble()) / 2);
    int piece = 2 + random.nextInt(12);
    for (int i = 0; i < draws; i++) {
      int u = random.nextInt(n);
      int v = random.nextInt(n);
      switch (shape) {
        case 0 -> v = (int) (n * Math.pow(random.nextDouble(), 4));
        case 1 -> v = Math.min(n - 1, u / piece * piece + v % piece);
        case 2 -> v = (u + v % piece) % n;
        case 3 -> v = (u + v) % 2 == 1 || random.nextInt(50) == 0 ? v : u;
        default -> {}
      }
      edges.add(new Edge(u, v));
    }
    return new RawGraph(n, edges);
  }

  /** Returns the same graph relabelled, with its edges shuffled and some reversed or repeated. */
  public RawGraph scrambled(long seed) {
    Random random = new Random(seed);
    List<Integer> label = new ArrayList<>(IntStream.range(0, vertexCount).boxed().toList());
    Collections.shuffle(label, random);
    List<Edge> scrambled = new ArrayList<>();
    for (Edge edge : edges) {
      int u = label.get(edge.u());
      int v = label.get(edge.v());
      for (int copies = 1 + random.nextInt(3); copies > 0; copies--) {
        scrambled.add(random.nextBoolean() ? new Edge(u, v) : new Edge(v, u));
      }
    }
    Collections.shuffle(scrambled, random);
    return new RawGraph(vertexCount, scrambled);
  }

  /** Builds the graph through the public builder. */
  public Graph build() {
    Graph.Builder builder = Graph.builder();
    if (vertexCount > 0) {
      builder.addVertex(vertexCount - 1);
    }
    edges.forEach(edge -> builder.addEdge(edge.u(), edge.v()));
    return builder.build();
  }

  /** Builds the graph with its rows spread over many arrays, as those of a huge graph are. */
  public Graph buildInTinySegments() {
    EdgeBuffer buffer = new EdgeBuffer();
    edges.forEach(edge -> buffer.add(edge.u(), edge.v()));
    try (Team team = Teams.open(Execution.defaults())) {
      return Graphs.wrap(RowsBuilder.build(buffer.drain(), vertexCount, 8, team));
    }
  }

  /** Returns the adjacency matrix of the simple graph. */
  public boolean[][] matrix() {
    boolean[][] adjacent = new boolean[vertexCount][vertexCount];
    for (Edge edge : edges) {
      adjacent[edge.u()][edge.v()] = edge.u() != edge.v();
      adjacent[edge.v()][edge.u()] = edge.u() != edge.v();
    }
    return adjacent;
  }

  /** Counts triangles by looking at every three vertices. */
  public long bruteForceTriangles() {
    boolean[][] adjacent = matrix();
    long triangles = 0;
    for (int a = 0; a < vertexCount; a++) {
      for (int b = 0; b < a; b++) {
        for (int c = 0; adjacent[a][b] && c < b; c++) {
          triangles += adjacent[a][c] && adjacent[b][c] ? 1 : 0;
        }
      }
    }
    return triangles;
  }
}
