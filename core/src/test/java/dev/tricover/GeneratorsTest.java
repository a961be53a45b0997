package dev.tricover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorsTest {
  @ParameterizedTest
  @CsvSource({
    "6,9100",
    "7,18855",
    "8,39602",
    "9,86470",
    "10,187855",
    "11,408876",
    "12,896224",
    "13,1988410",
    "14,4355418",
    "15,9576800",
    "16,21133772",
    "17,46439638"
  })
  void rmatGivesThePapersCounts(int scale, long triangles) {
    Graph graph = Generators.rmat(scale);
    assertThat(graph.vertexCount()).isEqualTo(1 << scale);
    assertThat(graph.edgeCount()).isEqualTo(16L << scale);
    assertThat(Triangles.count(graph)).isEqualTo(triangles);
  }

  @Test
  void kroneckerDependsOnTheSeedAndNotOnTheThreads() {
    Graph one = Generators.kronecker(16, 1, Execution.defaults().withThreads(1));
    Graph seven = Generators.kronecker(16, 1, Execution.defaults().withThreads(7));
    for (int v = 0; v < one.vertexCount(); v++) {
      assertThat(seven.neighbors(v)).isEqualTo(one.neighbors(v));
    }
    assertThat(Generators.kronecker(16, 2, Execution.defaults()).edgeCount())
        .isNotEqualTo(one.edgeCount());
  }

  @Test
  void kroneckerHasTheEdgesOfAGraph500Graph() {
    assertThat(Generators.kronecker(18).edgeCount()).isBetween(3_750_000L, 3_850_000L);
  }

  @Test
  void refusesImpossibleAndOversizedScales() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Generators.rmat(5))
        .withMessageContaining("from 6 to 30");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Generators.kronecker(30))
        .withMessageContaining("memory");
  }
}
