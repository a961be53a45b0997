package dev.tricover.spark.internal.submit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.spark.internal.cetc.Scheme.Route;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubmitTest {
  @Test
  void aNamedCoverIsNotDroppedForAGrid() {
    assertThat(Arguments.submitted(List.of("edges")).scheme(99).route()).isEqualTo(Route.AUTO);
    assertThat(Arguments.submitted(List.of("--cover", "cut", "edges")).scheme(99).route())
        .isEqualTo(Route.FILTERED);
  }

  @ParameterizedTest
  @CsvSource({
    "--json, name the graph",
    "--master local edges.csv, before the jar",
    "--threads=2 edges.csv, before the jar",
    "--piped-graph, --piped-graph is unknown",
    "edges.csv -o count.txt, unknown option -o",
    "edges.csv --partitions 65537, from 1 to 65536",
    "edges.csv --cover dfs, takes one of bfs"
  })
  void wrongUsageIsRefusedBeforeSparkStarts(String words, String cause) {
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    PrintStream both = new PrintStream(said, true, UTF_8);
    assertThat(Submit.run(List.of(words.split(" ", -1)), both, both)).isEqualTo(2);
    assertThat(said.toString(UTF_8)).startsWith("tricover: ").contains(cause, "Usage:");
  }
}
