package dev.tricover.internal.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tricover.Execution;
import dev.tricover.Generators;
import dev.tricover.Graph;
import dev.tricover.TriangleEstimate;
import dev.tricover.TriangleEstimate.Options;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;
import dev.tricover.testing.Family;
import dev.tricover.testing.RawGraph;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EstimatorTest {
  private static final int SEEDS = 1000;

  /** From the table in Bader et al. */
  private static final long RMAT_17 = 46_439_638;

  static List<Family> shapes() {
    Random random = new Random(1);
    RawGraph uniform =
        new RawGraph(
            300,
            IntStream.range(0, 4000)
                .mapToObj(i -> new RawGraph.Edge(random.nextInt(300), random.nextInt(300)))
                .toList());
    // Nearly all wedges are in the two-sided part, and all triangles in the clique.
    Graph.Builder lopsided = Graph.builder();
    Family.completeBipartite(60, 90).graph().forEachEdge(lopsided::addEdge);
    Family.clique(40).graph().forEachEdge((u, v) -> lopsided.addEdge(150 + u, 150 + v));
    return List.of(
        new Family("the paper's rmat:14", Generators.rmat(14), 4_355_418),
        new Family("uniform", uniform.build(), uniform.bruteForceTriangles()),
        new Family("a clique beside a two-sided graph", lopsided.build(), 9880),
        Family.wheel(5000).relabelled(1),
        Family.clique(120));
  }

  /** With a true rate of 1%, over 21 misses in 1,000 have a chance below 0.001. */
  @ParameterizedTest
  @MethodSource("shapes")
  void theIntervalMissesNoMoreOftenThanChanceAllows(Family shape) {
    assertThat(misses(shape, 0.1, 0.99)).isLessThanOrEqualTo(21);
  }

  /** Coverage is exact, and not just cautious: 200 ± 42 holds with a chance of 0.999. */
  @Test
  void aLowConfidenceMissesAsOftenAsItSays() {
    assertThat(misses(shapes().get(1), 0.05, 0.8)).isBetween(158, 242);
  }

  /** The values are SciPy's, from {@code gamma.cdf} and {@code gamma.sf}. */
  @ParameterizedTest
  @CsvSource({
    "2, 0.5, 0.7021302019834214",
    "10, 0.3, 0.4313732542544958",
    "31, 0.2, 0.317316673304592",
    "33, 0.2, 0.3016366111869516",
    "700, 0.1, 0.011711226790266",
    "67000, 0.01, 0.010007536734158242",
    "700000, 0.003, 0.012202908062515828"
  })
  void theTailsAreThoseOfTheGammaDistribution(long k, double error, double tails) {
    assertThat(Gamma.outside(k, (k - 1.0) / (1 + error), (k - 1.0) * (1 + error)))
        .isCloseTo(tails, withinPercentage(1e-5));
  }

  @Test
  void theDefaultsSampleALargeGraphAlikeOnAnyNumberOfThreads() {
    Graph graph = Generators.rmat(17);
    TriangleEstimate estimate = TriangleEstimate.of(graph);
    assertThat(estimate.isExact()).isFalse();
    assertThat(RMAT_17).isBetween(estimate.low(), estimate.high());
    for (int threads : new int[] {1, 5}) {
      Execution execution = Execution.defaults().withThreads(threads);
      assertThat(TriangleEstimate.of(graph, Options.defaults(), execution))
          .usingRecursiveComparison()
          .isEqualTo(estimate);
    }
    assertThat(TriangleEstimate.of(graph, Options.defaults().withSeed(2)).estimate())
        .isNotEqualTo(estimate.estimate());
  }

  @Test
  void fewTrianglesASmallGraphAndATinyErrorAreCounted() {
    Graph.Builder nearlyTwoSided = Graph.builder().addEdge(0, 1);
    Family.completeBipartite(1500, 1500).graph().forEachEdge(nearlyTwoSided::addEdge);
    for (Family family :
        List.of(
            new Family("one more edge", nearlyTwoSided.build(), 1500),
            Family.star(100_000),
            Family.clique(5),
            Family.empty())) {
      for (double error : new double[] {0.01, 1e-12}) {
        TriangleEstimate estimate =
            TriangleEstimate.of(family.graph(), Options.defaults().withError(error));
        assertThat(estimate.isExact()).isTrue();
        assertThat(List.of(estimate.low(), estimate.estimate(), estimate.high()))
            .containsOnly(family.triangles());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, -0.1, 5, Double.NaN})
  void theErrorAndTheConfidenceAreShares(double bad) {
    assertThatIllegalArgumentException().isThrownBy(() -> Options.defaults().withError(bad));
    assertThatIllegalArgumentException().isThrownBy(() -> Options.defaults().withConfidence(bad));
  }

  private static int misses(Family shape, double error, double confidence) {
    Rows rows = Graphs.rows(shape.graph());
    int misses = 0;
    try (Team team = new Team(2, (stage, done, total) -> {})) {
      for (int seed = 0; seed < SEEDS; seed++) {
        Estimator.Result result =
            new Estimator(rows, error, confidence, seed, team).run(Double.POSITIVE_INFINITY);
        assertThat(result.isExact()).isFalse();
        assertThat(result.estimate()).isBetween(result.low(), result.high());
        assertThat((double) result.high())
            .isLessThanOrEqualTo((1 + error) * (double) result.estimate());
        assertThat((double) result.low())
            .isGreaterThanOrEqualTo((1 - error) * (double) result.estimate());
        misses += shape.triangles() < result.low() || shape.triangles() > result.high() ? 1 : 0;
      }
    }
    return misses;
  }
}
