package dev.tricover.cli.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.Algorithms;
import dev.tricover.Execution;
import dev.tricover.Generators;
import dev.tricover.analysis.page.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonPageTest {
  private static final String MARKUP = "<script><img src=x>{a}.csv";

  @TempDir Path folder;

  @Test
  void everyKindOfFigureDrawsAndAPageWithoutTimesSaysWhatItNeeds() throws IOException {
    Results full = new Results();
    for (String name : List.of("rmat:6", "kron:6", "edges.txt", MARKUP)) {
      TimedGraph graph = TimedGraph.of(name, Generators.rmat(6), Execution.defaults());
      for (Contestant contestant : Contestant.of(Algorithms.all(), List.of(1, 2))) {
        full.add(ResultsTest.row(graph, contestant, Row.Status.OK, 1 + full.rows().size()));
      }
    }
    Results timedOut = new Results();
    timedOut.add(new Row(full.graphs().get(0), Contestant.BASELINE, Row.Status.TIMEOUT, null, ""));

    try (Browser browser = Browser.start(folder)) {
      Path page = write(full);
      browser.open(page, Browser.PHONE).assertSound();
      Browser.View view = browser.open(page, Browser.DESKTOP).assertSound();
      assertThat(view.charts())
          .contains(
              "Time on " + MARKUP,
              "Gain from direction",
              "Gain from marking over merging",
              "Gain from each parallel twin",
              "Scaling with threads, part 2",
              "Speed-up against c",
              "c against scale");
      assertThat(view.text()).containsPattern("Tricover\\s+0.938\\s+0.909\\s+0.876");

      Browser.View bare = browser.open(write(timedOut), Browser.DESKTOP).assertSound();
      assertThat(bare.charts()).containsExactly("c against scale");
      assertThat(bare.text()).contains("timeout", "needs em").doesNotContain("NaN");
    }
  }

  @Test
  void thePageOpensWithItsFindingsExplainsItsNamesAndHidesFolders() {
    Results results = new Results();
    for (String name : List.of("/home/ann/old/g.csv", "/home/ann/new/g.csv", "/home/ann/h.csv")) {
      TimedGraph graph = TimedGraph.of(name, Generators.rmat(6), Execution.defaults());
      results.add(ResultsTest.row(graph, Contestant.BASELINE, Row.Status.OK, 8));
      results.add(ResultsTest.row(graph, Contestant.sequential("emd"), Row.Status.OK, 2));
      String fault = "cannot open /home/ann/my work/x.jar";
      results.add(new Row(graph, Contestant.sequential("f"), Row.Status.FAILED, null, fault));
    }
    String idea = Algorithms.named("em").orElseThrow().idea();
    assertThat(ComparisonPage.html(results, new TimingSettings(2, 0, 60)))
        .containsSubsequence(
            "emd (" + idea,
            "the fastest on 3 of 3 graphs",
            "4.00 times as fast",
            "Time on old/g.csv",
            "<b>em</b>\n" + idea,
            "Time on h.csv",
            "<table>",
            "cannot open x.jar")
        .doesNotContain("/home", "ann/");
  }

  private Path write(Results results) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, "page", ".html"),
        ComparisonPage.html(results, new TimingSettings(2, 0, 60)));
  }
}
