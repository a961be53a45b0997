package dev.tricover.internal.measures;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.Execution;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.bridge.Teams;
import dev.tricover.internal.engine.visit.EdgeIds;
import dev.tricover.internal.parallel.Team;
import dev.tricover.testing.RawGraph;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class SupportsTest {
  @Provide
  Arbitrary<RawGraph> graphs() {
    return RawGraph.arbitrary(200);
  }

  @Property(tries = 120, seed = "6")
  void supportsDoNotDependOnTheCoreOrOnWhichCountersAreShared(
      @ForAll("graphs") RawGraph raw,
      @ForAll @IntRange(max = 100) int corePercent,
      @ForAll @IntRange(max = 100) int ownPercent) {
    boolean[][] adjacent = raw.matrix();
    try (Team team = Teams.open(Execution.defaults().withThreads(3))) {
      EdgeIds ids = EdgeIds.of(Graphs.rows(raw.build()), team);
      int[] expected = new int[ids.edges().edgeCount()];
      for (int u = 0; u < adjacent.length; u++) {
        for (int v = 0; v < u; v++) {
          for (int w = 0; adjacent[u][v] && w < adjacent.length; w++) {
            if (adjacent[u][w] && adjacent[v][w]) {
              expected[ids.id(u, v)]++;
            }
          }
        }
      }
      int core = ids.edges().labelLimit() * corePercent / 100;
      assertThat(Supports.count(ids.edges(), core, expected.length * ownPercent / 100, null, team))
          .isEqualTo(expected);
    }
  }
}
