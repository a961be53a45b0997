package dev.tricover.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tricover.KeyedGraph;
import dev.tricover.Network;
import dev.tricover.testing.Family;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphWriterTest {
  private static final KeyedGraph<String> AWKWARD =
      KeyedGraph.<String>directed()
          .addEdge("=1+1", "a, \"b\"", 0.5)
          .addEdge("#c", "=1+1", -2)
          .build();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"g.csv", "g.tsv.gz", "g.mtx", "g.txt", "g.graphml", "g.gexf.gz"})
  void aWrittenGraphReadsBack(String name) throws IOException {
    GraphWriter.defaults().write(Family.wheel(9).graph(), folder.resolve(name));
    Inputs.assertGraph(GraphReader.defaults().read(folder.resolve(name)), 10, 18, 9);
  }

  @Test
  void aTableQuotesNamesAndGuardsFormulas() throws IOException {
    Path file = folder.resolve("g.csv");
    GraphWriter.defaults().write(AWKWARD.network(), AWKWARD.keys()::get, file);
    assertThat(file)
        .hasContent("source,target,weight\n'=1+1,\"a, \"\"b\"\"\",0.5\n\"#c\",'=1+1,-2.0\n");
    GraphWriter.defaults().withRawNames(true).write(AWKWARD.network(), AWKWARD.keys()::get, file);
    assertThat(Inputs.names(GraphReader.defaults().read(file))).isEqualTo(AWKWARD.keys());
  }

  @ParameterizedTest
  @ValueSource(strings = {"g.graphml", "g.gexf"})
  void xmlKeepsEveryNameApartAndVerticesWithoutEdges(String name) throws IOException {
    List<String> names = List.of("<a href=\"x\">&amp;", "a b", "a\tb", "a\nb", "a\rb", "😀\u0085!");
    Network network = Network.undirected().addEdge(0, 1).addVertex(names.size() - 1).build();
    GraphWriter.defaults().write(network, names::get, folder.resolve(name));
    assertThat(Inputs.names(GraphReader.defaults().read(folder.resolve(name)))).isEqualTo(names);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 0x1B, 0xD800, 0xFFFF})
  void xmlRefusesANameThatItCannotHold(int character) {
    Path file = folder.resolve("g.graphml");
    assertThatIOException()
        .isThrownBy(
            () ->
                GraphWriter.defaults()
                    .write(AWKWARD.network(), v -> v + Character.toString(character), file))
        .withMessageContaining("U+%04X", character);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aRefusalLeavesTheOlderFile() throws IOException {
    Path file = Files.writeString(folder.resolve("g.txt"), "older");
    assertThatIOException()
        .isThrownBy(
            () -> GraphWriter.defaults().write(AWKWARD.network(), AWKWARD.keys()::get, file))
        .withMessageContaining(".csv");
    assertThat(file).hasContent("older");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GraphWriter.defaults().write(AWKWARD.graph(), folder.resolve("g.xlsx")));
  }

  @Test
  void aFileThatWasNeverWrittenIsAPublicException() {
    Path file = folder.resolve("none.csv");
    assertThatThrownBy(() -> GraphReader.defaults().read(file))
        .isExactlyInstanceOf(NoSuchFileException.class)
        .hasMessage(file + ": there is no such file or folder.");
  }
}
