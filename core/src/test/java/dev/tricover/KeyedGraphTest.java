package dev.tricover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Graphs on the caller's own ids, and results as whole arrays. */
class KeyedGraphTest {
  /** A triangle 1, 2, 3 with an edge from 0 to 1. */
  private static final Graph PAW = Graph.fromEdges(new int[] {3, 2, 1, 1}, new int[] {2, 1, 3, 0});

  @Test
  void onlyTheKeysThatWereAddedAreVertices() {
    long[] ids = {Long.MAX_VALUE, -1, 3};
    KeyedGraph<Long> triangle =
        KeyedGraph.<Long>undirected()
            .addEdges(KeyedGraph.keysOf(ids), List.of(-1L, 3L, Long.MAX_VALUE))
            .build();
    Clustering clustering = Clustering.of(triangle.graph());
    assertThat(clustering.mean()).isEqualTo(1);
    assertThat(triangle.byKey(clustering::triangles))
        .containsExactly(entry(Long.MAX_VALUE, 1L), entry(-1L, 1L), entry(3L, 1L));
    assertThat(triangle.vertex(3L)).hasValue(2);
    assertThat(triangle.vertex(0L)).isEmpty();
  }

  @Test
  void keepsDirectionsAndWeightsAndNamesTheKeysThatDisagree() {
    KeyedGraph.Builder<String> builder =
        KeyedGraph.<String>directed()
            .addEdges(List.of("a", "b", "a"), List.of("b", "a", "b"), new double[] {1, 5, 2});
    assertThatIllegalArgumentException()
        .isThrownBy(builder::build)
        .withMessageContaining("the arc from a to b");
    Network network = builder.merge(Merge.SUM).build().network();
    assertThat(List.of(network.weight(0, 1), network.weight(1, 0))).containsExactly(3.0, 5.0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.addEdges(List.of("a"), List.of()));
  }

  @Test
  void aBuiltGraphDoesNotSeeLaterKeys() {
    KeyedGraph.Builder<String> builder = KeyedGraph.<String>undirected().addEdge("a", "b");
    KeyedGraph<String> first = builder.build();
    assertThat(builder.addVertex("c").build().keys()).containsExactly("a", "b", "c");
    assertThat(first.vertex("c")).isEmpty();
  }

  @Test
  void arraysByEdgeFollowTheOrderOfTheEdges() {
    List<String> edges = new ArrayList<>();
    PAW.forEachEdge((u, v) -> edges.add(u + "-" + v));
    assertThat(edges).containsExactly("0-1", "1-2", "1-3", "2-3");
    assertThat(EdgeTriangles.of(PAW).counts()).containsExactly(0, 1, 1, 1);
    assertThat(Trusses.of(PAW).trussnesses()).containsExactly(2, 3, 3, 3);
    assertThat(PAW.degrees()).containsExactly(1, 3, 2, 2);
    assertThat(Clustering.of(PAW).triangles()).containsExactly(0, 1, 1, 1);
    assertThat(Clustering.of(PAW).coefficients()).containsExactly(0, 1.0 / 3, 1, 1);
  }

  @Test
  void aCompactTrussHasNoEmptyVertex() {
    KeyedGraph<Integer> truss = Trusses.of(PAW).compactTruss(3);
    assertThat(truss.keys()).containsExactly(1, 2, 3);
    assertThat(truss.graph().degrees()).containsExactly(2, 2, 2);
  }
}
