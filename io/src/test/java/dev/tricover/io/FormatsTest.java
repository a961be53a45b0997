package dev.tricover.io;

import static dev.tricover.io.Inputs.assertGraph;
import static dev.tricover.io.Inputs.bytes;
import static dev.tricover.io.Inputs.names;
import static dev.tricover.io.Inputs.notes;
import static dev.tricover.io.Inputs.read;
import static dev.tricover.io.Inputs.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats that have a specification: their names, their damage and their limits. */
class FormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          MTX => %%MatrixMarket matrix coordinate pattern general¶3 3 1¶1 4¶ => line 3: index 4 is beyond the 3
          MTX => %%MatrixMarket matrix coordinate pattern general¶3 3 1¶1 2¶2 3¶ => 1 entries are declared, but 2
          MTX => %%MatrixMarket matrix coordinate real general¶3 3 1¶1 2 => line 3: the last entry has no value
          MTX => %%MatrixMarket matrix coordinate real general¶3 3 1¶1 2 x¶ => line 3: expected a value
          MTX => %%MatrixMarket matrix coordinate pattern general¶2000000000 2000000000 1¶1 2¶ => over the limit
          MTX => %%MatrixMarket matrix array real general¶2000000000 2000000000¶1¶ => cut short
          METIS => 3 2¶2¶1 3¶1¶ => from one end only
          METIS => 3 2¶2¶1 3¶ => cut short
          METIS => 2 1¶2¶1¶1¶ => line 4: there are more rows
          METIS => 2 1¶1¶0¶ => line 3: found index 0
          DIMACS => p edge 3 3¶e 1 2¶ => cut short
          DIMACS => p edge 4 4¶e 1 2¶e 2 3¶ => cut short
          DIMACS => e 1 2¶ => line 1: an edge comes before
          DIMACS => p cnf 3 1¶1 2 0¶ => not a graph
          LIGRA => AdjacencyGraph¶2000000000¶9¶0¶ => cut short
          LIGRA => AdjacencyGraph¶2¶1¶0¶1¶2¶ => line 6: expected a vertex from 0 to 1
          PAJEK => *Vertices 3¶1 "a"¶ => cut short
          PAJEK => *Vertices 3¶*Edges¶1 2¶3 => line 4: a vertex is missing
          PAJEK => *Vertices 2¶*Edges¶*Network b¶*Vertices 2¶ => line 4: a second network
          PAJEK => *Vertices 2¶*Matrix¶0 1¶1¶ => 4 cells are declared
          GML => graph [¶node [ id 1 ]¶edge [ source 1 target 2 ] ] => line 3: an edge ends at "2"
          GML => graph [ node [ id 1 ] node [ id 1 ] ] => the same id
          GML => graph [ edge\u00a0x [ ] ] => no-break space
          GML => graph [ ] graph [ ] => a second graph
          GRAPHML => <graphml><graph><edge source="a"/></graph></graphml> => has no target
          GRAPHML => <graphml><graph><hyperedge/></graph></graphml> => hyperedge
          GRAPHML => <graphml><graph/>¶<graph/></graphml> => line 2: a second graph
          GRAPHML => <!DOCTYPE a [<!ENTITY x "y">]><graphml/> => expands none
          PAJEK => *Vertices 3¶*Edges¶1 2 1.0¶1 3 1.0¶2 3 => line 5: the last row has fewer fields
          ADJLIST => a: ['b', 'c']¶ => line 1: the row holds a list of quoted names
          PARQUET => 1 2 => not a Parquet file
          """)
  void refusesDamageWithItsCause(Format format, String text, String cause) {
    assertThat(refusal(Inputs.reader().withFormat(format), bytes(text), "input")).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          gml/labels.gml => Zoë/a & b/]/d
          pajek/sections.net => a a/b/c/d
          graphml/nested.graphml => é/b/c/d
          matrix/r.txt => a/b/c/d
          matrix/bare.txt => 0/1/2/3
          adjlist/names.adjlist => ann/bo/c y/di
          adjlist/multi-line.txt => a a/b/c/d
          adjlist/colours.adjlist => #ff0000/#00ff00/#0000ff/grey
          sif/tabs.sif => Al B/Cy D/Ed F/#7
          detect/cytoscape.csv => a (1)/b/c/d
          mtx/pattern.mtx => 1/2/3/4
          ligra/weighted.txt => 0/1/2/3
          parquet/zstd-strings.parquet => v1/v2/v3/v4
          parquet/plain-unsigned.parquet => 18446744073709551612/18446744073709551613/18446744073709551614/18446744073709551615
          """)
  void verticesAreNamedAsTheFileNamesThem(String sample, String expected) throws IOException {
    NamedGraph named = Inputs.reader().read(Inputs.resource("samples/" + sample));
    assertThat(String.join("/", names(named))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "nodes,table of nodes",
    "rounded,lost digits",
    "rounded-half,lost digits",
    "brotli,BROTLI",
    "lists,holds lists",
    "huge-name,longer than the limit"
  })
  void refusesParquetThatHoldsNoUsableEdges(String name, String cause) {
    assertThatThrownBy(() -> Inputs.reader().read(Inputs.resource("refused/" + name + ".parquet")))
        .isInstanceOf(GraphFormatException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aDeclaredVertexCountHolds() throws IOException {
    assertGraph(read("%%MatrixMarket matrix coordinate pattern general¶9 9 1¶2 3¶"), 9, 1, 0);
    assertGraph(read(Inputs.reader().withFormat(Format.METIS), "5 1¶¶3¶2¶"), 5, 1, 0);
    assertGraph(read("*Vertices 5¶*Links¶1 2 1¶"), 5, 1, 0);
    assertGraph(read("*Vertices 5 2¶*Matrix¶1 0 0¶1 1 0¶"), 5, 3, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*Vertices 30¶*Edges¶1 2",
        "p edge 30 1¶e 1 2",
        "%%MatrixMarket matrix coordinate pattern general¶30 30 1¶1 2"
      })
  void aLastVertexThatMayHaveLostDigitsIsNoted(String text) throws IOException {
    assertThat(notes(read(text))).contains("cut short");
    assertThat(read(text + "¶").notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 300})
  void metisIsKnownWithoutItsNameThoughAllRowsArePairs(int n) throws IOException {
    StringBuilder ring = new StringBuilder(n + " " + n + "¶");
    for (int v = 0; v < n; v++) {
      ring.append((v + n - 1) % n + 1).append(' ').append((v + 1) % n + 1).append('¶');
    }
    assertGraph(read(ring.toString()), n, n, 0);
    assertThat(Inputs.edges(read(ring.toString()))).contains("1~2", "1~" + n);
  }

  @Test
  void sifRowsHoldARelationAndNoWeight() {
    GraphReader reader = Inputs.reader();
    assertThat(refusal(reader, bytes("a pp b¶b pp¶"), "g.sif")).contains("line 2", "no neighbour");
    assertThat(refusal(reader, bytes("a pp b 0.9¶"), "g.sif")).contains("weight", "--source");
  }

  @Test
  void colorCodesAreRefusedAmongNeighborsAndNotedInATable() throws IOException {
    for (String row : List.of("1 2 \033[31m3\033[0m¶", "a b \033[1;31mc\033[0m¶")) {
      assertThat(refusal(Inputs.reader(), bytes(row), "g.adjlist"))
          .contains("line 1", "colour codes");
    }
    assertThat(notes(read("a,b¶b,\033[31ma\033[0m¶"))).contains("colour codes");
  }

  @Test
  void anArrowIsNoNeighbor() throws IOException {
    assertGraph(read(Inputs.reader().withFormat(Format.ADJLIST), "1 -> 2 3¶2 -> 3¶"), 3, 3, 1);
  }

  @ParameterizedTest
  @CsvSource({"63,Ann", "64,Ann", "65,Ann Lee", "500,Ann", "500,Ann Lee", "2500,Ann Lee"})
  void tgfIsKnownWhereverItsVerticesEnd(int vertices, String label) {
    StringBuilder text = new StringBuilder();
    for (int v = 1; v <= vertices; v++) {
      text.append(v).append(' ').append(label).append(v).append('¶');
    }
    assertThat(refusal(text + "#¶1 2 knows¶2 3 knows¶")).contains("TGF");
  }

  @Test
  void tgfIsKnownAfterManyVertices() throws IOException {
    StringBuilder vertices = new StringBuilder();
    for (int v = 1; v <= 30_000; v++) {
      vertices.append(v).append(' ').append(v + 1).append('¶');
    }
    assertThat(refusal(vertices + "#¶1 2¶")).contains("TGF");
    assertGraph(read(vertices.toString()), 30_001, 30_000, 0);
    assertGraph(read("#¶" + vertices), 30_001, 30_000, 0);
    GraphReader asEdges = Inputs.reader().withFormat(Format.EDGELIST);
    assertGraph(read(asEdges, vertices + "#¶1 3¶"), 30_001, 30_001, 1);
    assertThat(refusal(vertices.toString().replace(" ", " v") + "#¶1 2¶")).contains("TGF");
  }

  @Test
  void sharedLabelsDoNotMergeVertices() throws IOException {
    NamedGraph named = read("*Vertices 3¶1 a¶2 a¶3 b¶*Edges¶1 2¶2 3¶3 1¶");
    assertGraph(named, 3, 3, 1);
    assertThat(notes(named)).contains("named by their ids");
  }

  @Test
  void xmlNeverReadsAnotherFile(@TempDir Path folder) throws IOException {
    Path dtd =
        Files.writeString(folder.resolve("defaults.dtd"), "<!ATTLIST edge target CDATA 'b'>");
    String graph = "<graphml><graph><edge source='a'/></graph></graphml>";
    assertThat(refusal("<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'>" + graph))
        .contains("has no target");
    assertThat(
            refusal("<!DOCTYPE graphml [<!ENTITY % x SYSTEM '" + dtd.toUri() + "'> %x;]>" + graph))
        .contains("expands none");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          1 2¶2 3¶ => 7 => line 3: the row is longer than the limit of 8 MiB
          a,b¶b,c¶c," => x¶ => line 3: the row is longer than the limit of 8 MiB
          `graph [ ` => `a [ ` => deeper than the limit of 1000
          graph [ a " => x => longer than the limit of 8 MiB
          <graphml> => <a> => deeper than the limit of 1000
          <graphml a=' => x => longer than the limit of 8 MiB
          """)
  void endlessInputIsRefusedAtALimit(String start, String repeated, String cause) {
    byte[] unit = bytes(repeated);
    InputStream endless =
        new InputStream() {
          private long at;

          @Override
          public int read() {
            return unit[(int) (at++ % unit.length)];
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            for (int i = 0; i < length; i++) {
              into[offset + i] = (byte) read();
            }
            return length;
          }
        };
    InputStream in = new SequenceInputStream(new ByteArrayInputStream(bytes(start)), endless);
    assertThatThrownBy(() -> Inputs.reader().read(in, "input"))
        .isInstanceOf(GraphFormatException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aNameHasALimit() throws IOException {
    assertThat(read("a " + "b".repeat(65536)).name(1)).hasSize(65536);
    assertThat(refusal("a " + "b".repeat(65537))).contains("line 1", "64 KiB");
  }

  @Test
  void lglAndTgfFilesAreNotTakenForEdgeLists() {
    GraphReader reader = Inputs.reader();
    assertThat(refusal(reader, bytes("# 0¶1 5¶2 7¶# 1¶2 9¶"), "g.lgl")).contains("LGL");
    assertThat(refusal(reader, bytes("1 Ann¶2 Bo¶#¶1 2¶"), "g.tgf")).contains("TGF");
  }
}
