package dev.tricover.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of results, which is printed row by row. A column of ratios has ÷ in its title. */
final class MarkdownTable {
  private final String[] titles;
  private final List<Object[]> rows = new ArrayList<>();

  MarkdownTable(String... titles) {
    this.titles = titles;
    System.out.println();
    print(Stream.of(titles));
    System.out.println("|---" + "|--:".repeat(titles.length - 1) + "|");
  }

  /** A {@code Double} is rounded to three figures, and is a dash unless it is finite. */
  void add(Object... cells) {
    rows.add(cells);
    print(Stream.of(cells));
  }

  void addMeans() {
    Stream<?> means =
        IntStream.range(1, titles.length).mapToObj(i -> titles[i].contains("÷") ? mean(i) : "");
    print(Stream.concat(Stream.of("geometric mean"), means));
  }

  private double mean(int column) {
    DoubleStream ratios = rows.stream().mapToDouble(row -> (double) row[column]);
    return Math.exp(ratios.filter(Double::isFinite).map(Math::log).average().orElse(Double.NaN));
  }

  private static void print(Stream<?> cells) {
    System.out.println(
        cells
            .map(cell -> cell instanceof Double number ? rounded(number) : String.valueOf(cell))
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  private static String rounded(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).round(new MathContext(3)).toPlainString()
        : "-";
  }
}
