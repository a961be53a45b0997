package dev.tricover.internal.truss;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.bridge.Teams;
import dev.tricover.internal.engine.visit.EdgeIds;
import dev.tricover.internal.graph.EdgeInts;
import dev.tricover.internal.measures.Supports;
import dev.tricover.internal.parallel.Team;
import dev.tricover.testing.NaiveMeasures;
import dev.tricover.testing.RawGraph;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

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
      EdgeInts values = Supports.count(edges.oriented(), null, team);
      new Peeling(values.size(), batchCapacity, team).run(edges.oriented(), values);
      for (int u = 0; u < graph.vertexCount(); u++) {
        for (int v : graph.neighbors(u)) {
          found[u][v] = values.get(edges.id(u, v));
        }
      }
    }
    assertThat(found).isEqualTo(new NaiveMeasures(raw).trussness());
  }
}
