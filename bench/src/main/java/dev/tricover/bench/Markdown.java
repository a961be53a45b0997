package dev.tricover.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** The pieces of the benchmarks' Markdown tables. */
final class Markdown {
  private Markdown() {}

  static String header(String... columns) {
    return row((Object[]) columns) + "\n|---" + "|--:".repeat(columns.length - 1) + "|";
  }

  /** Returns a row, with each {@code Double} rounded to three figures. */
  static String row(Object... cells) {
    return Arrays.stream(cells)
        .map(cell -> cell instanceof Double number ? rounded(number) : String.valueOf(cell))
        .collect(Collectors.joining(" | ", "| ", " |"));
  }

  static String rounded(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).round(new MathContext(3)).toPlainString()
        : "-";
  }
}
