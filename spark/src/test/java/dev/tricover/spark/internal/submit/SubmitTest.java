package dev.tricover.spark.internal.submit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.front.internal.child.Request;
import dev.tricover.front.internal.child.Route;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubmitTest {
  @Test
  void aNamedCoverIsNotDroppedForAGrid() {
    assertThat(JarArguments.parse(List.of("edges")).request().route()).isEqualTo(Route.AUTO);
    assertThat(JarArguments.parse(List.of("--cover", "cut", "edges")).request().route())
        .isEqualTo(Route.FILTERED);
  }

  @ParameterizedTest
  @CsvSource({
    "--json, name the graph",
    "--master local edges.csv, before the jar",
    "--threads=2 edges.csv, before the jar",
    "edges.csv -o count.txt, unknown option '-o'",
    "edges.csv --source, --source",
    "edges.csv --directed, unknown option '--directed'",
    "edges.csv --partitions 65537, from 1 to 65536",
    "edges.csv --cover dfs, Choose from bfs"
  })
  void wrongUsageIsRefusedBeforeSparkStarts(String words, String cause) {
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    PrintStream both = new PrintStream(said, true, UTF_8);
    assertThat(Submit.run(List.of(words.split(" ", -1)), both, both)).isEqualTo(2);
    assertThat(said.toString(UTF_8)).startsWith("tricover: ").contains(cause, "--help");
  }

  @Test
  void theHelpListsTheSharedOptionsAndAnExample() {
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    PrintStream both = new PrintStream(said, true, UTF_8);
    assertThat(Submit.run(List.of("--help"), both, both)).isZero();
    assertThat(said.toString(UTF_8)).contains("--exchange", "--where", "--quiet", "Example:");
  }

  @Test
  void theLastOfARepeatedOptionHolds() {
    Request request =
        JarArguments.parse(
                List.of("--partitions=2", "--header", "@edges", "--partitions", "3", "--no-header"))
            .request();
    assertThat(request.partitions()).isEqualTo(3);
    assertThat(request.reading().header()).isFalse();
    assertThat(request.inputs()).containsExactly("@edges");
  }
}
