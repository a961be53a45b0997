package dev.tricover.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that may not mean what they seem to, and the options that settle each doubt. */
class DoubtsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          in => user_id,item_id¶1,1¶1,2¶2,1¶ => two kinds => left:1~right:1 left:1~right:2 right:1~left:2
          in => `a b¶#c a¶b d¶` => comment => a~b a~#c b~d
          in => `# made by hand¶# on a Monday¶a b¶b c¶# a¶` => comment => a~b a~# b~c
          in.adjlist => `a b c¶# b c¶` => comment => a~b a~c b~# c~#
          in.adjlist => `a b # c¶c b¶` => comment => a~b a~# a~c b~c
          in.sif => `#made by hand¶a pp b¶` => may be a comment => a~b
          in => id,n1,n2,n3¶a,b,c,d¶b,c,d,a¶ => neighbours => a~b a~c a~d b~c b~d
          in => film,tags¶f,x;y¶g,y;z¶ => may hold lists => f~x f~y y~g g~z
          in => a,b,c¶b,c,d¶c,d,a¶d,a,b¶ => neighbours => a~b a~c a~d b~c b~d c~d
          in => %%MatrixMarket matrix coordinate real general¶3 3 2¶1 2 0¶2 3 1¶ => explicit zero => 2~3
          in => V0,V1,V2,V3¶0,3,0,0¶0,0,2,1¶3,0,0,0¶0,0,0,0¶ => adjacency matrix => V0~V1 V0~V2 V1~V2 V1~V3
          in => 3 2¶1 2¶2 3¶ => size of the graph => 1~2 2~3
          """)
  void theFirstAdviceSettlesAWarning(String name, String text, String cause, String expected)
      throws IOException {
    List<String> warnings = Inputs.warnings(read(Inputs.reader(), name, text));
    assertThat(warnings).singleElement().asString().contains(cause);
    List<List<String>> advice = Inputs.advice(warnings.get(0));
    assertThat(String.join(" ", Inputs.edges(read(Inputs.reader(advice.get(0)), name, text))))
        .isEqualTo(expected);
    for (List<String> options : advice) {
      assertThat(Inputs.warnings(read(Inputs.reader(options), name, text)))
          .as("%s", options)
          .isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"g.adjlist, Ann Lee Bo Cy¶Bo Cy Ann Lee¶", "g.sif, Ann Lee pp Bo¶Bo pp Ann Lee¶"})
  void namesWithSpacesAreSeenWhereTheyRecur(String name, String text) throws IOException {
    assertThat(Inputs.warnings(read(Inputs.reader(), name, text)))
        .singleElement()
        .asString()
        .contains("\"Ann Lee\" looks like one name");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ann\u00a0Lee", "\uff21nn Lee"})
  void aNameThatOnlyLooksLikeAnotherGetsAWarning(String twin) throws IOException {
    assertThat(Inputs.warnings(Inputs.read("from,to¶Ann Lee,Bo¶Bo," + twin + "¶")))
        .singleElement()
        .asString()
        .contains("\"Ann Lee\" is spelled in two Unicode forms");
  }

  @Test
  void anEmptyColumnOfEndpointsGetsAWarning() throws IOException {
    assertThat(Inputs.warnings(Inputs.read("from,to¶,Ann¶,Bo¶")))
        .singleElement()
        .asString()
        .contains("no row has an endpoint in both \"from\" and \"to\"");
    assertThat(Inputs.warnings(Inputs.read("from,to¶,Ann¶Cy,Bo¶"))).isEmpty();
  }

  @Test
  void usersAndFilmsAreKnownByTheirRangesWithoutAHeader() throws IOException {
    Random random = new Random(1);
    StringBuilder ratings = new StringBuilder();
    for (int row = 0; row < 5000; row++) {
      ratings
          .append(1 + random.nextInt(90))
          .append('\t')
          .append(1 + random.nextInt(400))
          .append('\t')
          .append(1 + random.nextInt(5))
          .append('¶');
    }
    assertThat(Inputs.warnings(Inputs.read(ratings.toString())))
        .anyMatch(warning -> warning.contains("--two-mode"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          in => 1 1¶1.0 2¶ => left:1~right:1 left:1~right:2
          in.adjlist => 1 1 2¶2¶ => left:1~right:1 left:1~right:2
          in => ,a,b,c,d¶a,1,0,0,0¶x,1,1,0,0¶ => right:a~left:a right:a~left:x right:b~left:x
          """)
  void twoKindsKeepTheirOwnNames(String name, String text, String expected) throws IOException {
    assertThat(String.join(" ", Inputs.edges(read(Inputs.reader().withTwoMode(true), name, text))))
        .isEqualTo(expected);
  }

  @Test
  void konectsLaterColumnsCanBeTheEndpoints() throws IOException {
    GraphReader reader = Inputs.reader().withSource("3").withTarget("4");
    assertThat(Inputs.edges(Inputs.read(reader, "% sym¶1 2 5 6¶2 3 6 7¶")))
        .containsExactly("5~6", "6~7");
  }

  @Test
  void theColumnThatIsMissingIsTheOneThatIsNamed() {
    GraphReader reader = Inputs.reader().withSource("1").withTarget("3");
    assertThat(Inputs.refusal(reader, Inputs.bytes("a,b¶b,c¶"), "input"))
        .contains("--target 3 names no column");
  }

  @Test
  void aColonAfterEachFirstNameOutweighsSharedValues() {
    assertThat(Inputs.refusal("Ann: Di Cy Bo¶Bo: Ann Di Cy¶Cy: Ann Bo Di¶Di: Ann Bo Cy¶"))
        .contains("--format adjlist");
  }

  @Test
  void aFormatWithOneSetOfVerticesHasNoTwoKinds() {
    assertThat(
            Inputs.refusal(
                Inputs.reader().withTwoMode(true), Inputs.bytes("p edge 2 1¶e 1 2¶"), "input"))
        .contains("--two-mode is for tables");
  }

  @Test
  void otherMarksBeginCommentsOnRequest() throws IOException {
    assertThat(
            Inputs.edges(
                Inputs.read(Inputs.reader().withComments("/;"), "// a list¶#a b¶; b c¶b %d¶")))
        .containsExactly("#a~b", "b~%d");
  }

  @ParameterizedTest
  @CsvSource({"0,1,5~6 6~7", "2,3,5~6 6~7", "1,0,5~6 6~7"})
  void numbersAreAllNamesOrAllPositions(String source, String target, String expected)
      throws IOException {
    assertThat(
            String.join(
                " ",
                Inputs.edges(
                    Inputs.read(
                        Inputs.reader().withSource(source).withTarget(target),
                        ",0,1¶0,5,6¶1,6,7¶"))))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"12", "inf", "NaN", "", "1"})
  void theDiagonalOfASymmetricSquareDoesNotMatter(String diagonal) throws IOException {
    StringBuilder ring = new StringBuilder();
    for (int i = 0; i < 9; i++) {
      for (int j = 0; j < 9; j++) {
        ring.append(j == 0 ? "" : ",")
            .append(
                i == j
                    ? diagonal
                    : (i - j + 9) % 9 == 1 || (j - i + 9) % 9 == 1 ? "0." + (i + j) : "0");
      }
      ring.append('¶');
    }
    Inputs.assertGraph(Inputs.read(ring.toString()), 9, 9, 0);
  }

  @Test
  void declaredIdsStayApartOnlyWhereTheyWouldMerge() throws IOException {
    String edge = "<edge source='1.0' target='2 '/></graph></graphml>";
    assertThat(Inputs.edges(Inputs.read("<graphml><graph><node id='2'/><node id='1'/>" + edge)))
        .containsExactly("1~2");
    NamedGraph apart =
        Inputs.read("<graphml><graph><node id='1'/><node id='1.0'/><node id='2'/>" + edge);
    assertThat(Inputs.names(apart)).containsExactly("1", "1.0", "2");
    assertThat(Inputs.edges(apart)).containsExactly("1.0~2");
  }

  @Test
  void aGmlKeyInOtherLettersCountsOnlyWithoutTheKeyItself() throws IOException {
    assertThat(
            Inputs.edges(
                Inputs.read(
                    "graph [ Node [ ID 1 ] node [ Id 9 id 2 ] edge [ Source \"web\" source 1 TARGET 2 ] ]")))
        .containsExactly("1~2");
  }

  private static NamedGraph read(GraphReader reader, String name, String text) throws IOException {
    return reader.read(new ByteArrayInputStream(Inputs.bytes(text)), name);
  }
}
