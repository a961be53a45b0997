package dev.tricover.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast paths take only rows that a closer look would read in the same way. */
class PlainRowsTest {
  private static final List<String> ODD_CELLS =
      List.of(
          "",
          " ",
          "from",
          "To",
          "SRC",
          "dst",
          "source",
          "target",
          "payer",
          "payee",
          "weight",
          "NA",
          "\\N",
          "0",
          "0.0",
          "0e5",
          "00",
          "1e0",
          "7",
          "1x",
          "#",
          "#tag",
          "%",
          "\"a\"",
          "\"a b\"",
          "a\"b",
          "{}",
          "{'w': 1}",
          "x ",
          "é",
          "x\u00a0",
          "a\tb",
          "a\0",
          "a\f",
          "Total",
          "v1",
          "V1");

  /** A blank before a row changes nothing but that it keeps the row off the fast paths. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "payer,payee",
        "to;from;weight",
        "kind,payer,payee",
        "from to weight",
        "payer payee kind",
        "from|to|amount"
      })
  void oddRowsAmongPlainOnesAreReadAsAnywhereElse(String header) {
    String separator = header.replaceAll("[a-z]", "").substring(0, 1);
    String[] columns = header.split("[^a-z]", 0);
    Random random = new Random(header.hashCode());
    for (int round = 0; round < 60; round++) {
      List<String> rows = new ArrayList<>();
      for (int row = 0; row < 2100; row++) {
        List<String> cells = new ArrayList<>();
        for (String column : columns) {
          cells.add(
              row >= 2098 && random.nextBoolean()
                  ? ODD_CELLS.get(random.nextInt(ODD_CELLS.size()))
                  : plainCell(column, round % 3 == 0 ? "" : "v", random));
        }
        rows.add(String.join(separator, cells));
      }
      rows.add(round % 5 == 0 ? header : rows.get(0));
      String end = round % 2 == 0 ? "\n" : "\r\n";
      assertThat(outcome(header, rows, "", end))
          .as("%s", rows.subList(2098, rows.size()))
          .isEqualTo(outcome(header, rows, " ", end));
    }
  }

  @Test
  void namesOfEveryLengthStayApart() throws IOException {
    List<String> names = new ArrayList<>();
    StringBuilder path = new StringBuilder("from,to\n");
    for (int length = 1; length < 40_000; length += 1 + length / 20) {
      names.add("a".repeat(length));
      names.add("a".repeat(length / 2) + "b" + "a".repeat(length / 2 + 1));
    }
    names = names.stream().distinct().toList();
    for (int round = 0; round < 3; round++) {
      for (int i = 1; i < names.size(); i++) {
        path.append(names.get(i - 1)).append(',').append(names.get(i)).append('\n');
      }
    }
    NamedGraph named = Inputs.read(path.toString());
    assertThat(Inputs.names(named)).isEqualTo(names);
    Inputs.assertGraph(named, names.size(), names.size() - 1, 0);
  }

  private static String plainCell(String column, String prefix, Random random) {
    return switch (column) {
      case "kind" -> "k" + random.nextInt(3);
      case "weight", "amount" -> "0." + (1 + random.nextInt(9));
      default -> prefix + random.nextInt(60);
    };
  }

  private static Object outcome(String header, List<String> rows, String indent, String end) {
    String text = rows.stream().map(row -> indent + row + end).collect(Collectors.joining());
    try {
      NamedGraph named = Inputs.read(header + end + text);
      return List.of(Inputs.names(named), Inputs.edges(named), named.notes());
    } catch (IOException e) {
      return e.getMessage();
    }
  }
}
