package dev.tricover.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.Algorithm;
import dev.tricover.Algorithms;
import dev.tricover.cli.Run;
import java.util.List;
import org.junit.jupiter.api.Test;

class AlgorithmsCommandTest {
  @Test
  void everyAlgorithmHasALineWithItsFamilyCostAndIdea() {
    List<String> lines = Run.of("algorithms").output().lines().toList();
    for (Algorithm algorithm : Algorithms.all()) {
      assertThat(List.of(algorithm.family(), algorithm.cost(), algorithm.idea()))
          .doesNotContain("");
      assertThat(lines)
          .filteredOn(line -> line.startsWith(algorithm.name() + " "))
          .singleElement()
          .asString()
          .contains(algorithm.family(), algorithm.cost(), algorithm.idea());
    }
    assertThat(lines).anyMatch(line -> line.startsWith("cetc-dm "));
  }
}
