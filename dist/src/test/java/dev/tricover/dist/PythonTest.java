package dev.tricover.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.testing.Shared;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Runs the Python package's tests on the jars that were just built. */
@DisabledOnOs(OS.WINDOWS)
class PythonTest {
  @Test
  void thePackagePassesItsTests() throws Exception {
    Shared.require(hasPython(), "Python 3.11 or later, with venv,");
    ProcessBuilder tests =
        new ProcessBuilder("sh", Shared.projectRoot().resolve("python/test").toString())
            .redirectErrorStream(true);
    tests.environment().put("TRICOVER_JARS_BUILT", "1");
    if (Boolean.getBoolean("tricover.record")) {
      tests.environment().put("TRICOVER_RECORD", "1");
    }
    Process process = tests.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    output
        .lines()
        .filter(line -> line.matches("served: .*|\\d+ passed.*"))
        .forEach(System.out::println);
  }

  private static boolean hasPython() throws InterruptedException {
    String check = "import ensurepip, sys; sys.exit(sys.version_info < (3, 11))";
    try {
      return new ProcessBuilder("python3", "-c", check).start().waitFor() == 0;
    } catch (IOException absent) {
      return false;
    }
  }
}
