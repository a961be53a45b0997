package dev.tricover.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tricover.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class CountTest {
  private static final String PAW = "1 2\n2 3\n3 1\n3 4\n";

  @TempDir Path folder;

  @Test
  void printsTheNumberAlone() {
    assertThat(Run.of("count", "rmat:10").output()).isEqualTo("187855\n");
    assertThat(Run.withInput(PAW, "count", "-").output()).isEqualTo("1\n");
  }

  @Test
  void jsonNamesThePlanOfAutoOnly() {
    JsonNode auto = Run.withInput(PAW, "count", "-", "--json", "--threads", 3).json();
    assertThat(auto.toString())
        .startsWith(
            "{\"vertices\":4,\"edges\":4,\"triangles\":1,\"algorithm\":\"auto\",\"threads\":3,");
    assertThat(auto.get("plan").asText()).isEqualTo("in-place");
    JsonNode paper = Run.withInput(PAW, "count", "-", "--json", "--algorithm", "CETC-Seq").json();
    assertThat(paper.get("algorithm").asText()).isEqualTo("cetc-seq");
    assertThat(paper.has("plan")).isFalse();
  }

  @Test
  void severalFilesAreOneGraph() throws IOException {
    Path first = Files.writeString(folder.resolve("a.txt"), "1 2\n2 3\n");
    Path second = Files.writeString(folder.resolve("b.txt"), "3 1\n");
    assertThat(Run.of("count", first, second).output()).isEqualTo("1\n");
  }

  @Test
  void optionsOverruleWhatIsDetected() {
    String table = "x|1|2\nx|2|3\nx|3|1\n";
    Object[] args = {"count", "-", "--separator", "|", "--source", 2, "--target", 3, "--no-header"};
    assertThat(Run.withInput(table, args).output()).isEqualTo("1\n");
    assertThat(Run.withInput(PAW, "count", "-", "--header").output()).isEqualTo("0\n");
  }

  @Test
  void notesGoToStandardErrorUnlessQuiet() {
    assertThat(Run.withInput(PAW + "2 1\n", "count", "-").err()).startsWith("note: ");
    assertThat(Run.withInput(PAW + "2 1\n", "count", "-", "--quiet").err()).isEmpty();
  }

  @TestFactory
  Stream<DynamicTest> theSharedCasesMeetTheirVerdictsAtTheCommandLine() {
    return Shared.tests("cases", CountTest::assertVerdict);
  }

  @Test
  void badInputNamesTheFileAndTheLine() throws IOException {
    Path file = Files.writeString(folder.resolve("short.txt"), "1 2\n2 3\n3\n3 1\n");
    assertThat(Run.of("count", file).error(1)).contains("short.txt", "line 3");
    assertThat(Run.of("count", folder.resolve("gone.txt")).error(1))
        .contains("gone.txt", "no such");
    assertThat(Run.of("count", file, "--debug").err()).contains("\tat ");
  }

  @Test
  void mistakesGetASuggestion() {
    assertThat(Run.of("cuont", "x").error(2)).contains("Did you mean 'count'?");
    assertThat(Run.of("count", "x", "--thraeds", 2).error(2)).contains("Did you mean '--threads'?");
    assertThat(Run.of("count", "x", "--algorithm", "cetc-sq").error(2))
        .contains("Did you mean 'cetc-s");
    assertThat(Run.of("count", "x", "--format", "metsi").error(2))
        .contains("Did you mean 'metis'?");
    assertThat(Run.of("count", "x", "--threads", 0).error(2)).contains("at least 1");
    assertThat(Run.of("count", "rmat:big").error(2)).contains("whole number");
    assertThat(Run.of("rmat:7").error(2)).contains("tricover count rmat:7");
    assertThat(Run.of("count").error(2)).contains("INPUT");
    assertThat(Run.of().error(2)).contains("Commands:");
  }

  @Test
  void anOptionInTheWrongPlaceIsToldTheRightOne() {
    assertThat(Run.of("-q", "count", "x").error(2)).contains("Options follow the command");
    assertThat(Run.of("count", "--hlep").error(2)).contains("Did you mean '--help'?");
    assertThat(Run.of("count", "x", "-t").error(2)).doesNotContain("Did you mean");
    assertThat(Run.of("list", "x", "--json").error(2)).contains("--output-format jsonl");
    assertThat(Run.of("stats", "x", "--output-format", "csv").error(2)).contains("use --json");
    assertThat(Run.of("list", "x", "--format", "csv").error(2))
        .contains("'edgelist'", "--output-format");
    assertThat(Run.of("count", "x", "--no-header=yes").error(2)).contains("takes no value");
    assertThat(Run.of("algorithms", "x").error(2)).contains("unexpected argument 'x'");
    assertThat(Run.of("generate", "rmat:6", "--format", "mtx", "-o", "-").err())
        .contains("do nothing for rmat:6");
  }

  @Test
  void anAddressIsNotTakenForAMissingFile() {
    assertThat(Run.of("count", "store://edges.csv").error(1))
        .contains("store://edges.csv", "Download it");
  }

  @Test
  void reportsNoMoreThreadsThanCanRun() {
    JsonNode summary = Run.withInput(PAW, "count", "-", "--json", "--threads", 5000).json();
    assertThat(summary.get("threads").asInt()).isEqualTo(1024);
  }

  @Test
  void everyCommandHasHelpWithExamples() {
    assertThat(Run.of("--help").output()).contains(Commands.NAMES).contains("Examples:");
    for (String command : Commands.NAMES) {
      assertThat(Run.of(command, "--help").output())
          .startsWith("Usage: tricover " + command)
          .containsPattern("Examples?:");
    }
    assertThat(Run.of("--version").output()).startsWith("tricover ");
  }

  @Test
  void tooLittleMemorySaysHowToGiveMore() throws Exception {
    Path file = folder.resolve("large.txt");
    Run.of("generate", "kron:17", "-o", file).output();
    Process process = Run.process(List.of("-Xmx16m"), "edges", file).start();
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
        .contains("out of memory", "JAVA_OPTS=-Xmx")
        .hasLineCount(1);
    assertThat(process.getInputStream().readAllBytes()).isEmpty();
    assertThat(process.waitFor()).isEqualTo(1);
  }

  @Test
  void kron20CountsFromItsTextWithin768Mebibytes() throws Exception {
    Path file = folder.resolve("kron20.txt");
    Run.of("generate", "kron:20", "-o", file).output();
    Process process = Run.process(List.of("-Xmx768m"), "count", file, "--quiet").start();
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8)).isEmpty();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .isEqualTo(Run.of("count", "kron:20").output());
  }

  private static void assertVerdict(Shared.Expected row) {
    List<Object> args = new ArrayList<>(List.of("count", row.file(), "--json"));
    args.addAll(row.arguments());
    Run run = Run.of(args.toArray());
    if (row.verdict().equals("refuse")
        || (row.verdict().equals("read-or-explain") && run.exit() != 0)) {
      assertThat(run.error(1)).contains(row.toString());
    } else {
      JsonNode json = run.json();
      assertThat(Stream.of("vertices", "edges", "triangles").map(key -> json.get(key).asLong()))
          .containsExactly(row.vertices(), row.edges(), row.triangles());
    }
  }
}
