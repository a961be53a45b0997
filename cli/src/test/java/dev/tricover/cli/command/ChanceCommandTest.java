package dev.tricover.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tricover.cli.Run;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChanceCommandTest {
  /** Of the 70 graphs in which six vertices have degree 2, ten are two triangles and 60 a ring. */
  private static final String TWO_TRIANGLES = "1 2\n2 3\n3 1\n4 5\n5 6\n6 4\n";

  private static final String SIGNED = "1 2 1\n2 3 -1\n3 1 1\n3 4 -1\n";

  @Test
  void theTableFollowsFromTheShareOfSamplesThatHaveTriangles() {
    int n = 2000;
    Map<String, double[]> table = table(run(TWO_TRIANGLES, "stats - --null " + n));
    assertThat(table.keySet())
        .containsExactly(
            "triangles", "transitivity", "meanClustering", "meanClusteringDegreeTwoOrMore");
    double[] row = table.get("triangles");
    assertThat(row[1]).isCloseTo(2.0 / 7, within(4 * 2 * Math.sqrt(6.0 / 49 / n)));
    double hits = Math.rint(row[1] * n / 2);
    double sd = 2 * Math.sqrt(hits * (n - hits) / n / (n - 1));
    assertThat(row)
        .containsExactly(
            new double[] {2, 2 * hits / n, sd, (2 - 2 * hits / n) / sd, (1 + hits) / (n + 1), 1},
            within(1e-12));
  }

  @Test
  void onlySignsMoveInABalance() {
    // The triangle is balanced if the edge outside it is positive, which it is half of the time.
    Run run = run(SIGNED, "balance - --weight 3 --null 2000");
    Map<String, double[]> table = table(run);
    assertThat(table.keySet())
        .containsExactly("balancedShare", "negative0", "negative1", "negative2", "negative3");
    assertThat(table.get("balancedShare")[1]).isCloseTo(0.5, within(0.05));
    assertThat(run.output()).contains("\nnegative3,0,0.0,0.0,,1.0,1.0\n");
    assertThat(run.err()).contains("only signs move");
  }

  @Test
  void eachModelListsTheFiguresThatItCanChange() {
    assertThat(table(run(TWO_TRIANGLES, "stats - --directed --null 9")))
        .hasSize(5)
        .containsKey("cycles");
    assertThat(
            table(run(TWO_TRIANGLES, "stats - --directed --null 9 --null-model arcs"))
                .get("reciprocity")[1])
        .isPositive();
    assertThat(table(run(TWO_TRIANGLES, "census - --null 9"))).hasSize(16);
    assertThat(table(run("", "census kron:4 --null 9 --null-model arcs")).get("012")[1])
        .isPositive();
    Run twoModes = run("a x\na y\nb x\nb y\nc z\n", "butterflies - --two-mode --null 9");
    assertThat(table(twoModes).keySet()).containsExactly("butterflies", "paths", "closure");
    assertThat(twoModes.err()).contains("the two sides");
    assertThat(table(run(TWO_TRIANGLES, "stats - --two-mode --null 99")).get("triangles")[1])
        .isZero();
  }

  @Test
  void aBipartiteGraphThatIsNotReadAsTwoModeGetsANote() {
    String square = "a x\na y\nb x\nb y\n";
    for (String command : new String[] {"butterflies - --null 9", "pairs -"}) {
      assertThat(run(square, command).err()).contains("bipartite", "--two-mode");
      assertThat(run(square, command + " --two-mode").err()).doesNotContain("bipartite");
      assertThat(run(square + "a b\n", command).err()).doesNotContain("bipartite");
    }
  }

  @Test
  void theSeedDecidesAndTheThreadsDoNot() {
    String line = "stats rmat:8 --null 12 --threads ";
    assertThat(run("", line + 1).output())
        .isEqualTo(run("", line + 5).output())
        .isNotEqualTo(run("", line + "1 --seed 2").output());
  }

  @Test
  void aRewiredGraphKeepsItsNamesAndDegrees() {
    String sample = run("", "generate kron:6 --rewire --seed 4 -o -").output();
    String observed = run("", "generate kron:6 -o -").output();
    String degrees = "vertices - --columns degree";
    assertThat(sample).isNotEqualTo(observed);
    assertThat(run(sample, degrees).output()).isEqualTo(run(observed, degrees).output());
  }

  @Test
  void aRewiredTwoModeGraphReadsBackWithItsSides() {
    String loans = "source,target\na,x\nb,x\nb,y\nc,y\nc,z\nd,z\n";
    String sample = run(loans, "generate - --two-mode --rewire -o -").output();
    assertThat(sample.lines()).hasSize(6).allMatch(line -> line.matches("left:. right:."));
  }

  @Test
  void aTerminalIsToldWhatIsAboveAndBelowChance() {
    String cliques =
        IntStream.range(0, 40)
            .boxed()
            .flatMap(u -> IntStream.range(u / 5 * 5, u).mapToObj(v -> u + " " + v + "\n"))
            .collect(Collectors.joining());
    assertThat(Run.onTerminal(100, cliques, "stats", "-", "--null", 99).output())
        .contains("\nAbove chance: triangles, transitivity");
    assertThat(Run.onTerminal(100, cliques, "census", "-", "--null", 99).output())
        .containsPattern("Below chance: .*021C");
    Run few = Run.onTerminal(100, cliques, "stats", "-", "--null", 5);
    assertThat(few.output()).contains("Too few samples to tell: triangles");
    assertThat(few.err()).contains("no p-value can be below 0.167");
  }

  @Test
  void degreesThatAllowOneGraphGetANoteAndNoZ() {
    Run run = run("1 2\n2 3\n3 1\n3 4\n", "stats - --null 99");
    assertThat(run.output()).contains("\ntriangles,1,1.0,0.0,,1.0,1.0\n");
    assertThat(run.err()).contains("allow no others");
    assertThat(run("1 2\n2 3\n3 4\n4 1\n", "census - --null 99").err())
        .contains("cannot reach them");
    assertThat(run(TWO_TRIANGLES, "stats - --null 99").err()).hasLineCount(1);
  }

  @Test
  void theReportDrawsHistogramsAndTheProfileOfTriads() {
    assertThat(run(SIGNED, "report - --directed --weight 3 --null 30 -o -").output())
        .contains(
            "Against chance",
            "\"kind\":\"histogram\"",
            "The profile of triads",
            "Balanced share: ");
  }

  @ParameterizedTest
  @CsvSource({
    "stats - --null 1,at least 2",
    "stats - --null 9 --swaps 0,at least 1",
    "stats - --seed 3,--seed goes with --null",
    "stats - --null 9 --null-model arcs,directions",
    "balance - --weight 3 --null 9 --null-model arcs,directions",
    "census - --null 9 --null-model milo,Choose from degrees",
    "census - --null 9 --by-vertex,whole graph",
    "generate - --swaps 3 -o -,--swaps goes with --rewire"
  })
  void aBadRequestIsExplained(String line, String cause) {
    assertThat(run(SIGNED, line).error(2)).contains(cause);
  }

  private static Map<String, double[]> table(Run run) {
    assertThat(run.output()).startsWith("measure,observed,mean,sd,z,p_above,p_below\n");
    Map<String, double[]> table = new LinkedHashMap<>();
    for (String line : run.output().lines().skip(1).toList()) {
      String[] cells = line.split(",", -1);
      table.put(
          cells[0],
          Stream.of(cells)
              .skip(1)
              .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
              .toArray());
    }
    return table;
  }

  private static Run run(String graph, String line, Object... more) {
    return Run.withInput(
        graph, Stream.concat(Stream.of(line.split(" ", -1)), Stream.of(more)).toArray());
  }
}
