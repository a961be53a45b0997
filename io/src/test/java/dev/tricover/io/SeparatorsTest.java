package dev.tricover.io;

import static dev.tricover.io.Inputs.edges;
import static dev.tricover.io.Inputs.read;
import static dev.tricover.io.Inputs.readerOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows that hold more than one mark that could part their fields. */
class SeparatorsTest {
  private static final int LEAVES = 80;

  /** The graph is a star, so that no name in one column comes again in the other. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          SRC DST ~ std::f# ~
          SRC DST ~ a--# ~
          SRC DST ~ p->q# ~
          SRC DST ~ (0,#) ~
          SRC DST ~ 1:# ~
          SRC DST 5 ~ 1:# ~
          SRC DST -- ~ n# ~ --source 1 --target 2
          -- SRC DST ~ n# ~ --source 2 --target 3
          SRC -> DST ~ n# ~
          SRC -> DST ~ Ann n# ~
          SRC->DST ~ n# ~
          SRC->DST ~ Ann n# ~
          SRC -> DST ~ n# ~ --source 1 --target 2
          SRC -> DST ~ n# ~ --source 1 --target 3
          SRC <-> DST ~ n# ~ --source 1 --target 3
          SRC :: DST ~ n# ~ --target 3
          "SRC" "DST" ~ Lee, n# ~
          "SRC" "DST" 2.5 ~ Lee; n# ~
          "SRC"|"DST" ~ Lee, n# ~
          SRC,DST ~ nail #" ~
          SRC,DST ~ Al "the #" Bo ~
          """)
  void namesStayWhole(String row, String name, String options) throws IOException {
    String hub = name.replace("#", "0");
    StringBuilder text = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int v = 1; v <= LEAVES; v++) {
      String leaf = name.replace("#", Integer.toString(v));
      text.append(row.replace("SRC", hub).replace("DST", leaf)).append('¶');
      expected.add(hub + "~" + leaf);
    }
    assertThat(edges(read(readerOf(options), text.toString()))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ann -> Bo,Cy¶Bo -> Cy¶Cy ->¶ | Ann~Bo Ann~Cy Bo~Cy
          Ann:Bo, Cy¶Bo:Cy¶Cy:¶ | Ann~Bo Ann~Cy Bo~Cy
          Ann:Bo Cy¶Bo:Cy¶Cy:Ann¶ | Ann~Bo Ann~Cy Bo~Cy
          1:5 1:6 2:5¶1:6 2:5¶2:5¶ | 1:5~1:6 1:5~2:5 1:6~2:5
          go:a go:b¶go:b go:c¶ | go:a~go:b go:b~go:c
          user:a x y¶user:b y¶ | user:a~x user:a~y y~user:b
          1:2,3¶2:3¶ | 1~2 1~3 2~3
          """)
  void aVertexIsPartedFromItsNeighbours(String text, String expected) throws IOException {
    assertThat(String.join(" ", edges(read(readerOf("--format adjlist"), text))))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          sp|A|x sp|B|y¶sp|B|y sp|C|z¶sp|C|z sp|A|x¶ ~ sp|A|x
          from to note¶x::y::a std::b first¶std::b c¶c x::y::a¶ ~ x::y::a
          """)
  void aTriangleOfNamesWithMarksIsOne(String text, String first) throws IOException {
    NamedGraph named = read(text);
    Inputs.assertGraph(named, 3, 3, 1);
    assertThat(named.name(0)).isEqualTo(first);
  }
}
