package dev.tricover.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchCommandTest {
  @TempDir Path folder;

  @Test
  void eachGraphAlgorithmAndThreadCountHasARow() throws IOException {
    Path csv = folder.resolve("rows.csv");
    Path html = folder.resolve("page.html");
    String options = "bench rmat:10 - -a CETC-SM,em --threads 1,2 --warm-up 0";
    Run run = bench("1 2\n2 3\n3 1\n3 4\n", options, "-o", csv, "--html", html);
    assertThat(run.output())
        .contains("rmat:10: 1,024 vertices, 16,384 edges, c = 0.828", "mean rank", "Best on each")
        .contains(System.getProperty("java.version"));
    List<String> lines = Files.readAllLines(csv);
    assertThat(lines.get(0))
        .startsWith(
            "graph,algorithm,threads,triangles,status,first_seconds,min_seconds,mean_seconds,runs,"
                + "speedup_over_em,rank,search_share");
    List<List<String>> rows = lines.stream().skip(1).map(l -> List.of(l.split(",", -1))).toList();
    assertThat(rows)
        .map(cells -> String.join(" ", cells.subList(0, 5)) + " " + cells.get(8))
        .containsExactly(
            "rmat:10 em 1 187855 ok 10",
            "rmat:10 cetc-sm 1 187855 ok 10",
            "rmat:10 cetc-sm 2 187855 ok 10",
            "standard input em 1 1 ok 10",
            "standard input cetc-sm 1 1 ok 10",
            "standard input cetc-sm 2 1 ok 10");
    assertThat(rows.get(0).get(11)).isEmpty();
    assertThat(Double.parseDouble(rows.get(1).get(11))).isStrictlyBetween(0.0, 1.0);
    assertThat(html).content(UTF_8).contains("Time on standard input");
  }

  @Test
  void aRowOutOfTimeIsMarkedAndTheRestGoOn() {
    Run run = bench("", "bench rmat:16 -a triples,auto --runs 1 --warm-up 0 --time-limit 0.3 -o -");
    assertThat(run.output()).contains("rmat:16,triples,1,,timeout,,,,0,", "\nrmat:16,auto,");
  }

  @Test
  void aBadLaterInputKeepsTheEarlierRows() {
    Path csv = folder.resolve("rows.csv");
    Run run = bench("", "bench rmat:6 rmat:2 -a fh --runs 1 --warm-up 0", "-o", csv);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(csv).content().contains("rmat:6,fh,1,9100,ok");
  }

  @ParameterizedTest
  @CsvSource({
    "bench rmat:6 -a cetc-sq, 2, Did you mean 'cetc-s",
    "bench rmat:6 -a cetc-dm, 2, tricover count",
    "bench rmat:6 --runs 0, 2, --runs",
    "bench rmat:6 --threads 0, 2, --threads",
    "bench rmat:6 --time-limit NaN, 2, --time-limit",
    "bench rmat:6 -o - --html -, 2, cannot both",
    "bench rmat:6 absent.txt, 1, absent.txt",
  })
  void mistakesAreRefusedBeforeAnyWork(String line, int exit, String message) {
    assertThat(bench("", line).error(exit)).contains(message);
  }

  private static Run bench(String input, String words, Object... more) {
    return Run.withInput(
        input, Stream.concat(Arrays.stream(words.split(" ", -1)), Arrays.stream(more)).toArray());
  }
}
