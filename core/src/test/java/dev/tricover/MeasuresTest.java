package dev.tricover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.within;

import dev.tricover.testing.Family;
import dev.tricover.testing.NaiveMeasures;
import dev.tricover.testing.RawGraph;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MeasuresTest {
  @Provide
  Arbitrary<RawGraph> graphs() {
    return RawGraph.arbitrary(70);
  }

  @Property(tries = 150, seed = "1")
  void clusteringFollowsItsDefinition(@ForAll("graphs") RawGraph raw) {
    NaiveMeasures naive = new NaiveMeasures(raw);
    Clustering clustering = Clustering.of(raw.buildInTinySegments());
    long wedges = 0;
    double sum = 0;
    int withWedges = 0;
    for (int v = 0; v < raw.vertexCount(); v++) {
      long here = naive.wedges(v, false);
      double coefficient = here == 0 ? 0 : (double) naive.wedges(v, true) / here;
      assertThat(clustering.triangles(v)).isEqualTo(naive.wedges(v, true));
      assertThat(clustering.coefficient(v)).isEqualTo(coefficient);
      wedges += here;
      sum += coefficient;
      withWedges += here > 0 ? 1 : 0;
    }
    long triangles = raw.bruteForceTriangles();
    assertThat(clustering.triangleCount()).isEqualTo(triangles);
    assertThat(clustering.wedgeCount()).isEqualTo(wedges);
    assertThat(clustering.transitivity()).isEqualTo(3.0 * triangles / Math.max(1, wedges));
    assertThat(clustering.mean()).isCloseTo(sum / Math.max(1, raw.vertexCount()), within(1e-12));
    assertThat(clustering.meanOfDegreeTwoOrMore())
        .isCloseTo(sum / Math.max(1, withWedges), within(1e-12));
  }

  @Property(tries = 150, seed = "2")
  void edgeTrianglesAndCentralityFollowTheirDefinitions(
      @ForAll("graphs") RawGraph raw, @ForAll @IntRange(min = 1, max = 4) int threads) {
    NaiveMeasures naive = new NaiveMeasures(raw);
    Graph graph = raw.buildInTinySegments();
    Execution execution = Execution.defaults().withThreads(threads);
    EdgeTriangles triangles = EdgeTriangles.of(graph, execution);
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int v : graph.neighbors(u)) {
        assertThat(triangles.count(u, v)).isEqualTo(naive.support(u, v));
      }
    }
    assertThat(TriangleCentrality.of(graph, execution))
        .containsExactly(naive.centrality(), within(1e-12));
  }

  @Test
  void hubOfDegree100000OverflowsNothing() {
    int rim = 100_000;
    Graph wheel = Family.wheel(rim).graph();
    Clustering clustering = Clustering.of(wheel);
    assertThat(clustering.wedgeCount()).isEqualTo(4_999_950_000L + 3L * rim);
    assertThat(clustering.coefficient(0)).isEqualTo(2.0 / (rim - 1));
    assertThat(clustering.transitivity()).isEqualTo(3.0 * rim / (4_999_950_000L + 3L * rim));
    assertThat(EdgeTriangles.of(wheel).count(0, rim)).isEqualTo(2);
    double[] centrality = TriangleCentrality.of(wheel);
    assertThat(centrality[0]).isEqualTo(1);
    assertThat(centrality[rim]).isEqualTo((rim + 6.0) / (3 * rim));
  }

  @Test
  void pairThatIsNoEdgeIsRefused() {
    EdgeTriangles triangles = EdgeTriangles.of(Family.path(3).graph());
    assertThatIllegalArgumentException().isThrownBy(() -> triangles.count(0, 2));
    assertThatIllegalArgumentException().isThrownBy(() -> triangles.count(1, 1));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> triangles.count(0, 3));
  }
}
