package dev.tricover.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tricover.cli.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "g.txt",
        "g",
        "g.el.gz",
        "g.csv",
        "g.TSV.gz",
        "g.mtx",
        "g.mtx.gz",
        "g.graphml",
        "g.gexf.gz"
      })
  void everyFormatReadsBackAsThePapersGraph(String name) {
    Path file = folder.resolve(name);
    assertThat(Run.of("generate", "rmat:10", "-o", file).output()).isEmpty();
    JsonNode count = Run.of("count", file, "--json").json();
    assertThat(count.get("edges").asInt()).isEqualTo(16 << 10);
    assertThat(count.get("triangles").asInt()).isEqualTo(187855);
  }

  @Test
  void anEdgeListHoldsThePapersEdgesAndNothingElse() {
    assertThat(Run.of("generate", "rmat:6", "-o", "-").output().lines())
        .hasSize(1024)
        .contains("0 29", "2 32", "12 52");
  }

  @Test
  void matrixMarketKeepsVerticesWithoutEdgesAndAnEdgeListSaysThatItCannot() {
    String input = "ann bob\ncat cat\nbob dan\n";
    Path matrix = folder.resolve("g.mtx");
    assertThat(Run.withInput(input, "generate", "-", "-o", matrix).err()).contains("no names");
    assertThat(matrix)
        .hasContent("%%MatrixMarket matrix coordinate pattern symmetric\n4 4 2\n2 1\n4 2\n");
    Run pairs = Run.withInput(input, "generate", "-", "-o", "-");
    assertThat(pairs.output()).isEqualTo("ann bob\nbob dan\n");
    assertThat(pairs.err()).contains("1 vertex has no edge");
  }

  @Test
  void namesStayExactOrAreRefused() {
    String numbers = "-5 9000000000\n7 9000000000\n";
    assertThat(Run.withInput(numbers, "generate", "-", "-o", "-").output()).isEqualTo(numbers);
    String table = "source,target\n\"Lee, Ann\",José\nJosé,\"#1\"\n";
    Path plain = folder.resolve("g.txt");
    assertThat(Run.withInput(table, "generate", "-", "-o", plain).error(1))
        .contains("'Lee, Ann'", ".csv");
    assertThat(plain).doesNotExist();
    Path csv = folder.resolve("g.csv");
    Run.withInput(table, "generate", "-", "-o", csv).output();
    assertThat(csv).usingCharset(UTF_8).hasContent(table);
  }

  @Test
  void theSeedAloneDecidesTheBytes() {
    String seven = Run.of("generate", "kron:9", "-o", "-", "--seed", 7, "--threads", 1).output();
    assertThat(Run.of("generate", "kron:9", "-o", "-", "--seed", 7, "--threads", 5).output())
        .isEqualTo(seven)
        .isNotEqualTo(Run.of("generate", "kron:9", "-o", "-").output());
  }

  @Test
  void whatCannotBeWrittenIsRefusedAndLeavesNoFile() {
    Path file = folder.resolve("g.txt");
    assertThat(Run.of("generate", "rmat:5", "-o", file).error(1)).contains("from 6");
    assertThat(Run.of("generate", "kron:30", "-o", file).error(1)).contains("memory");
    assertThat(Run.of("generate", "rmat:6").error(2)).contains("-o FILE");
    assertThat(Run.of("generate", "-", "--seed", 2, "-o", file).error(2)).contains("--seed");
    assertThat(Run.of("generate", "rmat:6", "-o", folder.resolve("g.gml")).error(2))
        .contains(".gml");
    assertThat(folder).isEmptyDirectory();
  }
}
