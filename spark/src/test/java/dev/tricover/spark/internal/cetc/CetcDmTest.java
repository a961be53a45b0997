package dev.tricover.spark.internal.cetc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.Generators;
import dev.tricover.Graph;
import dev.tricover.Triangles;
import dev.tricover.front.internal.child.Route;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.spark.LocalSpark;
import dev.tricover.spark.internal.fragment.Fragment;
import dev.tricover.spark.internal.input.CachedInput;
import dev.tricover.spark.internal.input.ShippedGraph;
import dev.tricover.spark.internal.input.VertexKeys;
import dev.tricover.spark.internal.round.Rounds;
import dev.tricover.spark.internal.submit.TrafficMeter;
import dev.tricover.testing.Family;
import dev.tricover.testing.RawGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CetcDmTest {
  private static final Scheme USUAL = new Scheme(4, false, Route.AUTO);
  private static final Scheme AS_PRINTED = new Scheme(4, true, Route.ALL);

  private record Run(CetcDm counter, CountTotals totals, int rounds, long shuffled) {}

  static Stream<Scheme> plans() {
    return Stream.of(1, 2, 3, 7, 64)
        .flatMap(
            p ->
                Stream.of(
                    new Scheme(p, false, Route.ALL),
                    new Scheme(p, false, Route.FILTERED),
                    new Scheme(p, true, Route.ALL),
                    new Scheme(p, true, Route.FILTERED),
                    new Scheme(p, false, Route.GRID)));
  }

  /** The colouring and the route are independent, so only p = 3 has all four of their pairs. */
  static Stream<Scheme> quickPlans() {
    return plans()
        .filter(plan -> plan.workers() == 3 || plan.searched() == (plan.route() == Route.ALL));
  }

  @ParameterizedTest
  @MethodSource("quickPlans")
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
    for (Route route : Route.values()) {
      Scheme plan = new Scheme(7, route == Route.ALL, route);
      assertThat(run(Family.clique(4).graph(), plan).totals().triangles()).isEqualTo(4);
      assertThat(run(Family.empty().graph(), plan).counter().vertices()).isZero();
    }
  }

  @Test
  void workersThatShareABitOfTheFilterLoseNoTriangle() {
    Family family = Family.windmill(300);
    assertThat(run(family.graph(), new Scheme(90, false, Route.FILTERED)).totals().triangles())
        .isEqualTo(family.triangles());
  }

  @Test
  void theSearchFindsThePapersCover() {
    Run run = run(Generators.rmat(12), new Scheme(3, true, Route.ALL));
    assertThat(run.totals().triangles()).isEqualTo(896_224);
    assertThat(Math.round(1000.0 * run.totals().coverEdges() / run.counter().edges()))
        .isEqualTo(775);
    assertThat(run.counter().notes()).isEmpty();
  }

  @Test
  void theSearchTakesAllComponentsAtOnce() {
    Run run = run(Family.separateTriangles(100_000).graph(), AS_PRINTED);
    assertThat(run.totals().triangles()).isEqualTo(100_000);
    assertThat(run.totals().coverEdges()).isEqualTo(100_000);
    assertThat(run.rounds()).isLessThan(7);
  }

  @Test
  void aSearchThatStopsEarlyIsStillExact() {
    Graph.Builder strip = Graph.builder();
    for (int i = 0; i < 2000; i++) {
      strip.addEdge(i * 773 % 2003, (i + 1) * 773 % 2003);
      strip.addEdge(i * 773 % 2003, (i + 2) * 773 % 2003);
    }
    Run run = run(strip.build(), new Scheme(3, true, Route.FILTERED));
    assertThat(run.counter().notes()).singleElement().asString().contains("search stopped");
    assertThat(run.totals().triangles()).isEqualTo(1999);
  }

  @Test
  void theDefaultsTakeNoMoreRoundsOnDeepOrBrokenUpGraphs() {
    for (Graph graph :
        List.of(Family.path(100_000).graph(), Family.separateTriangles(100_000).graph())) {
      assertThat(run(graph, USUAL).rounds()).isLessThanOrEqualTo(5);
    }
  }

  @Test
  void theDefaultTakesTheRouteThatSendsLess() {
    Run local = run(Family.separateTriangles(100_000).graph(), new Scheme(16, false, Route.AUTO));
    assertThat(local.counter().route()).isEqualTo(Route.FILTERED);
    assertThat(local.shuffled())
        .isLessThan(
            run(Family.separateTriangles(100_000).graph(), new Scheme(16, false, Route.GRID))
                .shuffled());
    Run skewed = run(Generators.rmat(14), new Scheme(32, false, Route.AUTO));
    assertThat(skewed.counter().route()).isEqualTo(Route.GRID);
    assertThat(skewed.shuffled())
        .isLessThan(run(Generators.rmat(14), new Scheme(32, false, Route.FILTERED)).shuffled());
  }

  @Test
  void aGridMayHaveMoreCellsThanOwners() {
    Run run = run(Generators.rmat(12), new Scheme(200, false, Route.AUTO));
    assertThat(run.counter().route()).isEqualTo(Route.GRID);
    assertThat(run.totals().triangles()).isEqualTo(896_224);
  }

  @Test
  void theCutAndTheFilterEachSendLess() {
    Graph graph = Generators.rmat(13);
    Run printed = run(graph, new Scheme(16, true, Route.ALL));
    Run cut = run(graph, new Scheme(16, false, Route.ALL));
    Run filtered = run(graph, new Scheme(16, false, Route.FILTERED));
    assertThat(cut.totals().coverEdges()).isLessThan(graph.edgeCount() / 2);
    assertThat(cut.shuffled()).isLessThan(printed.shuffled());
    assertThat(filtered.shuffled()).isLessThan(cut.shuffled());
  }

  @Test
  void rangesShareTheEdgeEndsEvenly() {
    Graph skewed = Generators.rmat(14);
    try (Rounds rounds = new Rounds(LocalSpark.context())) {
      KeyRanges ranges = new KeyRanges(read(skewed, 7, rounds).samples(), 7);
      long[] keys = LongStream.range(0, skewed.vertexCount()).toArray();
      int[] bounds = ranges.bounds(new Fragment(keys, Graphs.rows(skewed)));
      for (int worker = 0; worker < 7; worker++) {
        assertThat(
                IntStream.range(bounds[worker], bounds[worker + 1]).mapToLong(skewed::degree).sum())
            .isLessThan((long) (1.1 * 2 * skewed.edgeCount() / 7));
      }
    }
  }

  @Test
  void countsAroundAHubOfDegreeAMillion() {
    Family wheel = Family.wheel(1_000_000);
    for (Route route : List.of(Route.FILTERED, Route.GRID)) {
      assertThat(run(wheel.graph(), new Scheme(4, false, route)).totals().triangles())
          .isEqualTo(wheel.triangles());
    }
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
      Run run = run(graph, plan);
      assertThat(run.totals().triangles()).isEqualTo(triangles).isEqualTo(Triangles.count(graph));
      assertThat(run.counter().vertices()).isEqualTo(vertices);
      assertThat(run.counter().edges()).isEqualTo(graph.edgeCount());
    }
  }

  private static FragmentedGraph read(Graph graph, int workers, Rounds rounds) {
    CachedInput survey =
        new CachedInput(
            new ShippedGraph(graph).parts(rounds.context()), OptionalInt.of(workers), rounds);
    return new VertexKeys(survey, rounds).graph();
  }

  private static Run run(Graph graph, Scheme plan) {
    try (TrafficMeter meter = new TrafficMeter(LocalSpark.context().sc());
        Rounds rounds = new Rounds(LocalSpark.context())) {
      CetcDm counter = new CetcDm(read(graph, plan.workers(), rounds), plan, rounds);
      return new Run(counter, counter.count(), rounds.count(), meter.read().shuffled());
    }
  }
}
