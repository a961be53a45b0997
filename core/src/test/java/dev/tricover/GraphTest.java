package dev.tricover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.bridge.Teams;
import dev.tricover.internal.graph.EdgeBuffer;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.graph.RowsBuilder;
import dev.tricover.internal.parallel.Team;
import dev.tricover.testing.RawGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class GraphTest {
  @Provide
  Arbitrary<RawGraph> graphs() {
    return RawGraph.arbitrary(90);
  }

  @Property(tries = 200, seed = "1")
  void rowsAreTheSortedNeighboursOfTheSimpleGraph(@ForAll("graphs") RawGraph raw) {
    boolean[][] adjacent = raw.matrix();
    for (Graph graph :
        List.of(raw.build(), raw.buildInTinySegments(), inOrder(raw, false), inOrder(raw, true))) {
      assertThat(graph.vertexCount()).isEqualTo(raw.vertexCount());
      long ends = 0;
      for (int u = 0; u < raw.vertexCount(); u++) {
        boolean[] row = adjacent[u];
        int[] expected = IntStream.range(0, row.length).filter(v -> row[v]).toArray();
        assertThat(graph.neighbors(u)).isEqualTo(expected);
        assertThat(graph.hasEdge(u, 0)).isEqualTo(row[0]);
        ends += expected.length;
      }
      assertThat(graph.edgeCount()).isEqualTo(ends / 2);
    }
  }

  /** Gives each edge once and in order, as a clean file does, with or without loops among them. */
  private static Graph inOrder(RawGraph raw, boolean loops) {
    boolean[][] adjacent = raw.matrix();
    List<RawGraph.Edge> edges = new ArrayList<>();
    for (int u = 0; u < adjacent.length; u++) {
      for (int v = u; v < adjacent.length; v++) {
        if (adjacent[u][v] || (loops && u == v && u % 7 == 0)) {
          edges.add(new RawGraph.Edge(u, v));
        }
      }
    }
    return new RawGraph(raw.vertexCount(), edges).build();
  }

  @Test
  void rowsSpreadOverManySegmentsAndWavesStayWhole() {
    int n = 5000;
    Random random = new Random(1);
    List<TreeSet<Integer>> expected = Stream.generate(TreeSet<Integer>::new).limit(n).toList();
    EdgeBuffer edges = new EdgeBuffer();
    for (int i = 0; i < 700_000; i++) {
      int u = random.nextInt(n);
      int v = (u + 1 + random.nextInt(u < n / 2 ? 20 : 2000)) % n;
      edges.add(u, v);
      expected.get(u).add(v);
      expected.get(v).add(u);
    }
    Rows rows;
    try (Team team = Teams.open(Execution.defaults().withThreads(3))) {
      rows = RowsBuilder.build(edges.drain(), n, 100, team);
    }
    assertThat(IntStream.range(0, n).mapToObj(rows::array).distinct().count()).isGreaterThan(64);
    for (int v = 0; v < n; v++) {
      assertThat(Graphs.wrap(rows).neighbors(v))
          .isEqualTo(expected.get(v).stream().mapToInt(Integer::intValue).toArray());
    }
  }

  @Test
  void hubsWithNeighbouringNumbersGetCleanRows() {
    int n = 200_000;
    int hubs = 40;
    Random random = new Random(2);
    List<BitSet> expected = Stream.generate(BitSet::new).limit(hubs).toList();
    Graph.Builder builder = Graph.builder();
    for (int i = 0; i < 1_500_000; i++) {
      int hub = (int) (hubs * Math.pow(random.nextDouble(), 3));
      int other = hubs + random.nextInt(n);
      builder.addEdge(other, hub).addEdge(hub, hub);
      expected.get(hub).set(other);
    }
    Graph graph = builder.build(Execution.defaults().withThreads(3));
    for (int hub = 0; hub < hubs; hub++) {
      assertThat(graph.neighbors(hub)).isEqualTo(expected.get(hub).stream().toArray());
    }
    assertThat(graph.edgeCount()).isEqualTo(expected.stream().mapToLong(BitSet::cardinality).sum());
  }

  @Test
  void aBuilderCanGoOnAfterBuilding() {
    Graph.Builder builder = Graph.builder().addEdge(0, 1);
    Graph first = builder.build();
    assertThat(builder.addEdge(1, 2).build().edgeCount()).isEqualTo(2);
    assertThat(first.edgeCount()).isEqualTo(1);
  }

  @Test
  void refusesVerticesThatCannotExist() {
    assertThatIllegalArgumentException().isThrownBy(() -> Graph.builder().addEdge(3, -1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Graph.builder().addEdge(0, Integer.MAX_VALUE));
    assertThatIllegalArgumentException().isThrownBy(() -> Graph.fromEdges(new int[1], new int[2]));
    Graph edge = Graph.builder().addEdge(0, 1).build();
    assertThatIndexOutOfBoundsException().isThrownBy(() -> edge.degree(2));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> edge.neighbor(0, 1));
  }
}
