package dev.tricover.cli.comparison;

import dev.tricover.analysis.answer.ControlCharacters;
import java.util.List;
import java.util.Locale;

/** The comparison for a person. Its columns are fixed, so each row is printed as it finishes. */
final class TextReport {
  private static final String MISSING = "-";

  /** The columns that a row takes after the algorithm and its threads. */
  private static final int FULL_ROW = 78;

  private final Results results;
  private final String rowFormat;
  private final String standingFormat;

  TextReport(Results results, List<Contestant> contestants, int width) {
    this.results = results;
    int longest = contestants.stream().mapToInt(c -> c.algorithm().length()).max().orElse(0);
    String start = "%-" + Math.max(longest, "algorithm".length()) + "s %7s";
    int startWidth = format(start, "", "").length();
    // A narrow terminal keeps the status, the runs, the mean time and the speed-up.
    this.rowFormat =
        startWidth + FULL_ROW <= width
            ? start + "  %-8s %12s %4s %10s %10s %10s %9s %6s\n"
            : start + "  %-8s %5$4s %8$10s %9$9s\n";
    this.standingFormat = start + " %9s %12s %9s %6s\n";
  }

  static String preamble(TimingSettings settings) {
    return Machine.describe() + "\n" + settings.describe() + "\n";
  }

  String heading(TimedGraph graph) {
    return format(
            "\n%s: %,d vertices, %,d edges, c = %.3f\n",
            ControlCharacters.printable(graph.name()),
            graph.vertices(),
            graph.edges(),
            graph.ratio())
        + format(
            rowFormat,
            "algorithm",
            "threads",
            "status",
            "triangles",
            "runs",
            "first s",
            "least s",
            "mean s",
            "over em",
            "search");
  }

  String line(Row row) {
    Timing timing = row.timing();
    return format(
        rowFormat,
        ControlCharacters.printable(row.contestant().algorithm()),
        row.contestant().threads(),
        row.status().word(),
        timing == null ? MISSING : timing.triangles(),
        row.runs(),
        seconds(row.figure(Timing::firstSeconds)),
        seconds(row.figure(Timing::leastSeconds)),
        seconds(row.figure(Timing::meanSeconds)),
        times(results.speedUp(row)),
        percent(row.figure(Timing::searchShare)));
  }

  String summary() {
    StringBuilder text = new StringBuilder("\nBest on each graph\n");
    for (TimedGraph graph : results.graphs()) {
      String best = results.best(graph).map(this::describe).orElse("no row has a timed run");
      text.append(ControlCharacters.printable(graph.name() + ": " + best)).append('\n');
    }
    text.append("\nOver all graphs\n")
        .append(
            format(
                standingFormat,
                "algorithm",
                "threads",
                "mean rank",
                "mean over em",
                "geometric",
                "graphs"));
    for (Results.Standing standing : results.standings()) {
      text.append(
          format(
              standingFormat,
              ControlCharacters.printable(standing.contestant().algorithm()),
              standing.contestant().threads(),
              figure("%.2f", standing.meanRank()),
              times(standing.meanSpeedUp()),
              times(standing.geometricSpeedUp()),
              standing.timedGraphs()));
    }
    return text.toString();
  }

  static String seconds(double seconds) {
    return figure("%.6f", seconds);
  }

  static String times(double ratio) {
    return figure("%.2fx", ratio);
  }

  static String percent(double share) {
    return figure("%.0f%%", 100 * share);
  }

  static String figure(String format, double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, format, value) : MISSING;
  }

  private String describe(Row best) {
    return best.contestant().label() + ", " + seconds(best.seconds()) + " s";
  }

  @SuppressWarnings("AnnotateFormatMethod") // the formats are built at run time
  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
