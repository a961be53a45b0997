package dev.tricover.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tricover.testing.Shared;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Holds the reader to the verdicts on tables in many dialects, and follows the advice that it
 * gives.
 */
class SharedDialectsTest {
  /** What the warning or the refusal of a file must mention. */
  private static final Map<String, String> CAUSES =
      Map.ofEntries(
          Map.entry("hash-among-numbers.csv", "comment"),
          Map.entry("lists-semicolons.csv", "lists"),
          Map.entry("lists-commas.csv", "lists"),
          Map.entry("lists-bars.csv", "lists"),
          Map.entry("lists-brackets.csv", "lists"),
          Map.entry("nominations.csv", "neighbours"),
          Map.entry("ratings.csv", "two kinds"),
          Map.entry("all-pairs.csv", "weight 0"),
          Map.entry("thousands.tsv", "1,006"),
          Map.entry("letter-case.csv", "letter case"),
          Map.entry("copying", "still being copied"),
          Map.entry("delta.zip", "Delta Lake"));

  @TestFactory
  Stream<DynamicTest> everyFileMeetsItsVerdict() {
    return Shared.tests("dialects", SharedDialectsTest::meetsVerdict);
  }

  private static void meetsVerdict(Shared.Expected row) throws IOException {
    GraphReader reader = Inputs.reader(row.arguments());
    if (row.verdict().equals("refuse")) {
      assertThatThrownBy(() -> reader.read(row.file()))
          .isInstanceOf(GraphFormatException.class)
          .hasMessageContaining(CAUSES.get(row.toString()));
      return;
    }
    NamedGraph named = reader.read(row.file());
    List<String> warnings = Inputs.warnings(named);
    switch (row.verdict()) {
      case "read" -> assertThat(warnings).isEmpty();
      case "warn" -> assertThat(warnings).isNotEmpty();
      default -> assertThat(row.verdict()).isEqualTo("read-or-warn");
    }
    if (warnings.isEmpty() || row.verdict().equals("warn")) {
      Inputs.assertGraph(named, row.vertices(), row.edges(), row.triangles());
    }
    for (String warning : warnings) {
      assertThat(warning).contains(CAUSES.get(row.toString()));
      assertThatThrownBy(() -> reader.withStrict(true).read(row.file()))
          .hasMessageStartingWith(warning);
      followAdvice(row, warning);
    }
  }

  /**
   * The first piece of advice gives the graph. Each other one is another reading, and settles the
   * doubt too.
   */
  private static void followAdvice(Shared.Expected row, String warning) throws IOException {
    List<List<String>> advice = Inputs.advice(warning);
    assertThat(advice).isNotEmpty();
    for (List<String> options : advice) {
      List<String> arguments = new ArrayList<>(row.arguments());
      arguments.addAll(options);
      NamedGraph settled = Inputs.reader(arguments).read(row.file());
      assertThat(Inputs.warnings(settled)).as("%s", options).noneMatch(warning::equals);
      if (options.equals(advice.get(0))) {
        Inputs.assertGraph(settled, row.vertices(), row.edges(), row.triangles());
      }
    }
  }
}
