package dev.tricover.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tricover.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrafficCommandTest {
  private static final String K4 = "0 1\n0 2\n0 3\n1 2\n1 3\n2 3\n";

  @Test
  void givesThePapersLargestRowBeyondTheRangeOfALong() {
    JsonNode json =
        run("--vertices 4398046511104 --edges 70368744177664 --ratio 0.260 --wedges 5.79e18"
                + " --partitions 256 --json")
            .json();
    assertThat(json.get("modelBytes").asDouble()).isCloseTo(22.8 * 0x1p50, withinPercentage(1));
    assertThat(json.get("wedgeBytes").asDouble()).isCloseTo(52.8 * 0x1p60, withinPercentage(1));
    assertThat(json.get("reduction").asDouble()).isCloseTo(2368, withinPercentage(1));
    assertThat(json.has("orderedWedgeBytes")).isFalse();
  }

  @Test
  void writesThePapersUnitsForAPerson() {
    assertThat(
            run("--vertices 68719476736 --edges 1099511627776 --ratio 0.311 --wedges 2.73e16"
                    + " --partitions 128")
                .output())
        .contains("193 TiB", "218 PiB", "1157 times");
  }

  /** In K4: c = 1/2, log D = 0 and log n = 2, with 12 wedges, 4 of them ordered. */
  @Test
  void takesTheFiguresFromAGraph() {
    JsonNode json = run("- --partitions 8 --json").json();
    assertThat(json.get("modelBytes").asLong()).isEqualTo((6 * (4 + 3) * 2 + 7 * 2 + 7) / 8);
    assertThat(json.get("wedgeBytes").asLong()).isEqualTo(12 * 4 / 8);
    assertThat(json.get("orderedWedgeBytes").asLong()).isEqualTo(4 * 4 / 8);
  }

  @Test
  void givenWedgesOverruleTheGraphs() {
    assertThat(run("- --partitions 8 --wedges 100 --json").json().get("wedgeBytes").asLong())
        .isEqualTo(50);
  }

  @ParameterizedTest
  @CsvSource({
    "-, --partitions",
    "- --partitions 0, at least 1",
    "- --partitions 2 --ratio 0.5, not both",
    "--partitions 2 --vertices 9 --edges 9, all of --vertices",
    "--partitions 2 --vertices 9 --edges 9 --wedges 9 --ratio 31.1, from 0 to 1",
    "--partitions 2 --vertices 9 --edges 9 --wedges 9 --ratio NaN, from 0 to 1",
    "--partitions 2 --vertices 9 --edges 99 --wedges 9 --ratio 1, simple graph",
    "--partitions 2 --vertices -9 --edges 9 --wedges 9 --ratio 1, --vertices takes a count",
    "- --partitions 2 --wedges Infinity, --wedges takes a count"
  })
  void refusesWrongUsage(String arguments, String cause) {
    assertThat(run(arguments).error(2)).contains(cause);
  }

  private static Run run(String arguments) {
    return Run.withInput(K4, (Object[]) ("traffic " + arguments).split(" ", -1));
  }
}
