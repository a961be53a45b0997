package dev.tricover.cli.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.cli.Run;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RowChoiceTest {
  /** A triangle, with a tail at Carla. */
  private static final String GRAPH =
      "source,target\nAnna Lee,Bruno\nBruno,Carla\nCarla,Anna Lee\nCarla,Carlo\n";

  @Test
  void verticesAreChosenByDegreeAndByNameBeforeTheyAreRanked() {
    assertThat(rows("--min-degree=2")).containsExactly("Anna Lee,2", "Bruno,2", "Carla,3");
    assertThat(rows("--vertex=Carlo", "--vertex=Bruno")).containsExactly("Bruno,2", "Carlo,1");
    assertThat(rows("--vertex=Carlo", "--vertex=Bruno", "--top=1")).containsExactly("Bruno,2");
    assertThat(rows("--vertex=Carlo", "--min-degree=2")).isEmpty();
    assertThat(Run.of("vertices", "-", "--min-degree=-1").error(2)).contains("0 or more");
  }

  @Test
  void anUnknownVertexGetsTheNearestNames() {
    assertThat(unknown("carlo")).contains("Did you mean 'Carlo' or 'Carla'?");
    assertThat(unknown("Burno")).contains("Did you mean 'Bruno'?");
    assertThat(unknown("Lee")).contains("Did you mean 'Anna Lee'?");
    assertThat(unknown("Zed")).contains("no vertex 'Zed'").doesNotContain("Did you mean");
  }

  @Test
  void theDensestTrussIsNamedMax() {
    Run run = Run.withInput(GRAPH, "truss", "-", "-k", "max");
    assertThat(run.output())
        .isEqualTo("source,target\nAnna Lee,Bruno\nAnna Lee,Carla\nBruno,Carla\n");
    assertThat(run.err()).contains("k = 3");
    assertThat(Run.of("truss", "-", "-k", "most").error(2)).contains("whole number or max");
  }

  private static List<String> rows(String... options) {
    Object[] words =
        Stream.concat(Stream.of("vertices", "-", "--columns=degree"), Stream.of(options)).toArray();
    return Run.withInput(GRAPH, words).output().lines().skip(1).toList();
  }

  private static String unknown(String name) {
    return Run.withInput(GRAPH, "vertices", "-", "--vertex", name).error(1);
  }
}
