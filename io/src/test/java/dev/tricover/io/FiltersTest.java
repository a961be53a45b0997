package dev.tricover.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Filters on edges, in tables and in every format that has values. */
class FiltersTest {
  private static final String TABLE =
      "from,to,weight,kind,when,big¶a,b,1,x y,2020-01-31,9007199254740992¶b,c,\"2,5\",z,2020-02-01T10:00:00,9007199254740993¶c,d,,True,2021-01-01,1¶d,e,-0,z,,2¶";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          weight=1.0 => a~b
          weight == 0 => d~e
          weight!=0 => a~b b~c c~d
          WEIGHT >= 1 => a~b b~c
          3<2.5 => a~b d~e
          weight<=2.5 & weight>0 => a~b b~c
          weight= => c~d
          kind=x y => a~b
          'kind'="z" => b~c d~e
          kind=true => c~d
          from!=a => b~c c~d d~e
          when>=2020-02-01 => b~c c~d
          when<2020-02-01 11:00+02:00 => a~b
          big>9007199254740992 => b~c
          """)
  void keepsTheEdgesThatPassAndAllVertices(String conditions, String expected) throws IOException {
    GraphReader reader = Inputs.reader();
    for (String condition : conditions.split(" & ", -1)) {
      reader = reader.withWhere(condition);
    }
    NamedGraph named = Inputs.read(reader, TABLE);
    assertThat(String.join(" ", Inputs.edges(named))).isEqualTo(expected);
    assertThat(Inputs.names(named)).containsExactly("a", "b", "c", "d", "e");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "size>1 => no column \"size\"",
        "7=1 => no column \"7\"",
        "kind<z => cannot order text",
        "kind<5 => line 2",
        "when>5 => is not a number"
      })
  void aFilterThatCannotApplyListsTheColumns(String condition, String cause) {
    assertThat(Inputs.refusal(Inputs.reader().withWhere(condition), Inputs.bytes(TABLE), "input"))
        .contains(cause, "from, to, weight, kind, when, big");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "weight",
        "=1",
        "weight=>1",
        "weight<>1",
        "weight>1 and kind=z",
        "weight=1&&kind=z"
      })
  void aMalformedFilterIsRefusedAtOnce(String condition) {
    assertThatThrownBy(() -> Inputs.reader().withWhere(condition))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("COLUMN OP VALUE");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          1 2¶2 3¶ => numbered 1 to 2
          %%MatrixMarket matrix coordinate pattern general¶2 2 1¶1 2¶ => no columns or attributes
          graph [ node [ id 1 ] edge [ source 1 target 1 size 2 ] ] => Their attributes are size
          <graphml><graph><edge source='a' target='b'/></graph></graphml> => They have none
          """)
  void aFormatWithoutTheValueSaysWhatItHas(String text, String cause) {
    assertThat(Inputs.refusal(Inputs.reader().withWhere("weight>1"), Inputs.bytes(text), "input"))
        .contains("weight", cause);
  }

  @Test
  void aCommaThatMayMarkThousandsIsNotGuessedAt() throws IOException {
    String table = "from;to;amount¶a;b;1,500¶b;c;900¶";
    assertThat(
            Inputs.refusal(Inputs.reader().withWhere("amount>500"), Inputs.bytes(table), "input"))
        .contains("line 2", "thousands or decimals");
    assertThat(Inputs.edges(Inputs.read(Inputs.reader().withWhere("amount>0"), table))).hasSize(2);
    assertThat(
            Inputs.edges(Inputs.read(Inputs.reader().withWhere("amount>500"), table + "c;d;2,5¶")))
        .containsExactly("b~c");
  }

  @Test
  void aPointBesideDecimalCommasIsNotGuessedAt() throws IOException {
    String table = "from;to;amount¶a;b;1.500¶b;c;900¶";
    GraphReader large = Inputs.reader().withWhere("amount>500");
    assertThat(Inputs.edges(Inputs.read(large, table))).containsExactly("b~c");
    for (GraphReader reader : List.of(large, Inputs.reader().withWeight("amount"))) {
      assertThat(Inputs.refusal(reader, Inputs.bytes(table + "c;d;2,5¶"), "input"))
          .contains("line 2", "the point in", "thousands or decimals");
    }
    assertThat(Inputs.edges(Inputs.read(large, table + "c;d;2,5¶d;e;0.25¶")))
        .containsExactly("b~c");
  }

  @Test
  void parquetIsFilteredAsTextIs() throws IOException {
    Path file = Inputs.resource("typed/columns.parquet");
    Map<String, String> kept =
        Map.of(
            "amount>1.5",
            "2~3 3~4",
            "paid=true",
            "1~2 3~4",
            "day<2020-01-02",
            "1~2",
            "at>=2020-01-02T12:00",
            "3~4",
            "half=-0.75",
            "2~3",
            "clock=01:00:00",
            "1~2",
            "kind!=gift",
            "1~2 3~4");
    for (Map.Entry<String, String> filter : kept.entrySet()) {
      assertThat(
              String.join(" ", Inputs.edges(Inputs.reader().withWhere(filter.getKey()).read(file))))
          .as(filter.getKey())
          .isEqualTo(filter.getValue());
    }
    assertThatThrownBy(() -> Inputs.reader().withWhere("tags.list.element=a").read(file))
        .hasMessageContaining("holds lists");
  }
}
