package dev.tricover.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import dev.tricover.ClusteringDefinition;
import dev.tricover.Execution;
import dev.tricover.Merge;
import dev.tricover.Triad;
import dev.tricover.TriadCensus;
import dev.tricover.testing.RawGraph;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.WeightedMultigraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JGraphTAdapterTest {
  @Test
  void givesResultsByTheGraphsOwnVertices() {
    Graph<String, DefaultEdge> paw = new DirectedPseudograph<>(DefaultEdge.class);
    paw.addVertex("alone");
    for (String arc : new String[] {"ab", "ba", "bc", "ca", "ca", "cd", "dd"}) {
      Graphs.addEdgeWithVertices(paw, arc.substring(0, 1), arc.substring(1));
    }
    JGraphTAdapter<String> adapter = JGraphTAdapter.of(paw);
    assertThat(adapter.triangles())
        .containsExactly(
            entry("alone", 0L), entry("a", 1L), entry("b", 1L), entry("c", 1L), entry("d", 0L));
    assertThat(adapter.clustering())
        .contains(entry("a", 1.0), entry("c", 1.0 / 3), entry("d", 0.0));
    assertThat(adapter.centrality()).contains(entry("d", 1.0), entry("alone", 0.0));
    assertThat(adapter.graph().degree(adapter.indexOf("c"))).isEqualTo(3);
    assertThat(adapter.vertex(0)).isEqualTo("alone");
    assertThatIllegalArgumentException().isThrownBy(() -> adapter.indexOf("z"));
  }

  @Test
  void keepsDirections() {
    Graph<String, DefaultEdge> cycle = new DirectedPseudograph<>(DefaultEdge.class);
    for (String arc : new String[] {"ab", "bc", "ca", "ca"}) {
      Graphs.addEdgeWithVertices(cycle, arc.substring(0, 1), arc.substring(1));
    }
    JGraphTAdapter<String> adapter = JGraphTAdapter.ofNetwork(cycle);
    assertThat(adapter.clustering(ClusteringDefinition.LDBC)).containsEntry("a", 0.5);
    assertThat(TriadCensus.of(adapter.network()).count(Triad.T030C)).isEqualTo(1);
  }

  @Test
  void keepsWeightsAndMergesParallelEdgesOnlyAsAsked() {
    Graph<String, DefaultWeightedEdge> ties = new WeightedMultigraph<>(DefaultWeightedEdge.class);
    Graphs.addEdgeWithVertices(ties, "a", "b", 3);
    Graphs.addEdgeWithVertices(ties, "b", "a", 5);
    Graphs.addEdgeWithVertices(ties, "b", "c", 2);
    Graphs.addEdgeWithVertices(ties, "c", "a", 4);
    assertThat(JGraphTAdapter.of(ties).triangleCount()).isEqualTo(1);
    assertThatIllegalArgumentException().isThrownBy(() -> JGraphTAdapter.ofNetwork(ties));
    assertThat(
            JGraphTAdapter.ofNetwork(ties, Merge.SUM, Execution.defaults())
                .clustering(ClusteringDefinition.ZHANG))
        .containsExactly(entry("a", 2.0 / 8), entry("b", 4.0 / 8), entry("c", 1.0));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 40, 120, 300})
  void boxedVerticesAreComparedByValue(int n) {
    RawGraph raw = RawGraph.random(n, n);
    Graph<Integer, DefaultEdge> boxed = new DirectedPseudograph<>(DefaultEdge.class);
    raw.edges()
        .forEach(edge -> Graphs.addEdgeWithVertices(boxed, 1000 + edge.u(), 1000 + edge.v()));
    assertThat(JGraphTAdapter.of(boxed).triangleCount()).isEqualTo(raw.bruteForceTriangles());
  }
}
