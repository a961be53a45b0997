package dev.tricover.io;

import static dev.tricover.io.Inputs.arcs;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.Execution;
import dev.tricover.Merge;
import dev.tricover.Network;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every format hands over an edge's direction and its value, through to the built graph. */
class CarriedValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          in => to;weight;from¶2;0,5;1¶1;3;2¶3;-4;2¶ => 1>2:0.5 2>1:3.0 2>3:-4.0
          in => 1 2 7¶3 2 8¶4 4 9¶ => 1>2:7.0 3>2:8.0
          in => `1 2 {'weight': 7}¶3 2 {'a': 'x, y', 'weight': np.float64(8.0)}¶` => 1>2:7.0 3>2:8.0
          in => `1 2 {'more': {'weight': 0}, 'weight': 7}¶` => 1>2:7.0
          in => Source,Target,Type,Weight¶1,2,Directed,7¶2,3,Undirected,8¶ => 1>2:7.0 2>3:8.0 3>2:8.0
          in => % sym weighted¶1 2 7¶ => 1>2:7.0 2>1:7.0
          in => % asym weighted¶2 1 7 1600000000¶ => 2>1:7.0
          in => ,a,b,c¶a,0,7,¶b,8,0,x¶c,0,0,0¶ => a>b:7.0 b>a:8.0 b>c:1.0
          in => %%MatrixMarket matrix coordinate real general¶3 3 2¶1 2 7¶3 2 8¶ => 1>2:7.0 3>2:8.0
          in => %%MatrixMarket matrix coordinate real symmetric¶3 3 1¶2 1 7¶ => 1>2:7.0 2>1:7.0
          in => %%MatrixMarket matrix coordinate real skew-symmetric¶3 3 1¶2 1 7¶ => 1>2:-7.0 2>1:7.0
          in => %%MatrixMarket matrix array real general¶2 2¶0¶7¶0¶0¶ => 2>1:7.0
          in.metis => 3 2 1¶2 7¶1 7 3 8¶2 8¶ => 1>2:7.0 2>1:7.0 2>3:8.0 3>2:8.0
          in => p sp 3 2¶a 2 1 7¶e 2 3 8¶ => 2>1:7.0 2>3:8.0 3>2:8.0
          in => p min 2 1¶a 1 2 0 4 9¶ => 1>2:9.0
          in => WeightedAdjacencyGraph¶3¶3¶0¶2¶2¶1¶2¶1¶7¶8¶9¶ => 0>1:7.0 0>2:8.0 2>1:9.0
          in => *Vertices 3¶*Arcs¶2 1 7¶*Edges¶2 3 c Red¶*Arcslist¶1 -3¶ => 1>3:-1.0 2>1:7.0 2>3:1.0 3>2:1.0
          in => *Vertices 2¶1 b¶2 a¶*Matrix¶0 7¶0 0¶ => b>a:7.0
          in => graph [ node [ id 1 ] node [ id 2 ] edge [ source 2 target 1 value 7 ] directed 1 ] => 2>1:7.0
          in => graph [ node [ id 1 ] node [ id 2 ] edge [ source 2 target 1 value 6 weight 7 ] ] => 1>2:7.0 2>1:7.0
          in => <graphml><key id='d' for='edge' attr.name='weight'><default>9</default></key><graph edgedefault='directed'><edge source='2' target='1'><data key='d'> 7 </data></edge><edge source='2' target='3' directed='false'/></graph></graphml> => 2>1:7.0 2>3:9.0 3>2:9.0
          in => <gexf><graph><edges><edge source='2' target='1' weight='7' type='directed'/><edge source='2' target='3'/></edges></graph></gexf> => 2>1:7.0 2>3:1.0 3>2:1.0
          in => <gexf><graph defaultedgetype='directed'><attributes class='edge'><attribute id='0' title='Weight'/></attributes><edges><edge source='2' target='1'><attvalues><attvalue for='0' value='7'/></attvalues></edge></edges></graph></gexf> => 2>1:7.0
          in => `a 1¶b {'weight': 7}¶b 1¶c {'weight': 8}¶c 0¶` => a>b:7.0 b>c:8.0
          in => shared interaction,shared name,weight¶pp,a (pp) b,7¶ => a>b:7.0
          """)
  void eachFormatGivesItsArcsAndWeights(String name, String text, String expected)
      throws IOException {
    NamedGraph named =
        reader(true, "weight", null).read(new ByteArrayInputStream(Inputs.bytes(text)), name);
    assertThat(arcs(named, true)).isEqualTo(expected);
    // A filter sees the same values.
    NamedGraph none =
        Inputs.reader()
            .withWhere("weight>100")
            .read(new ByteArrayInputStream(Inputs.bytes(text)), name);
    Inputs.assertGraph(none, named.graph().vertexCount(), 0, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          in => 2 1¶2 3¶3 2¶ => 2>1 2>3 3>2
          in => # Undirected graph: a.txt¶2 1¶ => 1>2 2>1
          in => tail,head¶1,2¶2,3¶ => 1>2 2>3
          in => head,tail¶1,2¶2,3¶ => 1>2 2>3
          in => # target source¶1 2¶2 3¶ => 2>1 3>2
          in => source,target,type¶1,2,Undirected¶2,3,Directed¶3,4,unknown¶ => 1>2 2>1 2>3 3>4
          in => source,target,directed¶1,2,False¶2,3,True¶ => 1>2 2>1 2>3
          in => a -- b¶b -- c¶ => a>b b>a b>c c>b
          in => a <- b¶b -> c¶c <- a¶d -> a¶ => a>c b>a b>c d>a
          in.adjlist => 2 1 3¶4¶ => 2>1 2>3
          in.sif => b pp a c¶ => b>a b>c
          in_inc.tsv => 1 1 1¶2 1 1¶ => 1>2 2>1
          in => %%MatrixMarket matrix coordinate pattern symmetric¶2 2 1¶2 1¶ => 1>2 2>1
          """)
  void formatsWithoutValuesGiveTheirArcs(String name, String text, String expected)
      throws IOException {
    assertThat(
            arcs(
                reader(true, null, null).read(new ByteArrayInputStream(Inputs.bytes(text)), name),
                false))
        .isEqualTo(expected);
  }

  @Test
  void parquetGivesThemToo() throws IOException {
    assertThat(
            arcs(reader(true, "amount", null).read(Inputs.resource("typed/columns.parquet")), true))
        .isEqualTo("1>2:1.5 3>2:2.5 3>4:3.5");
  }

  @ParameterizedTest
  @CsvSource({"SUM,9.0", "MEAN,3.0", "MIN,1.0", "MAX,6.0", "COUNT,3.0"})
  void repeatsMergeAsAsked(Merge merge, String value) throws IOException {
    assertThat(arcs(Inputs.read(reader(false, "3", merge), "a b 2¶b a 6¶a b 1¶a a 5¶"), true))
        .isEqualTo("a>b:" + value + " b>a:" + value);
  }

  @ParameterizedTest
  @CsvSource({
    "a b 2¶b a 6¶, --merge",
    "a b 2¶b c NaN¶, line 2",
    "a b 2¶b c 1e999¶, line 2",
    "a b 2¶b c inf¶, line 2",
    "'a,b,2¶b,c,¶', holds nothing"
  })
  void aValueThatCannotBeKeptIsRefused(String text, String cause) {
    assertThat(Inputs.refusal(reader(false, "3", null), Inputs.bytes(text), "input"))
        .contains(cause);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7})
  void valuesStayWithTheirEdgesAcrossBlocksFiltersAndLoneVertices(int threads, @TempDir Path folder)
      throws IOException {
    StringBuilder text = new StringBuilder("from,to,weight\n");
    int rows = 60_000;
    for (int i = 0; i < rows; i++) {
      text.append("v")
          .append(i + 1)
          .append(i % 5 == 0 ? "," : ",v" + i)
          .append(',')
          .append(i % 7 == 0 ? -1 : i)
          .append('\n');
    }
    NamedGraph named =
        reader(true, "weight", null)
            .withWhere("weight>0")
            .withExecution(Execution.defaults().withThreads(threads))
            .read(Files.writeString(folder.resolve("path.csv"), text));
    Set<String> expected =
        IntStream.range(0, rows)
            .filter(i -> i % 5 != 0 && i % 7 != 0)
            .mapToObj(i -> "v" + (i + 1) + ">v" + i + ":" + (double) i)
            .collect(Collectors.toSet());
    assertThat(Set.of(arcs(named, true).split(" ", -1))).isEqualTo(expected);
  }

  @Test
  void metisListsAnEdgeFromBothEndsWithoutRepeatingIt() throws IOException {
    assertThat(
            arcs(
                Inputs.read(
                    reader(false, "weight", Merge.SUM).withFormat(Format.METIS), "2 1 1¶2 5¶1 5¶"),
                true))
        .isEqualTo("1>2:5.0 2>1:5.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          in => source,target,weight¶a,b,1,5¶b,c,2,25¶ => decimal comma
          in.metis => 2 1 1¶2 5¶1 9¶ => different weights
          in => p edge 3 2¶e 1 2 4¶e 2 3¶ => line 3
          in => ,a,b,c¶a,0,2,3¶b,2,0,inf¶c,3,inf,0¶ => line 3
          in => *Vertices 2¶*Edges¶1 2 abc¶ => line 3
          in => %%MatrixMarket matrix coordinate real skew-symmetric¶3 3 1¶2 1 7¶ => --merge
          in => <gexf><graph><attributes class='edge'><attribute id='0' title='weight'/></attributes><edges><edge source='2' target='1'><attvalues><attvalue for='0' value='5'/><attvalue for='0' value='9'/></attvalues></edge></edges></graph></gexf> => 5 and 9
          """)
  void aStrictReadGuessesNoWeight(String name, String text, String cause) {
    GraphReader strict = reader(false, "weight", null).withStrict(true);
    assertThat(Inputs.refusal(strict, Inputs.bytes(text), name)).contains(cause);
  }

  @Test
  void aDirectedReadSaysWhenItTurnsTheColumnsRound() throws IOException {
    assertThat(Inputs.notes(Inputs.read(reader(true, null, null), "child,parent¶1,2¶2,3¶")))
        .contains("Arcs run from column \"parent\" to column \"child\"");
  }

  @Test
  void aPlainReadKeepsNothing() throws IOException {
    Network network = Inputs.read("1 2 7¶").network();
    assertThat(network.isDirected() || network.isWeighted()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          in => from,to,weight¶1,2,5¶ => --weight weight
          in => % asym unweighted¶2 1¶ => --directed
          in => # Directed graph: a.txt¶2 1¶ => --directed
          in => Source,Target,Type¶1,2,Directed¶ => --directed
          in => %%MatrixMarket matrix coordinate real symmetric¶3 3 1¶2 1 7¶ => --weight weight
          in => ,a,b,c¶a,0,7,0¶b,7,0,1¶c,0,1,0¶ => --weight weight
          in.metis => 2 1 1¶2 7¶1 7¶ => --weight weight
          in => p sp 3 1¶a 2 1 7¶ => --directed --weight weight
          in => *Vertices 3¶*Arcs¶2 1 1¶ => --directed
          in => *Vertices 3¶*Edges¶2 1 0.5¶ => --weight weight
          in => graph [ directed 1 node [ id 1 ] node [ id 2 ] edge [ source 2 target 1 value 7 ] ] => --directed --weight weight
          in => <graphml><key id='d' for='edge' attr.name='weight'/><graph edgedefault='undirected'><edge source='2' target='1'><data key='d'>7</data></edge></graph></graphml> => --weight weight
          in => <gexf><graph defaultedgetype='directed'><edges><edge source='2' target='1'/></edges></graph></gexf> => --directed
          """)
  void aPlainReadNamesTheOptionsThatItsFileCouldUse(String name, String text, String options)
      throws IOException {
    String notes =
        Inputs.notes(Inputs.reader().read(new ByteArrayInputStream(Inputs.bytes(text)), name));
    for (String option : List.of("--directed", "--weight weight")) {
      assertThat(notes.contains(option)).as(notes).isEqualTo(options.contains(option));
    }
    GraphReader asked = reader(true, options.contains("--weight") ? "weight" : null, null);
    assertThat(Inputs.notes(asked.read(new ByteArrayInputStream(Inputs.bytes(text)), name)))
        .doesNotContain("not used");
  }

  @Test
  void aDirectedReadCountsOnlyEqualArcsAsRepeats() throws IOException {
    assertThat(Inputs.read(reader(true, null, null), "1 2¶2 1¶1 2¶3 3¶").notes())
        .containsExactly("Of 4 arcs, merged 1 repeated arc and dropped 1 self-loop.");
  }

  private static GraphReader reader(boolean direction, String column, Merge merge) {
    GraphReader reader = Inputs.reader().withDirected(direction);
    reader = column == null ? reader : reader.withWeight(column);
    return merge == null ? reader : reader.withMerge(merge);
  }
}
