package dev.tricover.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.Execution;
import dev.tricover.Generators;
import dev.tricover.Graph;
import dev.tricover.Network;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.input.RunContext;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.internal.measures.Supports;
import dev.tricover.io.NamedGraph;
import dev.tricover.io.internal.message.Wording;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** A question computes only what it shows, and a graph keeps what its questions share. */
class SharedWorkTest {
  private final List<String> stages = new CopyOnWriteArrayList<>();
  private final LoadedGraph loaded = loaded(Generators.rmat(10));

  @Test
  void degreesCountNothing() {
    assertThat(stagesOf("vertices", "degree")).isEmpty();
    assertThat(stagesOf("vertices", "clustering")).isNotEmpty();
  }

  @Test
  void verticesAndACountAfterStatsDoNotCountAgain() {
    assertThat(stagesOf("stats")).isNotEmpty();
    assertThat(stagesOf("vertices", "triangles", "clustering")).isEmpty();
    assertThat(stagesOf("count")).isEmpty();
  }

  @Test
  void trussesStartFromTheTrianglesAtEdgesAndArePeeledOnce() {
    assertThat(stagesOf("edges", "triangles"))
        .contains(Supports.STAGE)
        .noneMatch(stage -> stage.contains("Peeling"));
    assertThat(stagesOf("truss"))
        .doesNotContain(Supports.STAGE)
        .anyMatch(stage -> stage.contains("Peeling"));
    assertThat(stagesOf("edges", "trussness", "triangles")).isEmpty();
  }

  @Test
  void sharedResultsGiveWayToOthersThatNeedTheMemory() {
    int size = (int) (Runtime.getRuntime().maxMemory() / 8 / Long.BYTES);
    for (int key = 0; key < 12; key++) {
      assertThat(loaded.share(key, long[].class, () -> new long[size]).length).isEqualTo(size);
    }
    assertThat(loaded.known(0, long[].class)).isNull();
  }

  @Test
  void aSmallGraphGetsOneThread() {
    assertThat(loaded(Generators.rmat(6)).execution().threads()).isOne();
    assertThat(loaded.execution().threads()).isEqualTo(3);
  }

  private LoadedGraph loaded(Graph graph) {
    Execution watched =
        Execution.defaults().withThreads(3).withProgress((stage, done, total) -> stages.add(stage));
    return LoadedGraph.inMemory(
        NamedGraph.numbered(graph),
        Network.of(graph),
        null,
        "",
        0,
        new RunContext(watched, Wording.COMMAND_LINE, (kind, text) -> {}, false, false));
  }

  private List<String> stagesOf(String question, String... columns) {
    stages.clear();
    Arguments arguments =
        new Arguments(Map.of("columns", List.of(columns)), Wording.COMMAND_LINE, null);
    assertThat(Questions.named(question).plan(arguments).work().apply(loaded)).isNotNull();
    return List.copyOf(stages);
  }
}
