package dev.tricover.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.cli.Run;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PairsCommandTest {
  /** A square a, b, c, d with the chord a c, and a tail from d. */
  private static final String KITE = "a b\nb c\nc d\nd a\na c\nd e\n";

  /** Readers 1 to 3 and books 1 to 3. */
  private static final String LOANS = "reader,book\n1,1\n1,2\n2,1\n2,2\n2,3\n3,3\n";

  @TempDir Path folder;

  @Test
  void openPairsComeInOrderWithThreeScores() {
    // 1 / ln 3 is 0.910239226626837.
    assertThat(run(KITE, "pairs -").output().replaceAll("(\\.\\d{12})\\d+", "$1").lines())
        .containsExactly(
            "source,target,common,jaccard,adamic_adar",
            "a,e,1,0.333333333333,0.910239226626",
            "b,d,2,0.666666666666,1.820478453253",
            "c,e,1,0.333333333333,0.910239226626");
  }

  @Test
  void aRankingByAScoreThatIsNotShownGetsANote() {
    String best = "pairs - --top 1 --columns jaccard";
    assertThat(run(KITE, best).err()).contains("ranked by common", "--by");
    assertThat(run(KITE, best + " --by jaccard").err()).doesNotContain("ranked");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--top 2|b,d,2 a,e,1",
        "--top 0|''",
        "--by common|b,d,2 a,e,1 c,e,1",
        "--by overlap --top 1|a,e,1,1.0",
        "--per-vertex 1|a,e,1 b,d,2 c,e,1 d,b,2 e,a,1",
        "--vertex e --vertex d|d,b,2 e,a,1 e,c,1",
        "--vertex e --vertex d --top 2|d,b,2 e,a,1",
        "--vertex a --with-edges|a,c,2 a,b,1 a,d,1 a,e,1",
        "--min-common 2 --with-edges|a,c,2 b,d,2"
      })
  void optionsChooseAndRankThePairs(String options, String rows) {
    assertThat(
            String.join(
                " ",
                run(KITE, "pairs - --columns common " + options).output().lines().skip(1).toList()))
        .isEqualTo(rows);
  }

  @Test
  void givenPairsKeepTheirOrderRepeatsAndUnknownNames() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("pairs.csv"), "source,target\nd,b\nzed,a\nc,a\nd,b\ne,e\n");
    Run run = run(KITE, "pairs - --columns common --pairs", file);
    assertThat(run.output())
        .isEqualTo("source,target,common\nd,b,2\nzed,a,0\nc,a,2\nd,b,2\ne,e,1\n");
    assertThat(run.err())
        .contains("warning: 1 pair has a name that is not in the graph", "\"zed\"");
    assertThat(run(KITE, "pairs - --strict --pairs", file).error(1)).contains("\"zed\"");
  }

  @Test
  @Timeout(value = 60, threadMode = ThreadMode.SEPARATE_THREAD)
  @DisabledOnOs(OS.WINDOWS)
  void aPipeOfPairsServesEveryGroup() throws IOException, InterruptedException {
    Path pairs = Files.writeString(folder.resolve("pairs.csv"), "source,target\na,c\n");
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Process writer = new ProcessBuilder("cp", pairs.toString(), pipe.toString()).start();
    try {
      String pathAndSquare = "source,target,g\na,b,x\nb,c,x\na,b,y\nb,c,y\nc,d,y\nd,a,y\n";
      assertThat(run(pathAndSquare, "pairs - --group-by g --columns common --pairs", pipe).output())
          .isEqualTo("group,source,target,common\nx,a,c,1\ny,a,c,2\n");
    } finally {
      writer.destroy();
    }
  }

  @Test
  void aFirstRowOfTwoVerticesIsAPairAndTheFileIsNeverOverwritten() throws IOException {
    Path file = Files.writeString(folder.resolve("pairs.csv"), "a,b\nc,e\n");
    assertThat(run(KITE, "pairs - --columns common --pairs", file).output())
        .endsWith("common\na,b,1\nc,e,1\n");
    assertThat(run(KITE, "pairs - --pairs", file, "-o", file).error(2))
        .contains("part of the input");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,b\nc\nd,e\n", "source,target\na,b\nc,\nd,e\n", "\0\1\2\3", "a,\"b\n"})
  void aFileOfPairsThatCannotBeReadWholeIsNamed(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("pairs.csv"), text);
    assertThat(run(KITE, "pairs - --pairs", file).error(1)).contains("pairs.csv");
  }

  @Test
  void aSideIsProjectedUnderItsOwnNames() throws IOException {
    String pairs = "pairs - --two-mode --columns common";
    assertThat(run(LOANS, pairs).output()).isEqualTo("source,target,common\n1,2,2\n2,3,1\n");
    assertThat(run(LOANS, pairs + " --side right --vertex 3").output())
        .endsWith("common\n3,1,1\n3,2,1\n");
    Path given = Files.writeString(folder.resolve("books.csv"), "source,target\n2,1\n");
    assertThat(run(LOANS, pairs + " --side right --pairs", given).output()).endsWith("\n2,1,2\n");
    Path file = folder.resolve("books.graphml");
    run(LOANS, pairs + " --side right -o", file).output();
    assertThat(Run.of("generate", file, "--weight", "common", "-o", "-").output())
        .isEqualTo("1 2 2.0\n1 3 1.0\n2 3 1.0\n");
  }

  @Test
  void twoModesHaveButterfliesAndCountsSayWhyTheyFindNoTriangle() {
    // The paths: four round the butterfly, and four that hold the edge from reader 2 to book 3.
    assertThat(run(LOANS, "butterflies - --two-mode --json").output())
        .isEqualTo("{\"butterflies\":1,\"paths\":8,\"closure\":0.5}\n");
    for (String command : List.of("count", "stats")) {
      assertThat(run(LOANS, command + " - --two-mode").err())
          .contains("no triangles", "butterflies");
    }
    assertThat(run(LOANS, "report - --two-mode -o -").output())
        .contains("<dt>Closure</dt>\n<dd>50%</dd>", "most similar pairs on the right")
        .doesNotContain("Transitivity");
  }

  @Test
  void edgesAndVerticesHaveTheirButterfliesAndScores() {
    assertThat(run(KITE, "edges - --columns butterflies,overlap").output().lines().skip(1))
        .containsExactly(
            "a,b,1,0.5",
            "a,c,0," + 2.0 / 3,
            "a,d,1," + 1.0 / 3,
            "b,c,1,0.5",
            "c,d,1," + 1.0 / 3,
            "d,e,0,0.0");
    assertThat(run(KITE, "vertices - --columns butterflies").output()).endsWith("\nd,1\ne,0\n");
  }

  @Test
  void aHubsPairsAreAnnouncedAndNeverHeld() {
    String star =
        IntStream.rangeClosed(1, 200_000)
            .mapToObj(v -> "0 " + v + "\n")
            .collect(Collectors.joining());
    Run best = run(star, "pairs - --top 2 --columns common");
    assertThat(best.output()).endsWith("\n1,2,1\n1,3,1\n");
    assertThat(best.err()).isEmpty();
    assertThat(run(star, "pairs - --by jaccard").error(1))
        .contains("too many pairs to sort", "--top");
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int unused) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    assertThat(Run.writingTo(closed, star, "pairs", "-").err())
        .contains("up to 19,999,900,000 pairs", "--top");
  }

  @ParameterizedTest
  @CsvSource({
    "--by jacard,2,Did you mean 'jaccard'",
    "--columns katz,2,unknown column 'katz'",
    "--side left,2,--two-mode",
    "--two-mode --side up,2,Choose from left",
    "--two-mode --vertex e,1,the left side has no vertex 'e'",
    "--per-vertex -1,2,0 or more",
    "--pairs absent.csv,1,absent.csv",
    "--pairs absent.csv --top 3,2,takes no --top"
  })
  void aBadRequestIsExplained(String options, int exit, String cause) {
    assertThat(run(KITE, "pairs - " + options).error(exit)).contains(cause);
  }

  private static Run run(String graph, String line, Object... more) {
    return Run.withInput(
        graph, Stream.concat(Stream.of(line.split(" ", -1)), Stream.of(more)).toArray());
  }
}
