package dev.tricover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tricover.testing.Family;
import dev.tricover.testing.RawGraph;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoverTest {
  /** The square 0-1-3-2 with the diagonal 1-2, and then vertex 4 alone, and the edge 5-6. */
  private static final Graph KITE =
      Graph.fromEdges(new int[] {0, 0, 1, 1, 2, 5}, new int[] {1, 2, 2, 3, 3, 6});

  @ParameterizedTest
  @ValueSource(ints = {6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17})
  void theSearchGivesThePapersRatioOnRmat(int scale) {
    assertThat(100 * Cover.breadthFirst(Generators.rmat(scale)).ratio())
        .isCloseTo(PaperGraphs.coverPercent(scale), within(0.0501));
  }

  @ParameterizedTest
  @CsvSource({
    "karate.mtx.gz, 35.9",
    "wiki-Vote.txt.gz, 54.3",
    "out.loc-brightkite_edges.gz, 43.2",
    "soc-Epinions1.txt.gz, 53.3"
  })
  void theSearchGivesThePapersRatioOnRealGraphs(String name, double percent) {
    assertThat(100 * Cover.breadthFirst(PaperGraphs.read(name)).ratio())
        .isCloseTo(percent, within(0.05));
  }

  @Test
  void theSearchSortsEdgesIntoThreeClasses() {
    Cover cover = Cover.breadthFirst(KITE);
    assertThat(levels(cover, KITE)).containsExactly(0, 1, 1, 2, 0, 0, 1);
    assertThat(cover.edgeCount()).isEqualTo(1);
    assertSearch(cover, 4, 1, 3, 2);
  }

  @Test
  void aChosenRootChangesOnlyItsOwnComponent() {
    Cover cover = Cover.breadthFirst(KITE, 1);
    assertThat(levels(cover, KITE)).containsExactly(1, 0, 1, 1, 0, 0, 1);
    assertSearch(cover, 4, 0, 3, 1);
    assertThatThrownBy(() -> Cover.breadthFirst(KITE, 7))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void theEmptyGraphHasAnEmptyCover() {
    Graph empty = Family.empty().graph();
    assertSearch(Cover.breadthFirst(empty), 0, 0, 0, 0);
    assertThat(Cover.cut(empty).ratio()).isZero();
  }

  @Provide
  Arbitrary<RawGraph> graphs() {
    return RawGraph.arbitrary(60);
  }

  @Property(tries = 200, seed = "5")
  void everyKindOfCoverMeetsAndCountsEveryTriangle(@ForAll("graphs") RawGraph raw) {
    Graph graph = raw.buildInTinySegments();
    int[] colors = new Random(raw.hashCode()).ints(raw.vertexCount(), 0, 2).toArray();
    assertCovers(Cover.breadthFirst(graph), raw);
    assertCovers(Cover.cut(graph), raw);
    assertCovers(Cover.fromLevels(graph, colors), raw);
  }

  @Property(tries = 200, seed = "7")
  void aCutHoldsAtMostHalfOfEachVertexsEdges(@ForAll("graphs") RawGraph raw) {
    Graph graph = raw.build();
    Cover cut = Cover.cut(graph);
    assertThat(cut.ratio()).isLessThanOrEqualTo(Math.min(0.5, Cover.breadthFirst(graph).ratio()));
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      int u = vertex;
      long held = Arrays.stream(graph.neighbors(u)).filter(v -> cut.contains(u, v)).count();
      assertThat(2 * held).isLessThanOrEqualTo(graph.degree(u));
    }
  }

  @Test
  void aCutIsTheSameAtEveryThreadCount() {
    Graph graph = Generators.kronecker(13);
    assertThat(levels(Cover.cut(graph, Execution.defaults().withThreads(7)), graph))
        .isEqualTo(levels(Cover.cut(graph, Execution.defaults().withThreads(1)), graph));
  }

  @Test
  void aCutHalvesAClique() {
    assertThat(Cover.cut(Family.clique(100).graph()).edgeCount()).isEqualTo(2 * (50 * 49 / 2));
  }

  @Test
  void levelsThatCouldMissATriangleAreRefused() {
    Graph triangle = Family.clique(3).graph();
    assertThatThrownBy(() -> Cover.fromLevels(triangle, new int[] {0, 1, 2}))
        .hasMessageContaining("neighbours 0 and 2 have the levels 0 and 2");
    int[] wrapping = {Integer.MAX_VALUE, Integer.MIN_VALUE, Integer.MIN_VALUE};
    assertThatThrownBy(() -> Cover.fromLevels(triangle, wrapping))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Cover.fromLevels(triangle, new int[2]))
        .hasMessage("2 levels do not match 3 vertices");
  }

  @Test
  void aCallersLevelsMayBeNegativeAndAreCopied() {
    int[] levels = {-1, 0, 0, 1, 9, -5, -5};
    Cover cover = Cover.fromLevels(KITE, levels);
    levels[0] = 7;
    assertThat(cover.level(0)).isEqualTo(-1);
    assertThat(cover.edgeCount()).isEqualTo(2);
    assertThat(cover.countTriangles()).isEqualTo(2);
    assertThat(cover.search()).isEmpty();
  }

  private static int[] levels(Cover cover, Graph graph) {
    return IntStream.range(0, graph.vertexCount()).map(cover::level).toArray();
  }

  private static void assertCovers(Cover cover, RawGraph raw) {
    boolean[][] adjacent = raw.matrix();
    long edges = 0;
    long missed = 0;
    for (int a = 0; a < adjacent.length; a++) {
      for (int b = 0; b < a; b++) {
        edges += cover.contains(a, b) ? 1 : 0;
        for (int c = 0; adjacent[a][b] && c < b; c++) {
          boolean met = cover.contains(a, b) || cover.contains(a, c) || cover.contains(b, c);
          missed += adjacent[a][c] && adjacent[b][c] && !met ? 1 : 0;
        }
      }
    }
    assertThat(missed).isZero();
    assertThat(cover.edgeCount()).isEqualTo(edges);
    assertThat(cover.countTriangles()).isEqualTo(raw.bruteForceTriangles());
  }

  private static void assertSearch(Cover cover, long tree, long struts, int components, int depth) {
    Cover.Search search = cover.search().orElseThrow();
    assertThat(search.treeEdges()).isEqualTo(tree);
    assertThat(search.strutEdges()).isEqualTo(struts);
    assertThat(search.components()).isEqualTo(components);
    assertThat(search.depth()).isEqualTo(depth);
  }
}
