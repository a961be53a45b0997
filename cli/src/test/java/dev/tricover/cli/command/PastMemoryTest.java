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
        .containsPattern("about 1\\d MiB")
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
    String advice = finish(small("stats", "kron:20")).error(1);
    assertThat(advice).contains("1,048,576 vertices").containsPattern("JAVA_OPTS=-Xmx\\d+m");
    String heap = advice.replaceAll("(?s).*(-Xmx\\d+m).*", "$1");
    assertThat(
            finish(Run.process(List.of(heap), "stats", "kron:20", "--json"))
                .json()
                .get("vertices")
                .asInt())
        .isEqualTo(1 << 20);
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
