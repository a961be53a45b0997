package dev.tricover.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tricover.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimateCommandTest {
  /** The paper's rmat:14, from the table in Bader et al. */
  private static final long TRIANGLES = 4_355_418;

  @Test
  void theIntervalIsAsNarrowAsAskedAndHoldsTheCount() {
    JsonNode json = Run.of("estimate", "rmat:14", "--error", "0.05", "--json").json();
    assertThat(json.fieldNames())
        .toIterable()
        .containsExactly("estimate", "low", "high", "confidence", "samples");
    assertThat(TRIANGLES).isBetween(json.get("low").asLong(), json.get("high").asLong());
    assertThat(json.get("high").asDouble() / json.get("estimate").asDouble())
        .isBetween(1.049, 1.05);
    assertThat(json.get("confidence").asDouble()).isEqualTo(0.99);
    assertThat(json.get("samples").asLong()).isPositive();
  }

  @Test
  void theSeedChoosesTheSample() {
    String first = Run.of("estimate", "rmat:14", "--error", "0.05", "--confidence", "0.9").output();
    assertThat(first).contains("about", "90%");
    assertThat(
            Run.of("estimate", "rmat:14", "--error", "0.05", "--confidence", "0.9", "--seed", 2)
                .output())
        .isNotEqualTo(first);
  }

  @Test
  void aSmallGraphIsCountedWithANote() {
    Run run = Run.withInput("a b\nb c\nc a\nc d\n", "estimate", "-", "--json");
    assertThat(run.output())
        .isEqualTo("{\"estimate\":1,\"low\":1,\"high\":1,\"confidence\":0.99,\"samples\":0}\n");
    assertThat(run.err()).contains("counted exactly");
  }

  @ParameterizedTest
  @CsvSource({"--error,0", "--error,5", "--error,NaN", "--confidence,1", "--confidence,95"})
  void aShareOutOfRangeIsWrongUsage(String option, String value) {
    assertThat(Run.of("estimate", "no-such-file", option, value).error(2)).contains(option, "%");
  }
}
