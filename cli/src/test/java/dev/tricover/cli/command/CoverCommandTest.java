package dev.tricover.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tricover.Algorithms;
import dev.tricover.Cover;
import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.cli.Run;
import dev.tricover.io.GraphReader;
import dev.tricover.testing.Shared;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CoverCommandTest {
  /** The square a-b-d-c with the diagonal b-c. */
  private static final String KITE = "from,to\na,b\na,c\nb,c\nb,d\nc,d\n";

  @Test
  void theSummaryHasTheRatioAndTheThreeClasses() {
    assertThat(Run.withInput(KITE, "cover", "-").output().replaceAll(" +", " "))
        .isEqualTo(
            """
            Covering ratio c 0.2000
            Edges 5
             horizontal 1
             tree 3
             strut 1
            Components 1
            Depth 2
            """);
  }

  @Test
  void karateHasThePapersRatio() {
    JsonNode cover = Run.of("cover", Shared.path("graphs/karate.mtx.gz"), "--json").json();
    assertThat(cover.get("ratio").asDouble()).isCloseTo(0.359, within(0.0005));
    assertThat(Stream.of("edges", "coverEdges", "treeEdges", "strutEdges", "components", "depth"))
        .map(key -> cover.get(key).asInt())
        .containsExactly(78, 28, 33, 17, 1, 3);
  }

  @Test
  void theEdgesFollowTheRootAndKeepTheirNames() {
    assertThat(Run.withInput(KITE, "cover", "-", "--edges").output())
        .isEqualTo("source,target\nb,c\n");
    assertThat(Run.withInput(KITE, "cover", "-", "--edges", "--root", "b").output())
        .isEqualTo("source,target\na,c\nc,d\n");
  }

  @Test
  void aCutHasAtMostHalfOfTheEdgesAndNoSearch() {
    JsonNode cut = Run.of("cover", "rmat:6", "--method", "cut", "--json").json();
    assertThat(cut.get("ratio").asDouble()).isBetween(0.1, 0.5);
    assertThat(cut.has("depth")).isFalse();
    assertThat(Run.of("cover", "rmat:6", "--method", "cut", "--edges").output())
        .hasLineCount(1 + cut.get("coverEdges").asInt());
  }

  @Test
  void wrongOptionsAreExplained() {
    assertThat(Run.withInput(KITE, "cover", "-", "--root", "z").error(1)).contains("'z'");
    assertThat(Run.of("cover", "rmat:6", "--method", "bsf").error(2)).contains("mean 'bfs'");
    assertThat(Run.of("cover", "rmat:6", "--method", "cut", "--root", 0).error(2))
        .contains("--root");
    assertThat(Run.of("cover", "rmat:6", "--edges", "--json").error(2)).contains("jsonl");
  }

  @Test
  void theCoverAlgorithmsCountEveryRealGraph() throws IOException {
    List<Shared.Expected> graphs = Shared.expected("graphs");
    assertThat(graphs).isNotEmpty();
    for (Shared.Expected expected : graphs) {
      Graph graph = GraphReader.defaults().read(expected.file()).graph();
      for (int threads : new int[] {1, 2, 7}) {
        Execution execution = Execution.defaults().withThreads(threads);
        for (String name : List.of("cetc-seq", "cetc-sm")) {
          assertThat(Algorithms.named(name).orElseThrow().count(graph, execution))
              .as("%s on %s with %d threads", name, expected, threads)
              .isEqualTo(expected.triangles());
        }
      }
      Cover cut = Cover.cut(graph);
      assertThat(cut.ratio()).as("the cut of %s", expected).isLessThanOrEqualTo(0.5);
      assertThat(cut.countTriangles())
          .as("the cut of %s", expected)
          .isEqualTo(expected.triangles());
    }
  }
}
