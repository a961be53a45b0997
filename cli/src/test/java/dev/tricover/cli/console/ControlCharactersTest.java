package dev.tricover.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ControlCharactersTest {
  private static final String NAME = "red\u001b[31m\u0007\u007f\u009b\u202e\u2066x";
  private static final String GRAPH =
      "source,target,sign\n\"N\",b,1\nb,c,1\nc,\"N\",1\n\"N\",\"N\",1\n".replace("N", NAME);
  private static final String CONTROLS = "[\\p{Cc}\\p{Cf}&&[^\\n\\t]]";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vertices -",
        "vertices - --output-format csv",
        "vertices - --output-format tsv --raw-names",
        "edges - --output-format jsonl",
        "list - --output-format json",
        "truss - -k max",
        "cover - --edges --root b",
        "census - --by-vertex",
        "balance - --weight 3 --by-vertex",
        "generate - -o -",
        "generate - -o - --output-format csv",
        "inspect -",
        "inspect - --json",
        "list - --vertex red",
        "vertices - --vertex red --debug",
        "cover - --root red"
      })
  void noRouteTakesThemToATerminal(String command) {
    Run run = Run.onTerminal(200, GRAPH, (Object[]) command.split(" ", -1));
    assertThat(run.out() + run.err()).contains("[31m").doesNotContainPattern(CONTROLS);
  }

  @Test
  void aLineBreakInANameDoesNotStartARowOnATerminal() {
    String graph = "source,target\n\"a\nb\",c\n";
    assertThat(Run.onTerminal(80, graph, "edges", "-", "--output-format=csv").output().lines())
        .containsExactly("source,target,triangles,trussness", "a\\x0ab,c,0,2");
  }

  @Test
  void aPipeGetsTheExactName() {
    assertThat(Run.withInput(GRAPH, "list", "-").output()).contains(NAME);
    assertThat(Run.withInput(GRAPH, "list", "-", "--output-format=json").json().at("/0/a").asText())
        .isEqualTo(NAME);
  }
}
