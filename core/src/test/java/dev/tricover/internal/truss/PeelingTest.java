package dev.tricover.internal.truss;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.Execution;
import dev.tricover.Generators;
import dev.tricover.Graph;
import dev.tricover.Trusses;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.bridge.Teams;
import dev.tricover.internal.engine.visit.EdgeIds;
import dev.tricover.internal.measures.Supports;
import dev.tricover.internal.parallel.Team;
import dev.tricover.testing.NaiveMeasures;
import dev.tricover.testing.RawGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PeelingTest {
  @Provide
  Arbitrary<RawGraph> graphs() {
    return RawGraph.arbitrary(120);
  }

  @Property(tries = 200, seed = "4")
  void trussnessDoesNotDependOnBatchesOrThreads(
      @ForAll("graphs") RawGraph raw,
      @ForAll @IntRange(min = 1, max = 300) int batchCapacity,
      @ForAll @IntRange(min = 1, max = 3) int threads) {
    Graph graph = raw.buildInTinySegments();
    int[][] found = new int[graph.vertexCount()][graph.vertexCount()];
    try (Team team = Teams.open(Execution.defaults().withThreads(threads))) {
      EdgeIds edges = EdgeIds.of(Graphs.rows(graph), team);
      int[] values = Supports.count(edges.edges(), null, team);
      Peeling.run(edges.edges(), values, batchCapacity, team);
      for (int u = 0; u < graph.vertexCount(); u++) {
        for (int v : graph.neighbors(u)) {
          found[u][v] = values[edges.id(u, v)];
        }
      }
    }
    assertThat(found).isEqualTo(new NaiveMeasures(raw).trussness());
  }

  /** These reach several shards and copies, the hubs' rows, and the binary search. */
  static Stream<Graph> largerGraphs() {
    Random random = new Random(7);
    Graph.Builder hubsOverGroups = Graph.builder();
    for (int v = 100; v < 12_000; v++) {
      hubsOverGroups.addEdge(v, v / 6 * 6 + random.nextInt(6));
      hubsOverGroups.addEdge(v, v / 12 % 100).addEdge(v, (v / 12 + random.nextInt(4)) % 100);
      hubsOverGroups.addEdge(v % 100, (v + 1 + random.nextInt(2)) % 100);
    }
    return Stream.of(Generators.kronecker(11), hubsOverGroups.build());
  }

  @ParameterizedTest
  @MethodSource("largerGraphs")
  void largerGraphsMatchPeelingEdgeByEdge(Graph graph) {
    Map<List<Integer>, Integer> expected = peelEdgeByEdge(graph);
    for (int threads : new int[] {1, 2, 7}) {
      Trusses trusses = Trusses.of(graph, Execution.defaults().withThreads(threads));
      expected.forEach(
          (edge, k) -> assertThat(trusses.trussness(edge.get(0), edge.get(1))).isEqualTo(k));
    }
  }

  /** The definition: the k-truss is what is left when no edge has fewer than k - 2 triangles. */
  private static Map<List<Integer>, Integer> peelEdgeByEdge(Graph graph) {
    BitSet[] left = new BitSet[graph.vertexCount()];
    for (int u = 0; u < left.length; u++) {
      left[u] = new BitSet();
      Arrays.stream(graph.neighbors(u)).forEach(left[u]::set);
    }
    Map<List<Integer>, Integer> trussness = new HashMap<>();
    for (int k = 3; trussness.size() < graph.edgeCount(); ) {
      int before = trussness.size();
      for (int u = 0; u < left.length; u++) {
        for (int v : left[u].get(0, u).stream().toArray()) {
          BitSet common = (BitSet) left[u].clone();
          common.and(left[v]);
          if (common.cardinality() < k - 2) {
            left[u].clear(v);
            left[v].clear(u);
            trussness.put(List.of(u, v), k - 1);
          }
        }
      }
      k += trussness.size() == before ? 1 : 0;
    }
    return trussness;
  }
}
