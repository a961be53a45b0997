package dev.tricover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tricover.testing.Family;
import dev.tricover.testing.NaiveNetwork;
import dev.tricover.testing.RawGraph;
import java.math.BigInteger;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The triad census and balance. */
class CensusTest {
  @Provide
  Arbitrary<RawGraph> graphs() {
    return RawGraph.arbitrary(90);
  }

  @Property(tries = 100, seed = "1")
  void theCensusClassifiesEveryThreeVertices(
      @ForAll("graphs") RawGraph raw,
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 7) int threads) {
    NaiveNetwork naive =
        new NaiveNetwork(raw, seed, threads != 4, seed % 2 == 0 ? null : Merge.SUM, 0);
    Network network = naive.build(1, threads);
    Execution execution = Execution.defaults().withThreads(threads);
    TriadCensus census = TriadCensus.of(network, execution);
    TriadCensus.ByVertex byVertex = TriadCensus.byVertex(network, execution);
    long[][] expected = naive.census();
    Triad[] types = Triad.values();
    for (int type = 0; type < types.length; type++) {
      assertThat(census.count(types[type]))
          .as(types[type].code())
          .isEqualTo(expected[naive.n][type]);
      for (int v = 0; type >= 3 && v < naive.n; v++) {
        assertThat(byVertex.count(v, types[type])).isEqualTo(expected[v][type]);
      }
    }
  }

  @Test
  void theCensusIsExactOnFiveMillionVertices() {
    // A hub with an arc to every other vertex but the last million, and one arc among those leaves.
    int n = 5_000_000;
    long leaves = 3_999_999;
    Network.Builder builder = Network.directed().addVertex(n - 1).addEdge(1, 2);
    for (int leaf = 1; leaf <= leaves; leaf++) {
      builder.addEdge(0, leaf);
    }
    TriadCensus census = TriadCensus.of(builder.build());
    long lone = n - 1 - leaves;
    assertThat(census.count(Triad.T030T)).isEqualTo(1);
    assertThat(census.count(Triad.T021D)).isEqualTo(leaves * (leaves - 1) / 2 - 1);
    assertThat(census.count(Triad.T012)).isEqualTo(leaves * lone + n - 3);
    // Without the hub: all triples but those with the arc. With it: two lone vertices.
    BigInteger empty =
        BigInteger.valueOf((n - 1L) * (n - 2))
            .multiply(BigInteger.valueOf(n - 3))
            .divide(BigInteger.valueOf(6))
            .add(BigInteger.valueOf(lone * (lone - 1) / 2 - (n - 3)));
    assertThat(census.count(Triad.T003))
        .isEqualTo(empty)
        .isGreaterThan(BigInteger.valueOf(Long.MAX_VALUE));
  }

  @Test
  void anUndirectedCliqueHasOnlyFullTriads() {
    Network clique = Network.of(Family.clique(300).graph());
    assertThat(TriadCensus.of(clique).count(Triad.T300)).isEqualTo(300 * 299 * 298 / 6);
    TriadCensus.ByVertex byVertex = TriadCensus.byVertex(clique);
    assertThat(byVertex.count(7, Triad.T300)).isEqualTo(299 * 298 / 2);
    assertThat(byVertex.count(7, Triad.T201)).isZero();
    assertThatIllegalArgumentException().isThrownBy(() -> byVertex.count(7, Triad.T012));
    assertThatIllegalArgumentException().isThrownBy(() -> Balance.of(clique));
  }

  @Property(tries = 100, seed = "2")
  void balanceCountsTrianglesByTheirNegativeEdges(
      @ForAll("graphs") RawGraph raw,
      @ForAll long seed,
      @ForAll boolean directed,
      @ForAll @IntRange(min = 1, max = 7) int threads) {
    NaiveNetwork naive = new NaiveNetwork(raw, seed, directed, Merge.SUM, -5);
    Network network = naive.build(1, threads);
    Execution execution = Execution.defaults().withThreads(threads);
    Balance.ByVertex byVertex = Balance.byVertex(network, execution);
    long[][] expected = naive.balance();
    long zeros = 0;
    for (int v = 0; v < naive.n; v++) {
      assertThat(byVertex.balanced(v)).isEqualTo(expected[v][0] + expected[v][2]);
      assertThat(byVertex.unbalanced(v)).isEqualTo(expected[v][1] + expected[v][3]);
      for (int u = 0; u < v; u++) {
        boolean joined = naive.arc[u][v] || naive.arc[v][u];
        zeros += joined && naive.weight[u][v] + naive.weight[v][u] == 0 ? 1 : 0;
      }
    }
    long[] all = expected[naive.n];
    for (Balance balance : new Balance[] {Balance.of(network, execution), byVertex.whole()}) {
      for (int negative = 0; negative <= 3; negative++) {
        assertThat(balance.withNegativeEdges(negative)).isEqualTo(all[negative]);
      }
      assertThat(balance.zeroEdgeCount()).isEqualTo(zeros);
      assertThat(balance.balancedShare())
          .isEqualTo((double) (all[0] + all[2]) / Math.max(1, LongStream.of(all).sum()));
    }
  }
}
