package dev.tricover.cli.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.cli.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlignedTableTest {
  /** A triangle with a tail at c, whose clustering is therefore 1/3. */
  private static final String PAW = "source,target\na,b\nb,c\nc,a\nc,d\n";

  @Test
  void aTerminalGetsTheTableAndAPipeGetsCsv() {
    String table =
        """
        vertex  degree  clustering
        a            2      1.0000
        b            2      1.0000
        c            3     ~0.3333
        d            1      0.0000
        """;
    String columns = "--columns=degree,clustering";
    assertThat(Run.onTerminal(80, PAW, "vertices", "-", columns).output()).isEqualTo(table);
    assertThat(Run.withInput(PAW, "vertices", "-", columns, "--output-format=table").output())
        .isEqualTo(table);
    assertThat(Run.withInput(PAW, "vertices", "-", columns).output())
        .contains("c,3,0.3333333333333333\n");
  }

  @ParameterizedTest
  @CsvSource({
    "0.25, 0.2500",
    "0.99999, ~1.0000",
    "0.00001, 1.00e-05",
    "-0.000012345, ~-1.23e-05",
    "1234.5, '1,234.5000'",
    "1e300, 1.00e+300",
    "NaN, -"
  })
  void aRoundedNumberIsMarkedAndASmallOneIsNotZero(double value, String shown) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new AlignedWriter(out, List.of("x"), Integer::toString, 80).writeAll(row -> row.decimal(value));
    assertThat(out.toString(UTF_8).lines()).last().isEqualTo(shown);
  }

  @Test
  void wideAndCombiningCharactersLineUp() {
    String graph = "source,target\n東京都,Zoe\u0308\n東京都,😀\n";
    assertThat(Run.onTerminal(80, graph, "vertices", "-", "--columns=degree").output().lines())
        .containsExactly("vertex  degree", "東京都       2", "Zoe\u0308          1", "😀           1");
    assertThat(TextWidth.cut("東京都千代田区", 8)).isEqualTo("東京…区");
    assertThat(TextWidth.cut("e\u0308".repeat(9), 3)).isEqualTo("e\u0308…e\u0308");
  }

  @Test
  void aNarrowTerminalCutsTheMiddleOfNamesAndSaysSo() {
    String stem = "department-of-very-long-names-".repeat(3);
    String graph = "source,target\n" + stem + "1," + stem + "2\n";
    Run narrow = Run.onTerminal(60, graph, "vertices", "-");
    assertThat(narrow.output().lines()).hasSize(3).allMatch(line -> line.length() == 60);
    assertThat(narrow.output()).containsPattern("(?s)depart\\S*…\\S*-1 .*depart\\S*…\\S*-2 ");
    assertThat(narrow.err()).contains("cut");
    Run piped = Run.withInput(graph, "vertices", "-", "--output-format=table");
    assertThat(piped.output()).contains(stem + "1");
    assertThat(piped.err()).doesNotContain("cut");
  }

  @Test
  void columnsThatDoNotFitGoToASecondPanelWithTheNames() {
    String table = Run.onTerminal(60, PAW, "census", "-", "--by-vertex").output();
    assertThat(table.lines()).allMatch(line -> line.length() <= 60);
    assertThat(table.lines().filter(line -> line.startsWith("c "))).hasSize(2);
    assertThat(table).containsOnlyOnce("021D").containsOnlyOnce("300");
  }

  @Test
  void rowsLeaveBeforeTheEndAndAWiderOneBringsANewHeader() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    AlignedWriter rows = new AlignedWriter(out, List.of("n"), Integer::toString, 80);
    for (int i = 0; i < 5000; i++) {
      rows.number(7);
    }
    assertThat(out.toString(UTF_8)).isEqualTo("n\n" + "7\n".repeat(5000));
    rows.number(1_000_000).finish();
    assertThat(out.toString(UTF_8)).endsWith("7\n\n        n\n1,000,000\n");
  }
}
