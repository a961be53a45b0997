package dev.tricover.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tricover.cli.Run;
import dev.tricover.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What stats, list, vertices, edges and truss print. */
class MeasureCommandsTest {
  /** A clique of four, a triangle on its vertex 40, and a tail. */
  private static final String KITE =
      "10 20\n10 30\n10 40\n20 30\n20 40\n30 40\n40 50\n40 60\n50 60\n60 70\n";

  @Test
  void karateHasItsPublishedValues() {
    Path karate = Shared.path("graphs/karate.mtx.gz");
    JsonNode stats = Run.of("stats", karate, "--json").json();
    assertThat(stats.get("transitivity").asDouble()).isCloseTo(0.255682, within(5e-7));
    assertThat(stats.get("meanClustering").asDouble()).isCloseTo(0.570638, within(5e-7));
    assertThat(Run.of("stats", karate).output()).contains("0.255682", "0.570638");
    assertThat(column(Run.of("truss", karate), 2)).containsExactly("78", "67", "25", "14");
    assertThat(Run.of("vertices", karate).output()).contains("\n1,16,18,", "\n34,17,15,");
    Run central = Run.of("vertices", karate, "--top", 3, "--by", "centrality");
    assertThat(column(central, 0)).containsExactly("14", "1", "32");
    assertThat(column(central, 4))
        .map(Double::valueOf)
        .containsExactly(102 / 135.0, 91 / 135.0, 88 / 135.0);
  }

  @Test
  void clusteringMatchesTheGraphalyticsExample() throws IOException {
    Run run = Run.of("vertices", Shared.path("formats/graphalytics/example-undirected.e"));
    List<String> expected =
        Files.readAllLines(Shared.path("formats/graphalytics/example-undirected-LCC"));
    assertThat(column(run, 0)).hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      String[] cells = expected.get(i).split(" ", -1);
      assertThat(column(run, 0).get(i)).isEqualTo(cells[0]);
      assertThat(Double.valueOf(column(run, 3).get(i)))
          .isCloseTo(Double.valueOf(cells[1]), within(1e-12));
    }
  }

  @Test
  void statsHasEveryKeyOfTheContract() {
    JsonNode stats = Run.withInput(KITE, "stats", "-", "--json").json();
    assertThat(List.of("vertices", "edges", "triangles", "wedges", "maxDegree"))
        .map(key -> stats.get(key).asInt())
        .containsExactly(7, 10, 5, 23, 5);
    double sum = 3 + 0.4 + 1 + 1 / 3.0;
    assertThat(stats.get("transitivity").asDouble()).isEqualTo(15 / 23.0);
    assertThat(stats.get("meanClustering").asDouble()).isCloseTo(sum / 7, within(1e-12));
    assertThat(stats.get("meanClusteringDegreeTwoOrMore").asDouble())
        .isCloseTo(sum / 6, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          list | a,b,c 10,20,30 10,20,40 10,30,40 20,30,40 40,50,60
          list --limit 2 | a,b,c 10,20,30 10,20,40
          list --limit 0 | a,b,c
          list --vertex 50 | a,b,c 40,50,60
          list --vertex 30 --limit 2 | a,b,c 10,20,30 10,30,40
          list --vertex 70 | a,b,c
          vertices --top 1 | vertex,degree,triangles,clustering,centrality 40,5,4,0.4,1.0
          vertices --top 0 | vertex,degree,triangles,clustering,centrality
          edges --top 2 --by trussness | source,target,triangles,trussness 10,20,2,4 10,30,2,4
          truss | k,vertices,edges 2,7,10 3,6,9 4,4,6
          truss -k 4 | source,target 10,20 10,30 10,40 20,30 20,40 30,40
          truss -k 2147483647 | source,target
          """)
  void smallGraphGivesTheseRows(String command, String rows) {
    assertThat(run(KITE, command).output()).isEqualTo(rows.replace(' ', '\n') + "\n");
  }

  @Test
  void byAloneSortsEveryRowAndTiesKeepTheInputsOrder() {
    assertThat(column(run(KITE, "vertices --by Degree"), 0))
        .containsExactly("40", "10", "20", "30", "60", "50", "70");
    assertThat(column(run(KITE, "vertices --by clustering --top 99"), 0))
        .containsExactly("10", "20", "30", "50", "40", "60", "70");
    assertThat(run("1 2\n2 3\n3 4\n2 4\n", "edges --by triangles").output())
        .endsWith("trussness\n2,3,1,3\n2,4,1,3\n3,4,1,3\n1,2,0,2\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          list --vertex 11 | 1 | no vertex '11'
          list --limit -1 | 2 | --limit must be 0 or more
          vertices --by centralty | 2 | Did you mean 'centrality'?
          edges --by degree | 2 | --by takes triangles, trussness
          edges --top -3 | 2 | --top must be 0 or more
          truss -k 1 | 2 | -k must be at least 2
          truss --output-format xml | 2 | csv, tsv, jsonl, json, table
          report | 2 | -o report.html
          """)
  void badRequestIsExplained(String command, int exit, String message) {
    assertThat(run(KITE, command).error(exit)).contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"list", "vertices", "vertices --top 3", "edges --top 3", "truss -k 3", "truss"})
  void emptyGraphGivesTheHeaderAlone(String command) {
    assertThat(run("", command).output()).matches("[a-z,]+\n");
    assertThat(run("", command + " --output-format jsonl").output()).isEmpty();
  }

  @Test
  void graphWithoutTrianglesGivesZeros() {
    String path = "1 2\n2 3\n";
    assertThat(run(path, "list").output()).isEqualTo("a,b,c\n");
    assertThat(run(path, "vertices").output()).endsWith("\n2,2,0,0.0,0.0\n3,1,0,0.0,0.0\n");
    assertThat(run(path, "edges").output()).endsWith("\n1,2,0,2\n2,3,0,2\n");
    assertThat(run(path, "truss").output()).isEqualTo("k,vertices,edges\n2,3,2\n");
    assertThat(run(path, "truss -k 3").err()).contains("the 3-truss is empty");
    for (String graph : List.of(path, "")) {
      assertThat(run(graph, "stats --json").output()).contains("\"transitivity\":0.0,");
      assertThat(run(graph, "stats").output()).containsPattern("Mean clustering +0.000000");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"stats", "list", "vertices", "edges --top 500", "truss -k 9", "report"})
  void bytesDoNotDependOnThreadsOrLocale(String command) {
    String expected = Run.of(words(command + " rmat:10 -o - --threads 1")).output();
    Locale locale = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    try {
      assertThat(Run.of(words(command + " rmat:10 -o - --threads 5")).output()).isEqualTo(expected);
    } finally {
      Locale.setDefault(locale);
    }
  }

  private static Run run(String graph, String command) {
    return Run.withInput(graph, words(command + " -"));
  }

  private static Object[] words(String line) {
    return line.split(" ", -1);
  }

  private static List<String> column(Run run, int index) {
    List<String> cells = new ArrayList<>();
    run.output().lines().skip(1).forEach(line -> cells.add(line.split(",", -1)[index]));
    return cells;
  }
}
