package dev.tricover.io;

import static dev.tricover.io.Inputs.bytes;
import static dev.tricover.io.Inputs.read;
import static dev.tricover.io.Inputs.readerOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tricover.Execution;
import dev.tricover.io.internal.Loader;
import dev.tricover.io.internal.bridge.Readers;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.names.EdgeRows;
import dev.tricover.io.internal.names.Sides;
import dev.tricover.io.internal.option.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a read gives the questions beside a graph: its sides, and its rows with their columns. */
class SidesAndRowsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          1 1¶right:2 1¶ => --two-mode => L1 R1 Lright:2
          % bip¶1 1¶1 2¶ => --strict => L1 R1 R2
          :START_ID(A),:END_ID(B)¶1,1¶ => --strict => L1 R1
          ,x,y,z¶x,1,0,1¶ => --two-mode --format matrix => Rx Ry Rz Lx
          {"a": ["a", "b"]} => --two-mode => La Ra Rb
          *Vertices 3 1¶*Edges¶1 2¶ => --strict => L1 R2 R3
          *Vertices 3 2¶1 "9"¶2 "7"¶3 "8"¶*Edges¶1 3¶ => --strict => L7 R8 L9
          """)
  void eachVertexHasItsSideAndItsOwnName(String text, String options, String expected)
      throws IOException {
    Sides sides = sidesOf(read(readerOf(options), text));
    StringJoiner found = new StringJoiner(" ");
    for (int v = 0; v < sides.count(); v++) {
      found.add((sides.isRight(v) ? "R" : "L") + sides.ownName(v));
      assertThat(sides.vertex(sides.isRight(v), sides.ownName(v))).isEqualTo(v);
    }
    assertThat(found).hasToString(expected);
    assertThat(sides.vertex(false, "3")).isEqualTo(-1);
    try (LargeGraph large =
        readerOf(options).open(new ByteArrayInputStream(bytes(text)), "input")) {
      assertThat(Readers.access().sides(large).isRight(1)).isEqualTo(sides.isRight(1));
    }
  }

  private static Sides sidesOf(NamedGraph graph) {
    return Readers.access().sides(graph.asLarge(Execution.defaults()));
  }

  @Test
  void aOneModeGraphHasNoSidesWhateverItsNames() throws IOException {
    assertThat(sidesOf(read("left:1 right:1¶left:1 right:2¶"))).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,w,t¶a,b,2,10¶# x¶,,1,5¶b,b,3,20¶c,,1,7¶a,c,9,8¶b,a,4,30¶",
        "[{\"from\":\"a\",\"to\":\"b\",\"w\":2,\"t\":10},{},{\"from\":\"b\",\"to\":\"b\",\"w\":3,\"t\":20},{\"from\":\"c\"},{\"from\":\"a\",\"to\":\"c\",\"w\":9},{\"from\":\"b\",\"to\":\"a\",\"w\":4,\"t\":30}]"
      })
  void rowsKeepTheirLoopsRepeatsNumbersAndColumns(String text) throws IOException {
    EdgeRows rows = rows("--weight w --where w<9", text);
    assertThat(rows.sources()).containsExactly(0, 1, 1);
    assertThat(rows.targets()).containsExactly(1, 1, 0);
    assertThat(rows.rows()).containsExactly(1, 3, 6);
    assertThat(rows.times()).containsExactly(10, 20, 30);
  }

  @Test
  void attributesAreColumnsToo() throws IOException {
    EdgeRows rows =
        rows(
            "--directed",
            "graph [ node [ id 1 ] node [ id 2 ] edge [ source 2 target 1 t 7 ] edge [ source 1 target 2 t 9 ] ]");
    assertThat(rows.sources()).containsExactly(1, 0);
    assertThat(rows.mutual().cardinality()).isEqualTo(2);
    assertThat(rows.row(1)).isEqualTo(2);
    assertThat(rows.times()).containsExactly(7, 9);
  }

  @Test
  void rowsAreCountedThroughBlocksAndParts(@TempDir Path folder) throws IOException {
    int each = 60_000;
    for (int part = 0; part < 2; part++) {
      StringBuilder text = new StringBuilder("from,to,t\n");
      for (int row = part * each + 1; row <= (part + 1) * each; row++) {
        text.append(row % 7 == 0 ? "," : "v" + row % 90 + ",v" + row % 89)
            .append(',')
            .append(row)
            .append('\n');
      }
      Files.writeString(folder.resolve(part + ".csv"), text);
    }
    ReadOptions options = ReadOptions.DETECT.with(Option.TIME, "t");
    EdgeRows rows =
        new Loader(List.of(folder), options, Execution.defaults().withThreads(3))
            .groups(List.of(folder), null)
            .get(0)
            .rows();
    assertThat(rows.size()).isEqualTo(2 * each - 2 * each / 7);
    assertThat(IntStream.range(0, rows.size()).allMatch(i -> rows.row(i) == rows.times()[i]))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          3|1|2 => 0 => 3 1 2
          1.5|2|1.25e1 => 1 => 15 20 125
          9223372036854775807|-5 => 0 => 9223372036854775807 -5
          1289241911.72836|1289241912 => 5 => 128924191172836 128924191200000
          0.1234567890123456|1000 => 15 => 123456789012346 1000000000000000000
          1970-01-02|1970/01/01 01:00|1970-01-01T01:00:01+01:00 => 0 => 86400 3600 1
          1969-12-31 23:59:59.5 UTC|1970-01-01T00:00:00.25Z => 2 => -50 25
          1500-01-01|2001-09-09T01:46:40Z => 0 => -14831769600 1000000000
          2001-09-09T01:46:40.000000001Z|1970-01-01 => 9 => 1000000000000000001 0
          """)
  void timesAreExactInTheLeastDecimalsThatHoldThem(String cells, int decimals, String ticks)
      throws IOException {
    EdgeRows rows = rows("--directed", "from,to,t¶a,b," + cells.replace("|", "¶a,b,") + "¶");
    assertThat(rows.decimals()).isEqualTo(decimals);
    assertThat(rows.dates()).isEqualTo(cells.matches("\\d{4}-.*"));
    assertThat(Arrays.toString(rows.times())).isEqualTo("[" + ticks.replace(" ", ", ") + "]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          soon => line 3: column "t" holds "soon", which is no time.
          2021-02-30 => line 3: column "t" holds "2021-02-30", which is no time.
          1e999 => line 3: column "t" holds "1e999", which is no time.
          03/04/2021 => line 3: column "t" holds "03/04/2021", a date whose order
          NA => line 3: the time in column "t" is missing. --where 't!=NA' leaves
          '' => line 3: the time in column "t" is missing. --where 't!=' leaves
          2021-04-03 => a date in data row 2, and a number in data row 1.
          """)
  void aBadTimeIsRefusedWithItsPlace(String cell, String message) {
    assertThatThrownBy(() -> rows("--directed", "from,to,t¶a,b,1¶b,c," + cell + "¶"))
        .hasMessageContaining(message);
  }

  private static EdgeRows rows(String arguments, String text) throws IOException {
    ReadOptions options = Inputs.options(List.of((arguments + " --time t").split(" ")));
    return new Loader(List.of("input"), options, Execution.defaults())
        .groups(List.of(), new ByteArrayInputStream(bytes(text)))
        .get(0)
        .rows();
  }
}
