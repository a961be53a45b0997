package dev.tricover.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.Execution;
import dev.tricover.internal.graph.EdgeValues;
import dev.tricover.internal.graph.Merge;
import dev.tricover.io.internal.bridge.Readers;
import dev.tricover.io.internal.message.Wording;
import dev.tricover.io.internal.option.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.StringJoiner;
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
        reader(true, "weight", Merge.AGREE)
            .read(new ByteArrayInputStream(Inputs.bytes(text)), name);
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
                reader(true, null, Merge.AGREE)
                    .read(new ByteArrayInputStream(Inputs.bytes(text)), name),
                false))
        .isEqualTo(expected);
  }

  @Test
  void parquetGivesThemToo() throws IOException {
    assertThat(
            arcs(
                reader(true, "amount", Merge.AGREE).read(Inputs.resource("typed/columns.parquet")),
                true))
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
    "a b 2¶b a 6¶, repeated with different values",
    "a b 2¶b c inf¶, line 2",
    "'a,b,2¶b,c,¶', holds nothing"
  })
  void aValueThatCannotBeKeptIsRefused(String text, String cause) {
    assertThat(Inputs.refusal(reader(false, "3", Merge.AGREE), Inputs.bytes(text), "input"))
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
        reader(true, "weight", Merge.AGREE)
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

  @Test
  void aPlainReadKeepsNothing() throws IOException {
    assertThat(Readers.values(Inputs.read("1 2 7¶"))).isNull();
  }

  private static GraphReader reader(boolean direction, String column, Merge merge) {
    return Readers.of(
        ReadOptions.DETECT.carrying(new ReadOptions.Carried(direction, column, merge)),
        Wording.COMMAND_LINE);
  }

  private static String arcs(NamedGraph named, boolean valued) {
    EdgeValues values = Readers.values(named);
    StringJoiner arcs = new StringJoiner(" ");
    for (int u = 0; u < named.graph().vertexCount(); u++) {
      for (int v : named.graph().neighbors(u)) {
        if (values.hasArc(u, v)) {
          arcs.add(named.name(u) + ">" + named.name(v) + (valued ? ":" + values.value(u, v) : ""));
        }
      }
    }
    return arcs.toString();
  }
}
