package dev.tricover.cli.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class ResultsTest {
  private static final TimedGraph FIRST = new TimedGraph("first", 3, 3, 1, 1 / 3.0);
  private static final TimedGraph SECOND = new TimedGraph("second", 3, 3, 1, 1 / 3.0);

  /** Returns a row of two runs whose mean is {@code millis}. */
  static Row row(TimedGraph graph, Contestant contestant, Row.Status status, long millis) {
    Timing timing =
        Timing.ofFirstRun(graph.triangles(), 9_000_000 * millis)
            .withRun(500_000 * millis, 0)
            .withRun(1_500_000 * millis, 0);
    return new Row(graph, contestant, status, timing, "");
  }

  @Test
  void timesLeaveOutTheFirstRun() {
    Timing timing = Timing.ofFirstRun(1, 900).withRun(100, 50).withRun(300, 50);
    assertThat(Timing.parse(timing.format())).isEqualTo(timing);
    assertThat(timing.leastSeconds()).isEqualTo(100e-9);
    assertThat(timing.meanSeconds()).isEqualTo(200e-9);
    assertThat(timing.searchShare()).isEqualTo(0.25);
  }

  @Test
  void ranksAndSpeedUpsAreMeansOverTheGraphsAndAWrongRowNeverWins() {
    Results results = new Results();
    Contestant fast = Contestant.sequential("fast");
    Contestant wrong = Contestant.sequential("wrong");
    Contestant slow = Contestant.sequential("slow");
    for (TimedGraph graph : List.of(FIRST, SECOND)) {
      results.add(row(graph, Contestant.BASELINE, Row.Status.OK, 80));
      results.add(row(graph, fast, Row.Status.OK, graph.equals(FIRST) ? 10 : 160));
      results.add(row(graph, wrong, Row.Status.MISMATCH, 1));
      results.add(new Row(graph, slow, Row.Status.TIMEOUT, null, ""));
    }
    assertThat(results.best(FIRST).map(Row::contestant)).contains(fast);
    assertThat(results.best(SECOND).map(Row::contestant)).contains(Contestant.BASELINE);
    assertThat(results.standings())
        .map(Results.Standing::meanRank)
        .containsExactly(1.5, 1.5, 3.5, 3.5);
    Results.Standing standing = results.standings().get(1);
    assertThat(standing.meanSpeedUp()).isCloseTo((8 + 0.5) / 2, within(1e-9));
    assertThat(standing.geometricSpeedUp()).isCloseTo(2, within(1e-9));
  }

  @Test
  void theGroupsAreThePapers() {
    assertThat(AlgorithmNames.of(List.of("sequential"))).hasSize(22);
    assertThat(AlgorithmNames.of(List.of("Parallel", "emp"))).hasSize(11);
    assertThat(AlgorithmNames.of(List.of("all"))).hasSize(22 + 11 + 2);
  }
}
