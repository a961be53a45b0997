package dev.tricover;

import static dev.tricover.ClusteringDefinition.BARRAT;
import static dev.tricover.ClusteringDefinition.FAGIOLO;
import static dev.tricover.ClusteringDefinition.LDBC;
import static dev.tricover.ClusteringDefinition.ONNELA;
import static dev.tricover.ClusteringDefinition.ZHANG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tricover.testing.NaiveNetwork;
import dev.tricover.testing.RawGraph;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NetworkClusteringTest {
  @Provide
  Arbitrary<RawGraph> graphs() {
    return RawGraph.arbitrary(90);
  }

  @Property(tries = 250, seed = "1")
  void followsItsDefinitionAtAnyScale(
      @ForAll("graphs") RawGraph raw,
      @ForAll long seed,
      @ForAll ClusteringDefinition definition,
      @ForAll boolean weighted) {
    boolean directed = definition == FAGIOLO || definition == LDBC;
    Merge merge = definition == LDBC || (directed && !weighted) ? null : Merge.MAX;
    NaiveNetwork naive =
        new NaiveNetwork(raw, seed, directed, merge, definition.allowsNegativeWeights() ? -7 : 0);
    double[] expected = naive.clustering(definition);
    for (double factor : new double[] {1, 1e300, 1e-300}) {
      Network network = naive.build(factor, 2);
      NetworkClustering clustering = NetworkClustering.of(network, definition);
      assertThat(clustering.coefficients()).containsExactly(expected, within(1e-12));
      double sum = DoubleStream.of(expected).sum();
      long inWedges =
          IntStream.range(0, naive.n).filter(v -> network.graph().degree(v) > 1).count();
      assertThat(clustering.mean()).isCloseTo(sum / Math.max(1, naive.n), within(1e-12));
      assertThat(clustering.meanOfDegreeTwoOrMore())
          .isCloseTo(sum / Math.max(1, inWedges), within(1e-12));
    }
  }

  @ParameterizedTest
  @EnumSource
  void hasTheSameBitsOnAnyNumberOfThreads(ClusteringDefinition definition) {
    Graph graph = Generators.rmat(12);
    Network.Builder builder =
        definition == FAGIOLO || definition == LDBC ? Network.directed() : Network.undirected();
    Random random = new Random(1);
    for (int i = 0; i < 300_000; i++) {
      int u = random.nextInt(1 + random.nextInt(graph.vertexCount()));
      int v = graph.degree(u) == 0 ? u : graph.neighbor(u, random.nextInt(graph.degree(u)));
      if (definition == LDBC) {
        builder.addEdge(u, v);
      } else {
        builder.merge(Merge.SUM).addEdge(u, v, random.nextDouble());
      }
    }
    double[] one = onThreads(1, builder, definition);
    assertThat(DoubleStream.of(one).sum()).isPositive();
    assertThat(onThreads(2, builder, definition)).isEqualTo(one);
    assertThat(onThreads(7, builder, definition)).isEqualTo(one);
  }

  @Test
  void hugeAndTinyWeightsInOneTriangleNeitherOverflowNorVanish() {
    Network network =
        Network.undirected()
            .addEdge(0, 1, 1e-300)
            .addEdge(0, 2, 1e-300)
            .addEdge(1, 2, 1e300)
            .build();
    assertThat(NetworkClustering.of(network, BARRAT).coefficients()).containsOnly(1);
    // In one triangle, Zhang's coefficient is the share of the edge opposite.
    assertThat(NetworkClustering.of(network, ZHANG).coefficient(0)).isCloseTo(1, within(1e-12));
    Network mixed =
        Network.undirected()
            .addEdge(0, 1, 1e-300)
            .addEdge(0, 2, 1e300)
            .addEdge(1, 2, 5e299)
            .build();
    assertThat(NetworkClustering.of(mixed, ZHANG).coefficient(0)).isCloseTo(0.5, within(1e-12));
    assertThat(NetworkClustering.of(mixed, ONNELA).coefficient(0))
        .isCloseTo(Math.cbrt(0.5) * 1e-200, withinPercentage(1e-9));
  }

  @Test
  void noEdgesAndNoWeightsGiveZeros() {
    Network zeros = Network.undirected().addEdge(0, 1, 0).addEdge(1, 2, 0).addEdge(0, 2, 0).build();
    for (ClusteringDefinition definition : ClusteringDefinition.fitting(false, true)) {
      assertThat(NetworkClustering.of(zeros, definition).coefficients()).containsOnly(0);
    }
    for (ClusteringDefinition definition : ClusteringDefinition.values()) {
      assertThat(NetworkClustering.of(Network.undirected().build(), definition).mean()).isZero();
    }
  }

  @Test
  void refusesADefinitionThatDoesNotFit() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NetworkClustering.of(Network.directed().addEdge(0, 1).build(), ONNELA))
        .withMessageContaining("[FAGIOLO, LDBC]");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> NetworkClustering.of(Network.undirected().addEdge(0, 1, -1).build(), BARRAT))
        .withMessageContaining("negative");
  }

  private static double[] onThreads(
      int threads, Network.Builder builder, ClusteringDefinition definition) {
    Execution execution = Execution.defaults().withThreads(threads);
    Network network = builder.build(execution);
    return NetworkClustering.of(network, definition, execution).coefficients();
  }
}
