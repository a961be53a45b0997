package dev.tricover.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tricover.testing.Shared;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Warnings, filters and {@code inspect} on the command line. */
class ReadingOptionsTest {
  private static final String ZEROS = "from,to,weight\na,b,1\nb,c,2\nc,a,0\n";

  @ParameterizedTest
  @ValueSource(strings = {"count", "stats", "cover", "traffic --partitions 2"})
  void aWarningIsPrintedAndListedInASummary(String command) {
    Run run = run(ZEROS, command + " - --json");
    String warning = run.json().get("warnings").get(0).asText();
    assertThat(warning).startsWith("standard input, line 4: ").contains("--where 'weight!=0'");
    assertThat(run.err()).contains("warning: " + warning);
    Run quiet = run(ZEROS, command + " - --json --quiet");
    assertThat(quiet.err()).isEmpty();
    assertThat(quiet.json().get("warnings")).hasSize(1);
    assertThat(run(ZEROS, command + " - --json --where weight>0").json().has("warnings")).isFalse();
  }

  @Test
  void aStrictRunEndsAtAWarningAndNotAtANote() {
    assertThat(run(ZEROS, "count - --strict").error(1)).contains("weight 0", "strict");
    assertThat(run("1 2\n2 1\n", "count - --strict").output()).isEqualTo("0\n");
  }

  @Test
  void aCleanFileWithAHeaderPrintsNothingElse() {
    assertThat(run("source,target\na,b\nb,c\nc,a\n", "count -")).isEqualTo(new Run(0, "1\n", ""));
  }

  @Test
  void aPartAndLabelsAreChosenByOptions() {
    String json =
        """
        {"nodes": [{"id": "a", "label": "Ann"}, {"id": "b", "label": "Bo"}],
         "edges": [["a", "b"]], "links": []}""";
    assertThat(run(json, "edges -").error(1)).contains("--part edges");
    assertThat(run(json, "edges - --part edges --labels").output()).contains("Ann,Bo");
    assertThat(run(json, "inspect - --part edges --json").json().at("/dialect/part").asText())
        .isEqualTo("edges");
  }

  @Test
  void filtersAddUp() {
    assertThat(run(ZEROS, "generate - -o - --where weight>0 --where=from!=a").output())
        .isEqualTo("b c\n");
  }

  @ParameterizedTest
  @CsvSource({
    "- --where weight, 2, COLUMN OP VALUE",
    "- --comments abc, 2, --comments",
    "rmat:6 --where a=1, 2, no columns",
    "- --where size>1, 1, 'from, to, weight'"
  })
  void aBadOptionIsExplained(String words, int exit, String cause) {
    assertThat(run(ZEROS, "count " + words).error(exit)).contains(cause);
  }

  @Test
  void inspectGivesTheReadingAsJson() {
    JsonNode json = run(ZEROS, "inspect - --json").json();
    assertThat(json.get("format").asText()).isEqualTo("edgelist");
    assertThat(json.at("/dialect/header").booleanValue()).isTrue();
    assertThat(json.at("/columns/1/role").asText()).isEqualTo("target");
    assertThat(json.at("/firstEdges/2").toString()).isEqualTo("[\"c\",\"a\"]");
    assertThat(json.at("/ledger/edge").longValue()).isEqualTo(3);
    assertThat(json.get("warnings")).hasSize(1);
    assertThat(json.get("error").isNull()).isTrue();
  }

  @Test
  void inspectExplainsARefusalAndKeepsControlCharactersOffTheScreen() {
    assertThat(run("id,\033[31mlabel\n1,a\n2,b\n3,c\n", "inspect -").output())
        .contains("Refused", "table of nodes", "\\x1b[31mlabel")
        .doesNotContain("\033");
    assertThat(run("", "inspect absent.csv").error(1)).contains("no such file");
  }

  @Test
  void aMissingTemporaryFolderIsNotBlamedOnTheFile(@TempDir Path folder) throws Exception {
    Path file =
        Shared.projectRoot().resolve("io/src/test/resources/samples/parquet/zstd-strings.parquet");
    Path absent = folder.resolve("absent");
    for (String input : List.of(file.toString(), "-")) {
      Process process =
          Run.process(List.of("-Djava.io.tmpdir=" + absent), "count", input)
              .redirectInput(file.toFile())
              .start();
      assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
          .contains(absent + ", which does not exist")
          .doesNotContain("damaged", "cannot be read");
      assertThat(process.waitFor()).isOne();
    }
  }

  private static Run run(String input, String words) {
    return Run.withInput(input, (Object[]) words.split(" ", -1));
  }
}
