package dev.tricover.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tricover.cli.Run;
import dev.tricover.testing.Shared;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Long tables in small heaps, and writes that are cut short. */
@Timeout(300)
class StreamingTest {
  @TempDir Path folder;

  private Process process;

  @AfterEach
  void endProcess() {
    if (process != null) {
      process.destroyForcibly();
    }
  }

  @Test
  void twitterListsItsThirteenMillionTrianglesIn256Megabytes() throws Exception {
    Path twitter = Shared.path("graphs/twitter_combined.txt.xz");
    process = Run.process(List.of("-Xmx256m"), "list", twitter, "--quiet").start();
    assertThat(countLines(process.getInputStream())).isEqualTo(1 + 13_082_506);
    assertEndsSilently();
  }

  @Test
  void reportOfEveryMeasureNeedsLessThanAByteForEachTriangle() throws Exception {
    // A clique of 800 has 85 million triangles; one more vertex on half of it is peeled first.
    StringBuilder edges = new StringBuilder();
    for (int u = 0; u <= 800; u++) {
      for (int v = 0; v < (u < 800 ? u : 400); v++) {
        edges.append(u).append(' ').append(v).append('\n');
      }
    }
    Path graph = Files.writeString(folder.resolve("clique.txt"), edges);
    Path page = folder.resolve("clique.html");
    process = Run.process(List.of("-Xmx64m"), "report", graph, "-o", page, "--threads", 2).start();
    assertEndsSilently();
    assertThat(Files.readString(page)).contains("85,093,400 triangles", "k = 800, 800 vertices");
  }

  @Test
  void closedPipeEndsTheListingSilently() throws Exception {
    process = Run.process(List.of(), "list", "rmat:14").start();
    assertThat(process.getInputStream().readNBytes(6)).asString().isEqualTo("a,b,c\n");
    process.getInputStream().close();
    assertEndsSilently();
  }

  @ParameterizedTest
  @ValueSource(strings = {"stats", "list", "vertices", "edges", "truss"})
  void failedWriteToStandardOutputEndsTheCommandWithExitOne(String command) {
    int[] writes = {0};
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            writes[0]++;
            throw new IOException("No space left on device");
          }
        };
    assertThat(Run.writingTo(full, "", command, "rmat:10").error(1))
        .contains("standard output")
        .containsIgnoringCase("space");
    assertThat(writes[0]).isEqualTo(1);
  }

  @Test
  void fileThatCannotGrowLeavesTheOlderOneIntact() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
    Path old = Files.writeString(folder.resolve("triangles.csv"), "old");
    ProcessBuilder builder = Run.process(List.of(), "list", "rmat:12", "-o", old);
    builder.command().addAll(0, List.of("/bin/sh", "-c", "ulimit -f 512 && exec \"$@\"", "sh"));
    process = builder.start();
    assertThat(standardError()).contains("cannot write " + old);
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(files()).containsExactly(old);
    assertThat(old).hasContent("old");
  }

  /** The JVM ends on SIGTERM just as on Ctrl-C, which a background job would ignore. */
  @Test
  void signalLeavesTheOlderFileIntact() throws Exception {
    Path old = Files.writeString(folder.resolve("triangles.csv"), "old");
    ProcessBuilder builder = Run.process(List.of(), "list", "rmat:16", "-o", old);
    process = builder.redirectError(Redirect.DISCARD).start();
    while (files().size() == 1 && process.isAlive()) {
      Thread.sleep(2);
    }
    process.destroy();
    assertThat(process.waitFor()).isEqualTo(128 + 15);
    assertThat(files()).containsExactly(old);
    assertThat(old).hasContent("old");
  }

  @Test
  void signalTakesTheBarOffTheScreen() throws Exception {
    Path screen = folder.resolve("screen");
    List<String> terminal = List.of("-Dtricover.terminal=true");
    process =
        Run.process(terminal, "count", "rmat:14", "--algorithm", "triples")
            .redirectError(screen.toFile())
            .start();
    while (!Files.readString(screen).contains("%") && process.isAlive()) {
      Thread.sleep(20);
    }
    process.destroy();
    assertThat(process.waitFor()).isEqualTo(128 + 15);
    assertThat(screen).content().contains("%").endsWith("\r\033[K");
  }

  private void assertEndsSilently() throws IOException, InterruptedException {
    assertThat(standardError()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  private String standardError() throws IOException {
    return new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private static long countLines(InputStream in) throws IOException {
    long lines = 0;
    byte[] buffer = new byte[1 << 16];
    for (int length; (length = in.read(buffer)) > 0; ) {
      for (int i = 0; i < length; i++) {
        lines += buffer[i] == '\n' ? 1 : 0;
      }
    }
    return lines;
  }
}
