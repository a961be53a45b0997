package dev.tricover.internal.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tricover.Execution;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.bridge.Teams;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;
import dev.tricover.testing.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrafficModelTest {
  /** The paper's table of communication costs; volumes are in units of 1024^power bytes. */
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "ca-GrQc, 5242, 14484, 165798, 0.522, 4, 526, 1, 122, 1",
    "ca-HepTh, 9877, 25973, 277389, 0.423, 4, 948, 1, 218, 1",
    "as-caida, 26475, 53381, 776895, 0.225, 4, 2.78, 2, 401, 1",
    "facebook, 4039, 88234, 17051688, 0.914, 4, 48.8, 2, 893, 1",
    "ca-CondMat, 23133, 93439, 1567373, 0.511, 4, 5.61, 2, 897, 1",
    "ca-HepPh, 12008, 118489, 5081984, 0.621, 4, 17.0, 2, 1.13, 2",
    "email-Enron, 36692, 183831, 5933045, 0.478, 4, 22.6, 2, 1.79, 2",
    "ca-AstroPh, 18772, 198050, 8451765, 0.667, 4, 30.2, 2, 2.08, 2",
    "Brightkite, 58228, 214078, 6956250, 0.441, 4, 26.5, 2, 2.02, 2",
    "Epinions, 75879, 405740, 21377935, 0.498, 4, 86.7, 2, 4.25, 2",
    "amazon0601, 403394, 2443408, 96348699, 0.529, 8, 436, 2, 40.9, 2",
    "Youtube, 1134890, 2987624, 209811585, 0.347, 8, 1.03, 3, 44.3, 2",
    "RMAT-36, 68719476736, 1099511627776, 2.73e16, 0.311, 128, 218, 5, 192, 4",
    "RMAT-42, 4398046511104, 70368744177664, 5.79e18, 0.260, 256, 52.8, 6, 22.8, 5"
  })
  void reproducesThePapersVolumesWithinTwoPerCent(
      String graph,
      long n,
      long m,
      double wedges,
      double c,
      int p,
      double wedgeVolume,
      int wedgePower,
      double volume,
      int power) {
    TrafficModel model = new TrafficModel(n, m, c, wedges, TrafficModel.USUAL_DEPTH, p);
    assertThat(model.modelBytes())
        .as(graph)
        .isCloseTo(volume * Math.pow(1024, power), withinPercentage(2));
    assertThat(model.wedgeBytes())
        .isCloseTo(wedgeVolume * Math.pow(1024, wedgePower), withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource({"36, 2.73e16, 0.311, 128, 1156", "42, 5.79e18, 0.260, 256, 2368"})
  void reproducesThePapersReductions(int scale, double wedges, double c, int p, double reduction) {
    TrafficModel model =
        new TrafficModel(1L << scale, 16L << scale, c, wedges, TrafficModel.USUAL_DEPTH, p);
    assertThat(model.reduction()).isCloseTo(reduction, withinPercentage(0.5));
  }

  @Test
  void anEmptyGraphSendsNothing() {
    TrafficModel model = new TrafficModel(0, 0, 0, 0, 0, 4);
    assertThat(model.modelBytes()).isZero();
    assertThat(model.reduction()).isZero();
  }

  @Test
  void orderingLeavesOneWedgeForEachTriangleOfACliqueAndNoneOfAStar() {
    Rows clique = Graphs.rows(Family.clique(30).graph());
    Rows star = Graphs.rows(Family.star(100_000).graph());
    try (Team team = Teams.open(Execution.defaults())) {
      assertThat(Wedges.all(clique, team)).isEqualTo(30 * 29 * 28 / 2);
      assertThat(Wedges.ordered(clique, team)).isEqualTo(30 * 29 * 28 / 6);
      assertThat(Wedges.all(star, team)).isEqualTo(100_000L * 99_999 / 2);
      assertThat(Wedges.ordered(star, team)).isZero();
    }
  }
}
