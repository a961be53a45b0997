package dev.tricover.internal.engine.visit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.Execution;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.bridge.Teams;
import dev.tricover.internal.parallel.Team;
import dev.tricover.testing.RawGraph;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class TriangleSearchTest {
  @Provide
  Arbitrary<RawGraph> graphs() {
    return RawGraph.arbitrary(90);
  }

  @Property(tries = 80, seed = "5")
  void everyTriangleComesOnceAsTheIdsOfItsEdges(
      @ForAll("graphs") RawGraph raw, @ForAll @IntRange(min = 1, max = 4) int threads) {
    Queue<Long> found = new ConcurrentLinkedQueue<>();
    Consumer<TriangleBatch> measure =
        batch -> {
          for (int fan = 0; fan < batch.fans(); fan++) {
            for (int t = batch.starts[fan]; t < batch.starts[fan + 1]; t++) {
              found.add(key(batch.uv[fan], batch.uw[t], batch.vw[t]));
            }
          }
        };
    try (Team team = Teams.open(Execution.defaults().withThreads(threads))) {
      TriangleSearch.run(
          EdgeIds.of(Graphs.rows(raw.buildInTinySegments()), team).edges(),
          0,
          () -> measure,
          null,
          team);
    }
    assertThat(sorted(found)).isEqualTo(sorted(bruteForce(raw)));
  }

  /** Numbers the edges anew, on one thread and from rows that are stored differently. */
  private static List<Long> bruteForce(RawGraph raw) {
    boolean[][] adjacent = raw.matrix();
    List<Long> triangles = new ArrayList<>();
    try (Team team = Teams.open(Execution.defaults().withThreads(1))) {
      EdgeIds ids = EdgeIds.of(Graphs.rows(raw.build()), team);
      for (int uLabel = 1; uLabel <= adjacent.length; uLabel++) {
        for (int vLabel = 1; vLabel < uLabel; vLabel++) {
          int u = ids.vertex(uLabel);
          int v = ids.vertex(vLabel);
          for (int wLabel = 1; adjacent[u][v] && wLabel < vLabel; wLabel++) {
            int w = ids.vertex(wLabel);
            if (adjacent[u][w] && adjacent[v][w]) {
              triangles.add(key(ids.id(u, v), ids.id(w, u), ids.id(v, w)));
            }
          }
        }
      }
    }
    return triangles;
  }

  private static long key(int uv, int uw, int vw) {
    return (long) uv << 40 | (long) uw << 20 | vw;
  }

  private static long[] sorted(Collection<Long> keys) {
    return keys.stream().mapToLong(Long::longValue).sorted().toArray();
  }
}
