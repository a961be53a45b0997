package dev.tricover.io;

import static dev.tricover.io.Inputs.assertGraph;
import static dev.tricover.io.Inputs.names;
import static dev.tricover.io.Inputs.notes;
import static dev.tricover.io.Inputs.read;
import static dev.tricover.io.Inputs.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tricover.Execution;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs of many blocks give one result from a file or a pipe, on any number of threads. */
class LargeInputTest {
  private static final int ROWS = 90_000;

  @TempDir Path folder;

  /** Each vertex i is joined to i + 1 and i + 2, which gives a triangle for each i. */
  private static StringBuilder strip(LongFunction<String> name, String separator, String lineEnd) {
    StringBuilder text = new StringBuilder();
    for (long row = 0; row < ROWS; row++) {
      text.append(name.apply(row / 2))
          .append(separator)
          .append(name.apply(row / 2 + 1 + row % 2))
          .append(lineEnd);
    }
    return text;
  }

  @ParameterizedTest
  @ValueSource(strings = {"dense", "from one", "gaps", "sparse", "low bits", "text", "same hash"})
  void everyKindOfIdKeepsItsOrder(String kind) throws IOException {
    LongFunction<String> name =
        i ->
            switch (kind) {
              case "dense" -> "" + i;
              case "from one" -> "" + (i + 1);
              case "gaps" -> "" + (3 * i + 70);
              case "sparse" -> "" + 47_000 * i;
              case "low bits" -> "" + ((i - 99) << 40);
              case "text" -> "v" + (i ^ 0x5555);
              default -> Long.toBinaryString(i + (1 << 16)).replace("0", "Aa").replace("1", "BB");
            };
    List<String> expected = IntStream.range(0, ROWS / 2 + 2).mapToObj(name::apply).toList();
    for (NamedGraph named : readEveryWay(strip(name, " ", "\n"))) {
      assertGraph(named, ROWS / 2 + 2, ROWS, ROWS / 2 - 1);
      assertThat(names(named)).isEqualTo(expected);
      assertThat(named.vertex(expected.get(777))).hasValue(777);
    }
  }

  @Test
  void textOnTheLastLineMakesAllNamesText() throws IOException {
    for (NamedGraph named :
        readEveryWay(strip(i -> "" + (ROWS - i), ",", "\r\n").append(ROWS + ",\"x, y\""))) {
      assertGraph(named, ROWS / 2 + 3, ROWS + 1, ROWS / 2 - 1);
      assertThat(names(named)).startsWith("" + ROWS, "" + (ROWS - 1)).endsWith("x, y");
    }
  }

  @Test
  void quotedLineBreaksMayFirstComeLateAndCrossBlocks() throws IOException {
    StringBuilder text =
        strip(i -> "" + i, ",", ",x\n")
            .append("0,a,\"")
            .append("8,9,x\n".repeat(ROWS))
            .append("\"\n");
    for (NamedGraph named : readEveryWay(text)) {
      assertGraph(named, ROWS / 2 + 3, ROWS + 1, ROWS / 2 - 1);
      assertThat(notes(named)).contains("1 row with a line break").doesNotContain("merged");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void theFirstFaultIsReportedWithItsLine(String lineEnd) throws IOException {
    String good = strip(i -> "" + i, "\t", lineEnd).toString();
    Path file = Files.writeString(folder.resolve("edges"), (good + "5" + lineEnd).repeat(3));
    for (int threads : new int[] {1, 7}) {
      assertThatThrownBy(() -> reader(threads).read(file))
          .hasMessageContaining("line " + (ROWS + 1) + ":");
      assertThat(refusal(reader(threads), Files.readAllBytes(file), "input"))
          .contains("line " + (ROWS + 1) + ":");
    }
  }

  @Test
  void aLineEndMayLieAnywhereAroundTheEdgeOfABlock() throws IOException {
    for (int padding = 0; padding < 8; padding++) {
      String text = "1" + " ".repeat(1 + padding) + "2\r\n" + "1 2\r\n".repeat(110_000);
      for (NamedGraph named : readEveryWay(text)) {
        assertThat(notes(named)).contains("Of 110001 entries");
      }
    }
  }

  @Test
  void progressIsReportedInBytesOnTheCallersThread() throws IOException {
    Path file = Files.writeString(folder.resolve("edges"), strip(i -> "" + i, " ", "\n"));
    Thread caller = Thread.currentThread();
    long size = Files.size(file);
    List<Long> reports = new ArrayList<>();
    Execution execution =
        Execution.defaults()
            .withProgress(
                (stage, done, total) -> {
                  assertThat(Thread.currentThread()).isSameAs(caller);
                  if (stage.equals("Reading")) {
                    assertThat(total).isEqualTo(size);
                    reports.add(done);
                  }
                });
    GraphReader.defaults().withExecution(execution).read(file);
    assertThat(reports).isSorted().endsWith(size).hasSizeGreaterThan(1);
  }

  @Test
  void anInterruptEndsTheRead() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> read("1 2")).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private List<NamedGraph> readEveryWay(CharSequence text) throws IOException {
    Path file = Files.writeString(folder.resolve("edges"), text);
    InputStream pipe = new ByteArrayInputStream(Files.readAllBytes(file));
    return List.of(reader(1).read(file), reader(7).read(file), reader(3).read(pipe, "input"));
  }

  private static GraphReader reader(int threads) {
    return GraphReader.defaults().withExecution(Execution.defaults().withThreads(threads));
  }
}
