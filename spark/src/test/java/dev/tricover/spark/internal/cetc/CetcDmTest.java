package dev.tricover.spark.internal.cetc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.Generators;
import dev.tricover.Graph;
import dev.tricover.Triangles;
import dev.tricover.spark.LocalSpark;
import dev.tricover.spark.internal.input.Keys;
import dev.tricover.spark.internal.input.ShippedGraph;
import dev.tricover.spark.internal.input.Survey;
import dev.tricover.spark.internal.submit.TrafficMeter;
import dev.tricover.testing.Family;
import dev.tricover.testing.RawGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CetcDmTest {
  private static final Scheme USUAL = new Scheme(4, false, true);
  private static final Scheme AS_PRINTED = new Scheme(4, true, false);

  private record Run(Outcome tally, int rounds, long shuffled) {}

  static Stream<Scheme> plans() {
    return Stream.of(1, 2, 3, 7, 64)
        .flatMap(
            p ->
                Stream.of(
                    new Scheme(p, false, false),
                    new Scheme(p, false, true),
                    new Scheme(p, true, false),
                    new Scheme(p, true, true)));
  }

  @ParameterizedTest
  @MethodSource("plans")
  void countsRandomGraphsExactly(Scheme plan) {
    // At p = 64 every round is costly, so the pieces are small there, and the search shallow.
    assertExact(plan, plan.workers() < 64 ? 3 : 1, plan.workers() < 64 ? 200 : 12);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("plans")
  void countsMoreRandomGraphsExactly(Scheme plan) {
    assertExact(plan, plan.workers() < 64 ? 15 : 1, 300);
  }

  @Test
  void workersMayOutnumberTheVertices() {
    for (Scheme plan : List.of(new Scheme(7, true, false), new Scheme(7, false, true))) {
      assertThat(run(Family.clique(4).graph(), plan).tally().triangles()).isEqualTo(4);
      assertThat(run(Family.empty().graph(), plan).tally().vertices()).isZero();
    }
  }

  @Test
  void workersThatShareABitOfTheFilterLoseNoTriangle() {
    Family family = Family.windmill(300);
    assertThat(run(family.graph(), new Scheme(90, false, true)).tally().triangles())
        .isEqualTo(family.triangles());
  }

  @Test
  void theSearchFindsThePapersCover() {
    Outcome tally = run(Generators.rmat(12), new Scheme(3, true, false)).tally();
    assertThat(tally.triangles()).isEqualTo(896_224);
    assertThat(Math.round(1000.0 * tally.coverEdges() / tally.edges())).isEqualTo(775);
    assertThat(tally.cutShort()).isFalse();
  }

  @Test
  void theSearchTakesAllComponentsAtOnce() {
    Run run = run(Family.separateTriangles(100_000).graph(), AS_PRINTED);
    assertThat(run.tally().triangles()).isEqualTo(100_000);
    assertThat(run.tally().coverEdges()).isEqualTo(100_000);
    assertThat(run.rounds()).isLessThan(7);
  }

  @Test
  void aSearchThatStopsEarlyIsStillExact() {
    Graph.Builder strip = Graph.builder();
    for (int i = 0; i < 2000; i++) {
      strip.addEdge(i * 773 % 2003, (i + 1) * 773 % 2003);
      strip.addEdge(i * 773 % 2003, (i + 2) * 773 % 2003);
    }
    Outcome tally = run(strip.build(), new Scheme(3, true, true)).tally();
    assertThat(tally.cutShort()).isTrue();
    assertThat(tally.triangles()).isEqualTo(1999);
  }

  @Test
  void theDefaultsTakeNoMoreRoundsOnDeepOrBrokenUpGraphs() {
    int social = run(Generators.kronecker(10), USUAL).rounds();
    assertThat(run(Family.path(100_000).graph(), USUAL).rounds()).isEqualTo(social);
    assertThat(run(Family.separateTriangles(100_000).graph(), USUAL).rounds()).isEqualTo(social);
  }

  @Test
  void theCutAndTheFilterEachSendLess() {
    Graph graph = Generators.rmat(13);
    Run printed = run(graph, new Scheme(16, true, false));
    Run cut = run(graph, new Scheme(16, false, false));
    Run filtered = run(graph, new Scheme(16, false, true));
    assertThat(cut.tally().coverEdges()).isLessThan(graph.edgeCount() / 2);
    assertThat(cut.shuffled()).isLessThan(printed.shuffled());
    assertThat(filtered.shuffled()).isLessThan(cut.shuffled());
  }

  @Test
  void rangesShareTheEdgeEndsEvenly() {
    Graph skewed = Generators.rmat(14);
    assertThat(run(skewed, new Scheme(7, false, true)).tally().mostEdgeEnds())
        .isLessThan((long) (1.1 * 2 * skewed.edgeCount() / 7));
  }

  @Test
  void countsAroundAHubOfDegreeAMillion() {
    Family wheel = Family.wheel(1_000_000);
    assertThat(run(wheel.graph(), USUAL).tally().triangles()).isEqualTo(wheel.triangles());
  }

  /** A job is slow to start, so each graph is several random ones side by side. */
  private static void assertExact(Scheme plan, int graphs, int maxVertices) {
    Random random = new Random(plan.toString().hashCode());
    for (int i = 0; i < graphs; i++) {
      List<RawGraph.Edge> edges = new ArrayList<>();
      int vertices = 0;
      long triangles = 0;
      for (int piece = 0; piece < 8; piece++) {
        RawGraph raw = RawGraph.random(random.nextInt(maxVertices + 1), random.nextLong());
        int first = vertices;
        raw.edges().forEach(e -> edges.add(new RawGraph.Edge(first + e.u(), first + e.v())));
        vertices += raw.vertexCount();
        triangles += raw.bruteForceTriangles();
      }
      RawGraph union = new RawGraph(vertices, edges);
      Graph graph = (i % 2 == 0 ? union.scrambled(i) : union).build();
      Outcome tally = run(graph, plan).tally();
      assertThat(tally.triangles()).isEqualTo(triangles).isEqualTo(Triangles.count(graph));
      assertThat(tally.vertices()).isEqualTo(vertices);
      assertThat(tally.edges()).isEqualTo(graph.edgeCount());
    }
  }

  private static Run run(Graph graph, Scheme plan) {
    try (TrafficMeter meter = new TrafficMeter(LocalSpark.context().sc());
        Rounds rounds = new Rounds(LocalSpark.context())) {
      Survey survey =
          new Survey(
              new ShippedGraph(graph).parts(rounds.context()),
              OptionalInt.of(plan.workers()),
              rounds);
      Outcome tally = new CetcDm(new Keys(survey, rounds).graph(), plan, rounds).count();
      return new Run(tally, rounds.count(), meter.read().shuffled());
    }
  }
}
