package dev.tricover.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the product to the records under {@code api/}: what a release offered, every later one
 * offers. With {@code -Dtricover.record} it adds what is new to them; it never removes a line.
 */
class CompatibilityTest {
  @ParameterizedTest
  @ValueSource(strings = {"core", "io", "jgrapht", "spark"})
  void theLibraryKeepsItsApi(String module) throws Exception {
    assertRecorded(
        module + ".txt", JavaSurface.of(Shared.projectRoot().resolve(module + "/target/classes")));
  }

  @Test
  void theCommandLineKeepsItsOptionsColumnsAndKeys(@TempDir Path folder) throws IOException {
    assertRecorded("command-line.txt", CommandSurface.of(folder));
  }

  private static void assertRecorded(String name, SortedSet<String> offered) throws IOException {
    Path file = Shared.projectRoot().resolve("api").resolve(name);
    SortedSet<String> recorded = new TreeSet<>(Files.readAllLines(file));
    if (Boolean.getBoolean("tricover.record")) {
      recorded.addAll(offered);
      Files.writeString(file, String.join("\n", recorded) + "\n");
    }
    assertThat(recorded.stream().filter(line -> !offered.contains(line)))
        .as("released, and now gone or changed: this breaks users' programs")
        .isEmpty();
    assertThat(offered.stream().filter(line -> !recorded.contains(line)))
        .as("new, and for good once released: hide it, or record it with -Dtricover.record")
        .isEmpty();
  }
}
