package dev.tricover.analysis.page;

import dev.tricover.analysis.answer.ControlCharacters;
import dev.tricover.analysis.answer.Json;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/**
 * What one chart shows; {@code charts.js} decides how. A value that is NaN, or that a logarithmic
 * axis cannot hold, is left out.
 */
public final class Chart {
  /** A vertex of a drawing. Its weight, from 0 to 1, sets its size; the detail is a tooltip. */
  public record Node(String name, String detail, double x, double y, double weight) {}

  /** An edge of a drawing, between the nodes at two indices. Its weight, 0 to 1, sets its ink. */
  public record Link(int from, int to, double weight) {}

  /**
   * A row of a tree, which runs along the axis from {@code start} to the last of its sizes.
   *
   * @param parent the row that it branches from, or -1
   * @param sizes its thickness, each of which holds from the key before
   */
  public record Band(
      String name, String detail, int parent, int start, NavigableMap<Integer, Integer> sizes) {}

  private static final MathContext PRECISION = new MathContext(6);

  private final Json spec = new Json();
  private final List<Json> series = new ArrayList<>();
  private final Map<String, String> terms = new LinkedHashMap<>();

  private Chart(String kind, String xLabel, String yLabel) {
    spec.put("kind", kind).put("xLabel", xLabel).put("yLabel", yLabel);
  }

  /** Returns horizontal bars, one for each category and series; x is the value. */
  public static Chart bars(String valueLabel, List<String> categories) {
    return new Chart("bars", valueLabel, "").with("categories", printable(categories));
  }

  /** Returns upright bars, one for each value of its series, and a line at {@code mark}. */
  public static Chart histogram(String xLabel, double start, double width, double mark) {
    return new Chart("histogram", xLabel, "Samples")
        .with("start", start)
        .with("width", width)
        .with("mark", mark);
  }

  /** Returns a scatter plot. */
  public static Chart points(String xLabel, String yLabel) {
    return new Chart("points", xLabel, yLabel);
  }

  /** Returns a plot whose points are joined in order. */
  public static Chart lines(String xLabel, String yLabel) {
    return new Chart("lines", xLabel, yLabel);
  }

  /** Returns lines whose x is in milliseconds since 1970, with a label for each point. */
  public static Chart timeline(String yLabel, List<String> labels) {
    return lines("", yLabel).with("moments", printable(labels));
  }

  /** Returns a drawing of a graph whose nodes lie in the unit square. */
  public static Chart network(List<Node> nodes, List<Link> links) {
    return new Chart("network", "", "")
        .with("nodes", nodes.stream().map(Chart::node).toList())
        .with("links", links.stream().map(e -> numbers(e.from(), e.to(), e.weight())).toList());
  }

  /** Returns a tree that grows from left to right, with a row for each branch. */
  public static Chart tree(String xLabel, List<Band> bands) {
    return new Chart("tree", xLabel, "").with("bands", bands.stream().map(Chart::band).toList());
  }

  /** Adds what the chart's short names mean, which the page lists below it. */
  public Chart explain(Map<String, String> meanings) {
    terms.putAll(meanings);
    return this;
  }

  /** Adds a series of bars, with a value for each category. */
  public Chart series(String name, double[] values) {
    return series(name, values, new double[0]);
  }

  /** Adds a series of points. */
  public Chart series(String name, double[] x, double[] y) {
    series.add(
        new Json()
            .put("name", ControlCharacters.printable(name))
            .put("x", numbers(x))
            .put("y", numbers(y)));
    return this;
  }

  /** Makes the horizontal axis logarithmic. */
  public Chart logX() {
    return with("logX", true);
  }

  /** Makes the vertical axis logarithmic. */
  public Chart logY() {
    return with("logY", true);
  }

  Map<String, String> terms() {
    return terms;
  }

  String json() {
    return Json.encode(new Json().put("spec", spec).put("series", series));
  }

  private Chart with(String key, Object value) {
    spec.put(key, value);
    return this;
  }

  private static List<Object> node(Node node) {
    return List.of(
        ControlCharacters.printable(node.name()),
        ControlCharacters.printable(node.detail()),
        numbers(node.x(), node.y(), node.weight()));
  }

  private static Json band(Band band) {
    return new Json()
        .put("name", ControlCharacters.printable(band.name()))
        .put("detail", ControlCharacters.printable(band.detail()))
        .put("parent", band.parent())
        .put("start", band.start())
        .put("x", List.copyOf(band.sizes().keySet()))
        .put("sizes", List.copyOf(band.sizes().values()));
  }

  private static List<String> printable(List<String> labels) {
    return labels.stream().map(ControlCharacters::printable).toList();
  }

  private static List<Number> numbers(double... values) {
    return Arrays.stream(values).mapToObj(Chart::rounded).toList();
  }

  /** Counts stay exact; other values need only the digits that a chart can show. */
  private static Number rounded(double value) {
    if (!Double.isFinite(value)) {
      return value;
    }
    BigDecimal exact = new BigDecimal(value);
    return exact.scale() == 0 ? exact : exact.round(PRECISION).stripTrailingZeros();
  }
}
