package dev.tricover.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.Execution;
import dev.tricover.Generators;
import dev.tricover.Graph;
import dev.tricover.TriangleCount;
import dev.tricover.Triangles;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.bridge.Teams;
import dev.tricover.internal.engine.choice.Plan;
import dev.tricover.internal.engine.hubs.HubMatrix;
import dev.tricover.internal.engine.ranked.PaddedOrientation;
import dev.tricover.internal.engine.ranked.RankedSearch;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.order.Ranks;
import dev.tricover.internal.parallel.Team;
import dev.tricover.testing.Family;
import dev.tricover.testing.RawGraph;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EngineTest {
  @Provide
  Arbitrary<RawGraph> graphs() {
    return RawGraph.arbitrary(150);
  }

  @Property(tries = 250, seed = "2")
  void everyPlanMatchesBruteForceHoweverTheEdgesAreGiven(
      @ForAll("graphs") RawGraph raw,
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int threads) {
    long expected = raw.bruteForceTriangles();
    assertEveryPlan(raw.build(), threads, expected);
    assertEveryPlan(raw.scrambled(seed).buildInTinySegments(), threads, expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
  void aMatrixOfAnySizeGivesTheCountAndTheCountsByVertex(int seed) {
    RawGraph raw = RawGraph.random(seed < 4 ? 1200 : 100, seed);
    long[] expected = bruteForceByVertex(raw);
    Rows rows = Graphs.rows(raw.buildInTinySegments());
    try (Team team = team(3)) {
      Ranks ranks = Ranks.of(rows, HubMatrix.MAX_HUBS, team);
      for (int hubs : new int[] {0, 1, 2, 30, 64, 512, 700, 1100, 2048}) {
        assertThat(RankedSearch.count(PaddedOrientation.of(rows, ranks, hubs, team), team))
            .isEqualTo(Arrays.stream(expected).sum() / 3);
        assertThat(VertexTriangles.ranked(rows, ranks, hubs, team)).isEqualTo(expected);
      }
    }
  }

  @Property(tries = 150, seed = "3")
  void countsByVertexMatchBruteForce(@ForAll("graphs") RawGraph raw) {
    Rows rows = Graphs.rows(raw.build());
    try (Team team = team(2)) {
      assertThat(VertexTriangles.count(rows, team)).isEqualTo(bruteForceByVertex(raw));
      assertThat(VertexTriangles.inPlace(rows, team)).isEqualTo(bruteForceByVertex(raw));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 300, 1024})
  void countsByVertexSpanManyBatches(int hubs) {
    Rows clique = Graphs.rows(Family.clique(700).graph());
    Rows wheel = Graphs.rows(Family.wheel(700_000).graph());
    try (Team team = team(2)) {
      assertThat(
              VertexTriangles.ranked(
                  clique, Ranks.of(clique, HubMatrix.MAX_HUBS, team), hubs, team))
          .hasSize(700)
          .containsOnly(699L * 698 / 2);
      long[] found =
          VertexTriangles.ranked(wheel, Ranks.of(wheel, HubMatrix.MAX_HUBS, team), hubs, team);
      assertThat(Arrays.stream(found).filter(count -> count != 2).toArray())
          .containsExactly(700_000);
    }
  }

  static Stream<Family> families() {
    return Stream.of(
        Family.empty(),
        Family.clique(3),
        Family.clique(600),
        Family.wheel(100_000),
        Family.star(100_000),
        Family.windmill(50_000),
        Family.completeBipartite(300, 500),
        Family.separateTriangles(100_000),
        // More labels than a byte for each is used for.
        Family.wheel(700_000));
  }

  @ParameterizedTest
  @MethodSource("families")
  void everyPlanGivesTheClosedForm(Family family) {
    assertEveryPlan(family.graph(), 3, family.triangles());
  }

  @Test
  void theSplitSharesOutAVertexWithManyCoverEdges() {
    // The root, vertex 1 and the middle layer are joined; 1 and the middle layer share the rest.
    int middle = 1100;
    Graph.Builder builder = Graph.builder().addEdge(0, 1);
    for (int v = 2; v < 2 + middle; v++) {
      builder.addEdge(0, v).addEdge(1, v).addEdge(1, v + middle);
      for (int w = 2; w < 2 + middle; w++) {
        builder.addEdge(v, w + middle);
      }
    }
    assertEveryPlan(builder.build(), 3, middle + (long) middle * middle);
  }

  @Test
  void aCountMayPassTwoToThe32() {
    assertThat(Triangles.count(Family.clique(3000).graph())).isEqualTo(4_495_501_000L);
  }

  @Test
  void picksThePlanThatSuitsTheShape() {
    assertThat(plan(Family.path(50_000).graph())).isEqualTo("in-place");
    assertThat(plan(random(50_000, 0, 500_000, 0))).isEqualTo("by-id");
    assertThat(plan(random(500_000, 0, 1_000_000, 0))).isEqualTo("by-id");
    assertThat(plan(band(50_000, 4))).isEqualTo("near");
    assertThat(plan(band(50_000, 20))).isEqualTo("packed");
    assertThat(plan(Generators.kronecker(15))).isEqualTo("hub-bits");
    assertThat(plan(Family.clique(2000).graph())).isEqualTo("hub-bits");
    assertThat(plan(random(2000, 0, 400_000, 0))).isEqualTo("hub-bits");
    assertThat(plan(random(20_000, 2_000, 500_000, 100))).isEqualTo("cover-split");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 150_000, 300_000})
  void aHubMayHaveAnyNumber(int hub) {
    int rim = 300_000;
    Graph.Builder wheel = Graph.builder();
    for (int i = 0; i < rim; i++) {
      int v = i < hub ? i : i + 1;
      int next = (i + 1) % rim;
      wheel.addEdge(hub, v).addEdge(v, next < hub ? next : next + 1);
    }
    assertEveryPlan(wheel.build(), 2, rim);
  }

  /** Random edges among {@code left} vertices, or between them and {@code right} others. */
  private static Graph random(int left, int right, int edges, int edgesWithinLeft) {
    Random random = new Random(1);
    Graph.Builder builder = Graph.builder();
    for (int i = 0; i < edges; i++) {
      boolean within = right == 0 || i < edgesWithinLeft;
      builder.addEdge(
          random.nextInt(left), within ? random.nextInt(left) : left + random.nextInt(right));
    }
    return builder.build();
  }

  /** Joins each vertex to the next {@code width}. */
  private static Graph band(int n, int width) {
    Graph.Builder builder = Graph.builder();
    for (int i = 0; i < n * width; i++) {
      builder.addEdge(i / width, i / width + i % width + 1);
    }
    return builder.build();
  }

  private static String plan(Graph graph) {
    return TriangleCount.of(graph).plan();
  }

  private static void assertEveryPlan(Graph graph, int threads, long expected) {
    try (Team team = team(threads)) {
      assertThat(Engine.count(Graphs.rows(graph), team).triangles()).isEqualTo(expected);
      for (Plan plan : List.of(Plan.values())) {
        assertThat(Engine.count(Graphs.rows(graph), plan, team))
            .as(plan.label())
            .isEqualTo(expected);
      }
    }
  }

  private static long[] bruteForceByVertex(RawGraph raw) {
    boolean[][] adjacent = raw.matrix();
    long[] triangles = new long[raw.vertexCount()];
    for (int a = 0; a < triangles.length; a++) {
      for (int b = 0; b < triangles.length; b++) {
        for (int c = 0; adjacent[a][b] && c < b; c++) {
          triangles[a] += adjacent[a][c] && adjacent[b][c] ? 1 : 0;
        }
      }
    }
    return triangles;
  }

  private static Team team(int threads) {
    return Teams.open(Execution.defaults().withThreads(threads));
  }
}
