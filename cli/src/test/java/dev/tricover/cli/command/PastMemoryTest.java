package dev.tricover.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tricover.cli.Run;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the command in a JVM whose heap is smaller than the edges need. */
@Timeout(180)
class PastMemoryTest {
  /** The paper's rmat:17, from the table in Bader et al. */
  private static final long TRIANGLES = 46_439_638;

  private static final long EDGES = 2_097_152;

  @TempDir static Path shared;
  private static Path edges;

  @TempDir Path temp;

  @BeforeAll
  static void writeTheGraph() {
    edges = shared.resolve("edges.txt");
    Run.of("generate", "rmat:17", "-o", edges).output();
  }

  @Test
  void aCountFromAPipeGoesToDiskWithANote() throws Exception {
    Run run =
        finish(small("count", "-", "--json", "--temp", temp + "/").redirectInput(edges.toFile()));
    assertThat(run.json().get("triangles").asLong()).isEqualTo(TRIANGLES);
    assertThat(run.json().get("diskBytes").asLong()).isBetween(8 * EDGES, 9 * EDGES);
    assertThat(run.err()).startsWith("note: ").contains("on disk, in " + temp, "--temp");
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void statsAndVerticesPrintWhatTheyDoInMemory() throws Exception {
    ObjectNode stats = (ObjectNode) finish(small("stats", edges, "--json")).json();
    assertThat(stats.remove("diskBytes").asLong()).isPositive();
    assertThat(stats).isEqualTo(Run.of("stats", edges, "--json").json());
    assertThat(finish(small("vertices", edges, "--by", "centrality")).output())
        .isEqualTo(Run.of("vertices", edges, "--by", "centrality").output());
  }

  @Test
  void aGeneratedGraphGoesToDiskToo() throws Exception {
    JsonNode onDisk = finish(small("count", "kron:17", "--json")).json();
    JsonNode whole = Run.of("count", "kron:17", "--algorithm", "fh", "--json").json();
    assertThat(onDisk.get("diskBytes").asLong()).isPositive();
    for (String key : List.of("vertices", "edges", "triangles")) {
      assertThat(onDisk.get(key)).isEqualTo(whole.get(key));
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsOneSentence() throws Exception {
    ProcessBuilder limited = small("count", edges, "--temp", temp);
    limited.command().addAll(0, List.of("sh", "-c", "ulimit -f 8000 && exec \"$@\"", "sh"));
    assertThat(finish(limited).error(1))
        .contains(temp.toString(), "--temp")
        .containsPattern("at least 1\\d MiB")
        .hasLineCount(1);
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void aKilledRunLeavesNothing() throws Exception {
    Process process = small("count", "-", "--temp", temp).start();
    try (OutputStream in = process.getOutputStream()) {
      // The pipe holds little, so more edges than the heap holds have been read after this.
      Files.copy(edges, in);
      Files.copy(edges, in);
      in.flush();
      assertThat(process.isAlive()).isTrue();
      process.destroyForcibly().waitFor();
    }
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void tooManyVerticesNameAHeapThatIsEnough() throws Exception {
    assertThat(statsWithAdvisedHeap("kron:20")).isEqualTo(1 << 20);
  }

  @ParameterizedTest
  @ValueSource(ints = {31, 63, 64})
  void theHeapForecastWhileReadingIsEnough(int bits, @TempDir Path place) throws Exception {
    int vertices = 700_000;
    StringBuilder pairs = new StringBuilder();
    for (long v = 0; v < vertices; v++) {
      // An odd factor keeps the ids apart.
      pairs.append(Long.toUnsignedString((v * 0x9E3779B97F4A7C15L) & (-1L >>> -bits)));
      pairs.append(v % 2 == 0 ? ' ' : '\n');
    }
    Path file = Files.writeString(place.resolve("pairs.txt"), pairs);
    assertThat(statsWithAdvisedHeap(file)).isEqualTo(vertices);
  }

  @Test
  void manyVerticesWithFewEdgesNameAHeapToo(@TempDir Path place) throws Exception {
    String matrix = "%%MatrixMarket matrix coordinate pattern symmetric\n3000000 3000000 1\n2 1\n";
    Path file = Files.writeString(place.resolve("lonely.mtx"), matrix);
    assertThat(statsWithAdvisedHeap(file)).isEqualTo(3_000_000);
  }

  @Test
  void otherWorkSaysWhatCanUseTheDisk() throws Exception {
    for (ProcessBuilder command :
        List.of(
            small("truss", edges), small("stats", edges, "--directed"), small("list", "kron:20"))) {
      assertThat(finish(command).error(1))
          .contains("cannot work on disk", "count, stats and vertices");
    }
  }

  /** Runs out of memory, runs again as the error says, and returns the number of vertices. */
  private static int statsWithAdvisedHeap(Object input) throws Exception {
    String advice = finish(small("stats", input)).error(1);
    assertThat(advice).contains(" vertices ").containsPattern("JAVA_OPTS=-Xmx\\d+m");
    String heap = advice.replaceAll("(?s).*(-Xmx\\d+m).*", "$1");
    return finish(Run.process(List.of(heap), "stats", input, "--json"))
        .json()
        .get("vertices")
        .asInt();
  }

  private static ProcessBuilder small(Object... args) {
    return Run.process(List.of("-Xmx24m", "-XX:+UseG1GC"), args);
  }

  private static Run finish(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }
}
