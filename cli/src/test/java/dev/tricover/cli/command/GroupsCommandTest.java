package dev.tricover.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tricover.analysis.page.Browser;
import dev.tricover.cli.Run;
import dev.tricover.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Many graphs in one run: {@code --group-by}, {@code --each} and {@code --drop-isolated}. */
class GroupsCommandTest {
  private static final String HEADER = "source,target,w,t,g\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stats --directed --weight w --merge sum",
        "stats --where w>1",
        "stats --where w>1 --drop-isolated",
        "stats --null 5 --seed 3",
        "estimate",
        "list --limit 7",
        "vertices",
        "vertices --drop-isolated --where w<3 --merge count",
        "vertices --two-mode --columns degree,butterflies",
        "edges --directed --arcs",
        "truss",
        "communities -k 3 --members",
        "pairs --top 5",
        "pairs --two-mode --side right",
        "butterflies",
        "census --by-vertex",
        "balance --weight w --merge min",
        "cover",
        "temporal --time t --within 20 --by-vertex",
        "generate --directed --weight w --merge mean"
      })
  void aGroupsAnswerIsThatOfItsOwnRowsReadAlone(String question) throws IOException {
    for (int seed = 0; seed < 4; seed++) {
      Map<String, String> groups = new TreeMap<>();
      String all = HEADER + rows(new Random(seed), seed % 2 == 1, groups);
      Path files = Files.createDirectory(folder.resolve("seed" + seed));
      StringBuilder expected = new StringBuilder();
      for (Map.Entry<String, String> group : groups.entrySet()) {
        Path own = Files.writeString(files.resolve(group.getKey()), HEADER + group.getValue());
        List<String> lines = table(question, own).lines().toList();
        expected.append(expected.isEmpty() ? "group," + lines.get(0) + "\n" : "");
        lines.stream().skip(1).forEach(line -> expected.append(group.getKey() + "," + line + "\n"));
      }
      Path whole = Files.writeString(folder.resolve("all.csv"), all);
      String threads = " --threads " + (1 + seed);
      assertThat(table(question + threads + " --group-by g", whole)).isEqualTo(expected.toString());
      assertThat(
              table(question + threads + " --each", files)
                  .replaceAll("\"?[^\n]*seed./(.)\"?", "$1"))
          .isEqualTo(expected.toString());
    }
  }

  @Test
  void largeAndSmallGroupsKeepTheirOrder() {
    StringBuilder text = new StringBuilder("source,target,g\n0,1,first\n");
    for (int v = 1; v < 520; v++) {
      for (int u = 0; u < v; u++) {
        text.append(u + "," + v + (v < 5 ? ",k5\n" + u + "," + v : "") + ",k520\n");
      }
    }
    text.append("7,8,last\n");
    assertThat(run(text.toString(), "count --group-by g --threads 3").output().lines().skip(1))
        .containsExactly(
            "first,2,1,0,auto",
            "k5,5,10,10,auto",
            "k520,520,134940,23299640,auto",
            "last,2,1,0,auto");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          10|9|NA|9.0|-1.5 => t => -1.5|9|10|NA
          b|10|9|b => t => b|10|9
          2013-02-01||2013-01-31T23:00-02:00 => t => 2013-02-01|2013-01-31T23:00-02:00|
          2013-12-31T23:30-01:00|1356998399 => t:year => 2012|2014
          1359676800|1359676799.5|1500-03-01 => t:month => 1500-03|2013-01|2013-02
          2021-01-03|2021-01-04|2018-12-31 => t:week => 2019-W01|2020-W53|2021-W01
          2021-03|2020-12 => t => 2020-12|2021-03
          2021-03|2020-12 => t:year => 2020|2021
          -1|0 => t:day --time-unit s => 1969-12-31|1970-01-01
          1359626400000|1359626399999 => t:hour --time-unit ms => 2013-01-31T09|2013-01-31T10
          1359626400000000000 => t:DAY --time-unit ns => 2013-01-31
          1359676799|1359676800|1359763200 => t --where t>=2013-02-01 --where t<2013-02-02 => 1359676800
          """)
  void numbersAndTimesAscendAndPeriodsAreInUtc(String cells, String options, String groups) {
    Run run = run(timed(cells), "count --strict --group-by " + options);
    assertThat(run.output().lines().skip(1).map(line -> line.substring(0, line.indexOf(','))))
        .containsExactly(groups.split("\\|", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          2021-04-03| => --group-by t:day => 1 => line 3: the time in column "t" is missing
          03/04/2021 => --group-by t:day => 1 => line 2: column "t" holds "03/04/2021", a date whose
          1359626400000000000 => --group-by t:day => 1 => give --time-unit us or --time-unit ns
          1359626400000 => --group-by t:day --strict => 1 => look like milliseconds
          1359626400000 => --where t>2013-01-01 --strict => 1 => look like milliseconds
          20210403 => --group-by t:day --strict => 1 => look like years, steps or dates
          2024013123|2024020100 => --group-by t:month --strict => 1 => look like years, steps or dates
          1 => --group-by t:quarter => 1 => A period of groups is year, month
          1 => --group-by t --time-unit h => 2 => one of s, ms, us, ns
          1 => --group-by t --each => 2 => does not go with --group-by
          1 => --group-by t -o x.graphml => 2 => .graphml
          1 => --group-by t --vertex z => 1 => no group has a vertex
          1|-2 => --group-by t --weight t --clustering barrat => 1 => in group "-2", --clustering barrat takes no
          """)
  void aMistakeGetsItsCauseAndNoRow(String cells, String options, int exit, String message) {
    assertThat(run(timed(cells), "vertices " + options).error(exit)).contains(message);
  }

  @Test
  void theFirstGroupThatFailsNamesItself() {
    String text = HEADER + "a,b,1,0,fine\na,b,1,0,x\nb,a,2,0,x\na,b,1,0,y\nb,a,2,0,y\n";
    assertThat(run(text, "stats --group-by g --weight w --threads 3").error(1))
        .contains("in group \"x\", the edge between");
  }

  @Test
  void aColumnOfGroupsIsNoEndpointByPosition() {
    assertThat(run("1,1,2\n1,2,3\n1,3,1\n", "count --group-by 1").error(1)).contains("--source");
  }

  @Test
  void aVertexIsFollowedThroughTheGroupsThatHaveItWithOneNote() {
    String text = "source,target,g\na,b,1\nb,c,2\nc,a,3\na,d,3\nc,d,4\n";
    Run run = run(text, "vertices --group-by g --vertex a --columns degree");
    assertThat(run.output()).isEqualTo("group,vertex,degree\n1,a,1\n3,a,2\n");
    assertThat(run.err()).hasLineCount(1).contains("'a'", "group \"2\", and likewise in 1 more");
  }

  @Test
  void aNoteDoesNotPassOffOneGroupsFigureAsAnothers() {
    String triangle = "a,b,x\nb,c,x\nc,a,x\nc,c,x\n";
    String clique = "a,b,y\na,c,y\na,d,y\nb,c,y\nb,d,y\nc,d,y\na,a,y\nb,b,y\n";
    assertThat(run("source,target,g\n" + triangle + clique, "truss -k max --group-by g").err())
        .contains("k = 3. (In group \"x\".)", "k = 4. (In group \"y\".)")
        .doesNotContain("likewise");
  }

  @Test
  void filesThatAreReadFromDifferentColumnsEachSaySo() throws IOException {
    Files.writeString(folder.resolve("1.csv"), "a,b,c\n1,2,50\n2,3,60\n3,1,70\n4,1,80\n");
    Files.writeString(folder.resolve("2.csv"), "a,b,c\n100,x,y\n200,y,z\n300,z,x\n400,z,w\n");
    assertThat(Run.of("stats", folder.toString(), "--each").err())
        .contains("columns \"a\" and \"b\"", "columns \"b\" and \"c\"");
  }

  @Test
  void aGroupsNameStaysText() throws IOException {
    String text = "source,target,g\na,b,=1+1\nb,c,=1+1\nc,a,=1+1\na,b,</script><b>\na,b,x\033[2J\n";
    assertThat(run(text, "count --group-by g").output()).contains("\n'=1+1,3,3,1");
    assertThat(Run.onTerminal(80, text, "edges", "-", "--group-by", "g").output())
        .contains("x\\x1b[2J")
        .doesNotContain("\033");
    Path bars = folder.resolve("bars.html");
    Path lines = folder.resolve("lines.html");
    run(text, "report --group-by g -o " + bars).output();
    run(timed("2020-01-31|2020-03-01"), "report --group-by t:month --null 3 -o " + lines).output();
    try (Browser browser = Browser.start(folder)) {
      assertThat(browser.open(bars, Browser.PHONE).assertSound().text())
          .contains("=1+1", "</script><b>");
      Browser.View view = browser.open(lines, Browser.DESKTOP).assertSound();
      assertThat(view.charts()).contains("Triangles", "Mean clustering");
      assertThat(view.text()).contains("Feb", "By chance");
    }
  }

  @Test
  void separateFilesAreAdvisedToEachAndAnArchiveMayHoldThem() throws IOException {
    Path zip = folder.resolve("all.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String name : List.of("ann.txt", "bob.txt", "part-0", "part-1")) {
        out.putNextEntry(new ZipEntry(name));
        Files.copy(Files.writeString(folder.resolve(name), "1 2\n2 3\n3 1\n1 2\n"), out);
      }
    }
    assertThat(Run.of("count", folder.resolve("ann.txt"), folder.resolve("bob.txt")).err())
        .contains("--each");
    assertThat(Run.of("count", folder.resolve("part-0"), folder.resolve("part-1")).err())
        .doesNotContain("--each");
    assertThat(Run.of("count", zip).error(1)).contains("--each");
    Run each = Run.of("count", zip, "--each");
    assertThat(each.output()).hasLineCount(5).contains("all.zip/bob.txt", ",3,3,1,");
    assertThat(each.err()).containsOnlyOnce("merged 1 repeated");
  }

  @Test
  void aGeneratedGraphLosesJustItsIsolatedVertices() {
    List<String> joined =
        Run.of("vertices", "kron:7", "--min-degree", 1, "--columns", "degree,triangles")
            .output()
            .lines()
            .toList();
    assertThat(joined).hasSizeLessThan(128);
    assertThat(
            Run.of("vertices", "kron:7", "--drop-isolated", "--columns", "degree,triangles")
                .output()
                .lines())
        .isEqualTo(joined);
  }

  /** The reference means are those with and without the vertices of other months. */
  @Test
  void oneMonthOfBitcoinAlphaHasItsOwnMean() {
    String file = Shared.path("directed/soc-sign-bitcoinalpha.csv.gz").toString();
    String month = "stats " + file + " --json --where 4>=2013-01-01 --where 4<2013-02-01";
    Run kept = Run.of((Object[]) month.split(" "));
    assertThat(kept.json().get("meanClustering").asDouble()).isCloseTo(0.004, within(5e-4));
    assertThat(kept.err()).contains("3,499 of the 3,783 vertices", "--drop-isolated");
    JsonNode dropped = Run.of((Object[]) (month + " --drop-isolated").split(" ")).json();
    assertThat(dropped.get("meanClustering").asDouble()).isCloseTo(0.054, within(5e-4));
    assertThat(Run.of("stats", file, "--group-by", "4:month").output())
        .containsPattern("\n2013-01,284,.*," + dropped.get("meanClustering").asDouble());
  }

  /** Draws rows with loops, repeats and missing ends. With {@code text}, group 0 has such names. */
  private static String rows(Random random, boolean text, Map<String, String> groups) {
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < 150; i++) {
      int group = random.nextInt(4);
      String prefix = text && group == 0 ? "n" : "";
      String target = random.nextInt(15) == 0 ? "" : prefix + 7 * random.nextInt(9 + group);
      String row =
          String.join(
              ",",
              prefix + 7 * random.nextInt(16),
              target,
              "" + (1 + random.nextInt(4)),
              random.nextInt(40) + (group == 1 ? ".5" : ""),
              group + "\n");
      all.append(row);
      groups.merge("" + group, row, String::concat);
    }
    return all.toString();
  }

  private String table(String question, Path input) throws IOException {
    Path out = folder.resolve("out.csv");
    Run.of((Object[]) (question + " --source 1 --target 2 " + input + " -o " + out).split(" "))
        .output();
    return Files.readString(out);
  }

  private static String timed(String cells) {
    return "source,target,t\na,b," + cells.replace("|", "\na,b,") + "\n";
  }

  private static Run run(String input, String words) {
    return Run.withInput(input, (Object[]) (words + " -").split(" "));
  }
}
