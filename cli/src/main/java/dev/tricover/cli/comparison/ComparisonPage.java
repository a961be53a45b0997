package dev.tricover.cli.comparison;

import dev.tricover.analysis.page.Chart;
import dev.tricover.analysis.page.Page;
import dev.tricover.io.internal.message.Messages;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The comparison as one page, with the findings first, then the paper's kinds of figure, then
 * tables.
 */
final class ComparisonPage {
  /** The folders of an absolute path, which the message of a failure may hold. */
  private static final Pattern FOLDERS =
      Pattern.compile("(?<![\\w.])(?:[A-Za-z]:)?[/\\\\](?:[^/\\\\:'\"]*+[/\\\\])++");

  private final Results results;
  private final Page page;

  private ComparisonPage(Results results) {
    this.results = results;
    long algorithms = results.contestants().stream().map(Contestant::algorithm).distinct().count();
    this.page =
        new Page(
            "Algorithm comparison",
            Messages.count(algorithms, "algorithm")
                + " on "
                + Messages.count(results.graphs().size(), "graph"),
            PageSummary.of(results));
  }

  static String html(Results results, TimingSettings settings) {
    ComparisonPage builder = new ComparisonPage(results);
    builder.overview();
    builder.times();
    new GainCharts(results, builder.page).add();
    new CoverCharts(results, builder.page).add();
    builder.tables();
    builder.page.heading("How it was measured");
    builder.page.paragraph(Machine.describe() + ". " + settings.describe());
    return builder.page.html();
  }

  private void overview() {
    Results.Standing first = results.standings().get(0);
    page.figures(
        List.of(
            new Page.Figure(
                "Best mean rank",
                first.timedGraphs() == 0 ? "-" : first.contestant().algorithm(),
                first.contestant().label() + ", at " + TextReport.figure("%.2f", first.meanRank())),
            tally("Finished", Row.Status.OK, "rows with all their runs"),
            tally("Out of time", Row.Status.TIMEOUT, "rows that the limit ended"),
            tally("Mismatched", Row.Status.MISMATCH, "rows with a count that differs"),
            tally("Failed", Row.Status.FAILED, "rows that ended with an error")));
  }

  private void times() {
    page.heading("Time by algorithm and graph");
    for (TimedGraph graph : results.graphs()) {
      List<Row> timed =
          results.rows().stream()
              .filter(row -> row.graph().equals(graph) && row.seconds() > 0)
              .sorted(Comparator.comparingDouble(Row::seconds))
              .toList();
      if (timed.isEmpty()) {
        page.paragraph("No row on " + results.shortName(graph) + " has a timed run.");
        continue;
      }
      List<String> labels = timed.stream().map(row -> row.contestant().shortLabel()).toList();
      double[] millis = timed.stream().mapToDouble(row -> 1e3 * row.seconds()).toArray();
      page.chart(
          "Time on " + results.shortName(graph),
          "The mean of the timed runs, on a logarithmic axis. ×N is the number of threads.",
          Chart.bars("milliseconds", labels)
              .series("milliseconds", millis)
              .logX()
              .explain(Glossary.of(timed.stream().map(Row::contestant))));
    }
  }

  private void tables() {
    page.heading("All figures");
    page.table(
        "Graphs",
        "c is the share of the edges that are in the breadth-first cover.",
        List.of("Graph", "Vertices", "Edges", "Triangles", "c", "Fastest"),
        results.graphs().stream().map(this::graphCells).toList());
    page.table(
        "Ranking",
        "Rank 1 is the least mean time on a graph; rows without a time share the last places."
            + " The paper reports the arithmetic mean of its speed-ups over em.",
        List.of("Algorithm", "Mean rank", "Mean over em", "Geometric mean", "Graphs timed", "Idea"),
        results.standings().stream().map(ComparisonPage::standingCells).toList());
    page.table(
        "Measurements",
        "Times are in seconds. Search is the breadth-first search's share of the timed runs.",
        List.of(
            "Graph", "Algorithm", "Status", "Runs", "First", "Least", "Mean", "Over em", "Search"),
        results.rows().stream().map(this::rowCells).toList());
  }

  private Page.Figure tally(String label, Row.Status status, String meaning) {
    return new Page.Figure(label, grouped(results.rowsThatAre(status)), meaning);
  }

  private List<String> graphCells(TimedGraph graph) {
    return List.of(
        results.shortName(graph),
        grouped(graph.vertices()),
        grouped(graph.edges()),
        grouped(graph.triangles()),
        TextReport.figure("%.3f", graph.ratio()),
        results.best(graph).map(row -> row.contestant().label()).orElse("-"));
  }

  private static List<String> standingCells(Results.Standing standing) {
    return List.of(
        standing.contestant().label(),
        TextReport.figure("%.2f", standing.meanRank()),
        TextReport.times(standing.meanSpeedUp()),
        TextReport.times(standing.geometricSpeedUp()),
        grouped(standing.timedGraphs()),
        Glossary.idea(standing.contestant().algorithm()));
  }

  private List<String> rowCells(Row row) {
    return List.of(
        results.shortName(row.graph()),
        row.contestant().label(),
        row.status().word()
            + (row.fault().isEmpty() ? "" : ": " + FOLDERS.matcher(row.fault()).replaceAll("")),
        grouped(row.runs()),
        TextReport.seconds(row.figure(Timing::firstSeconds)),
        TextReport.seconds(row.figure(Timing::leastSeconds)),
        TextReport.seconds(row.figure(Timing::meanSeconds)),
        TextReport.times(results.speedUp(row)),
        TextReport.percent(row.figure(Timing::searchShare)));
  }

  private static String grouped(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
