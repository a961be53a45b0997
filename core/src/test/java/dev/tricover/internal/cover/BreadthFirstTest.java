package dev.tricover.internal.cover;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.Execution;
import dev.tricover.Generators;
import dev.tricover.Graph;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.bridge.Teams;
import dev.tricover.internal.parallel.Team;
import dev.tricover.testing.Family;
import dev.tricover.testing.RawGraph;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BreadthFirstTest {
  @Provide
  Arbitrary<RawGraph> graphs() {
    return RawGraph.arbitrary(300);
  }

  @Property(tries = 150, seed = "1")
  void levelsAreDistancesFromEachComponentsRoot(@ForAll("graphs") RawGraph raw) {
    assertDistances(raw.buildInTinySegments(), 2);
  }

  static Stream<Graph> largeGraphs() {
    return Stream.of(
        Generators.kronecker(14),
        uniformPieces(1, 200_000, 3),
        uniformPieces(5, 10_001, 12),
        Family.path(300_000).graph(),
        Family.star(100_000).graph(),
        Family.separateTriangles(100_000).graph());
  }

  @ParameterizedTest
  @MethodSource("largeGraphs")
  void sharedFrontiersAndSweepsGiveTheSameLevels(Graph graph) {
    assertDistances(graph, 1);
    assertDistances(graph, 7);
  }

  private static void assertDistances(Graph graph, int threads) {
    try (Team team = Teams.open(Execution.defaults().withThreads(threads))) {
      assertThat(BreadthFirst.levels(Graphs.rows(graph), team)).isEqualTo(distances(graph, 0));
      int last = graph.vertexCount() - 1;
      if (last >= 0) {
        assertThat(BreadthFirst.levels(Graphs.rows(graph), last, team))
            .isEqualTo(distances(graph, last));
      }
    }
  }

  private static Graph uniformPieces(int pieces, int size, int edgesPerVertex) {
    Random random = new Random(size);
    Graph.Builder builder = Graph.builder();
    for (int i = 0; i < pieces * size * edgesPerVertex; i++) {
      int first = i % pieces * size;
      builder.addEdge(first + random.nextInt(size), first + random.nextInt(size));
    }
    return builder.build();
  }

  private static int[] distances(Graph graph, int firstRoot) {
    int[] distances = new int[graph.vertexCount()];
    Arrays.fill(distances, -1);
    Queue<Integer> queue = new ArrayDeque<>();
    for (int i = -1; i < distances.length && distances.length > 0; i++) {
      int root = i < 0 ? firstRoot : i;
      if (distances[root] < 0) {
        distances[root] = 0;
        queue.add(root);
      }
      while (!queue.isEmpty()) {
        int u = queue.remove();
        for (int v : graph.neighbors(u)) {
          if (distances[v] < 0) {
            distances[v] = distances[u] + 1;
            queue.add(v);
          }
        }
      }
    }
    return distances;
  }
}
