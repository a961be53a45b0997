package dev.tricover.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DraftCleanupTest {
  @TempDir Path folder;

  @Test
  @Timeout(120)
  @EnabledOnOs(OS.LINUX)
  void aPartFileStaysWhileItsOwnerLivesAndGoesOnceThatIsKilled() throws Exception {
    // Compressing the triangles of this graph takes minutes.
    Process owner =
        Run.process(List.of(), "list", "rmat:17", "-o", folder.resolve("all.csv.gz")).start();
    Path part;
    try {
      while (begunFile().isEmpty() && owner.isAlive()) {
        Thread.sleep(20);
      }
      part = begunFile().orElseThrow();
      assertThat(nextRun()).isEmpty();
      assertThat(part).exists();
    } finally {
      owner.destroyForcibly().waitFor();
    }
    assertThat(nextRun()).contains("removed", part.getFileName().toString());
    assertThat(folder.toFile().list()).containsExactly("count.txt");
  }

  @Test
  void aPartFileFromElsewhereIsNamedAndKept() throws IOException {
    Path foreign = Files.writeString(folder.resolve(".tricover-12ab-34cd.part"), "12345");
    Path older = Files.writeString(folder.resolve(".tricover-56ef.part"), "1");
    Path unrelated = Files.writeString(folder.resolve(".tricover-notes.part"), "1");
    assertThat(nextRun())
        .contains(foreign + " (5 bytes)", older.toString())
        .doesNotContain("removed", "notes.part");
    assertThat(List.of(foreign, older, unrelated)).allMatch(Files::exists);
  }

  private String nextRun() {
    Run run = Run.of("count", "rmat:6", "-o", folder.resolve("count.txt"));
    assertThat(run.output()).isEmpty();
    return run.err();
  }

  private Optional<Path> begunFile() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toFile().length() > 0).findFirst();
    }
  }
}
