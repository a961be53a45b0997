package dev.tricover.cli.comparison;

import java.util.Locale;

/** The sentences that open the page: who won, by how much, and whether the counts agree. */
final class PageSummary {
  private PageSummary() {}

  static String of(Results results) {
    return winner(results) + " " + agreement(results);
  }

  private static String winner(Results results) {
    Results.Standing first = results.standings().get(0);
    if (first.timedGraphs() == 0) {
      return "No algorithm finished a timed run.";
    }
    Contestant best = first.contestant();
    if (results.contestants().size() == 1) {
      return "Only " + Glossary.explained(best) + " was timed.";
    }
    int graphs = results.graphs().size();
    long wins =
        results.graphs().stream()
            .filter(
                graph -> results.best(graph).map(Row::contestant).filter(best::equals).isPresent())
            .count();
    String sentence =
        graphs == 1
            ? "The fastest is " + Glossary.explained(best) + "."
            : ("The best by mean rank is " + Glossary.explained(best))
                + (", the fastest on " + wins + " of " + graphs + " graphs.");
    if (best.equals(Contestant.BASELINE) || Double.isNaN(first.geometricSpeedUp())) {
      return sentence;
    }
    return sentence
        + String.format(
            Locale.ROOT,
            " It is %.2f times as fast as the baseline, %s%s.",
            first.geometricSpeedUp(),
            Glossary.explained(Contestant.BASELINE),
            graphs == 1 ? "" : ", as a geometric mean");
  }

  private static String agreement(Results results) {
    long wrong = results.rowsThatAre(Row.Status.MISMATCH);
    if (wrong > 0) {
      return (wrong == 1 ? "One row" : wrong + " rows") + " gave a wrong count.";
    }
    return results.rows().stream().anyMatch(row -> row.timing() != null)
        ? "Every run that finished gave the same count for its graph."
        : "";
  }
}
