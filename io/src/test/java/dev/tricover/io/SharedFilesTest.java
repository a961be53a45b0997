package dev.tricover.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tricover.Algorithms;
import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.Triangles;
import dev.tricover.testing.Shared;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds the reader to the verdicts on files that other tools and their users wrote. */
class SharedFilesTest {
  /** What the refusal of a file must mention, beyond the file's name. */
  private static final Map<String, List<String>> CAUSES =
      Map.ofEntries(
          Map.entry("short-row.txt", List.of("line 3", "one field")),
          Map.entry("cut-short.mtx", List.of("5 entries", "3 were found")),
          Map.entry("zero-index.mtx", List.of("line 3", "start at 1")),
          Map.entry("huge-claim.mtx", List.of("900000000000")),
          Map.entry("lfs-pointer.txt", List.of("Git LFS")),
          Map.entry("saved-web-page.txt", List.of("HTML page")),
          Map.entry("cut-short.txt.gz", List.of("cut short")),
          Map.entry("ragged-rows.txt", List.of("--format adjlist")),
          Map.entry("test_utf8_chars_with_bom.csv", List.of("table of nodes")),
          Map.entry("lp_afiro.mtx", List.of("27 by 51", "square")),
          Map.entry("4.graph", List.of("format code")),
          Map.entry("A_inc.mmio", List.of("incidence")),
          Map.entry("soc-dolphins.mtx", List.of("size line", "--format edgelist")));

  @TestFactory
  Stream<DynamicTest> everyFormatAndCaseMeetsItsVerdict() {
    return Stream.of("formats", "cases", "exports")
        .flatMap(folder -> Shared.tests(folder, SharedFilesTest::meetsVerdict));
  }

  @TestFactory
  Stream<DynamicTest> everyGraphGivesItsFiguresWithEachAlgorithmAndThreadCount() {
    return Shared.tests("graphs", SharedFilesTest::counts);
  }

  private static void meetsVerdict(Shared.Expected row) throws IOException {
    GraphReader reader = Inputs.reader(row.arguments());
    List<String> causes = CAUSES.get(row.toString());
    if (row.verdict().equals("read") || causes == null) {
      assertThat(row.verdict()).isNotEqualTo("refuse");
      Graph graph = reader.read(row.file()).graph();
      assertThat(List.of((long) graph.vertexCount(), graph.edgeCount(), Triangles.count(graph)))
          .containsExactly(row.vertices(), row.edges(), row.triangles());
    } else {
      assertThatThrownBy(() -> reader.read(row.file()))
          .isInstanceOf(GraphFormatException.class)
          .hasMessageStartingWith(row.file().toString())
          .hasMessageContainingAll(causes.toArray(String[]::new));
    }
  }

  private static void counts(Shared.Expected row) throws IOException {
    Graph graph = GraphReader.defaults().read(row.file()).graph();
    assertThat(graph.vertexCount()).isEqualTo(row.vertices());
    assertThat(graph.edgeCount()).isEqualTo(row.edges());
    for (String name : List.of("auto", "cetc-seq", "cetc-sm")) {
      for (int threads : new int[] {1, 2, 7}) {
        Execution execution = Execution.defaults().withThreads(threads);
        assertThat(Algorithms.named(name).orElseThrow().count(graph, execution))
            .as("%s on %d threads", name, threads)
            .isEqualTo(row.triangles());
      }
    }
  }
}
