package dev.tricover.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tricover.cli.console.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One finished command line, run in this JVM. An argument may be any object, such as a path. */
public record Run(int exit, String out, String err) {
  public static Run of(Object... args) {
    return withInput("", args);
  }

  public static Run withInput(String stdin, Object... args) {
    return onTerminal(0, stdin, args);
  }

  /** Runs as if standard output were a terminal of so many columns; 0 is a pipe. */
  public static Run onTerminal(int columns, String stdin, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Run run = run(out, columns, stdin, args);
    return new Run(run.exit, out.toString(UTF_8), run.err);
  }

  /** Runs with this standard output, which may fail; {@link #out} is then empty. */
  public static Run writingTo(OutputStream out, String stdin, Object... args) {
    return run(out, 0, stdin, args);
  }

  private static Run run(OutputStream out, int columns, String stdin, Object... args) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(new ByteArrayInputStream(stdin.getBytes(UTF_8)), out, err, false);
    int exit = Main.run(words(args), console.withScreenWidth(columns));
    return new Run(exit, "", err.toString(UTF_8));
  }

  /** Describes the command line as a JVM of its own, for tests of signals, pipes and heap sizes. */
  public static ProcessBuilder process(List<String> jvmOptions, Object... args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // As the launcher does for small inputs.
    command.add("-XX:TieredStopAtLevel=1");
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(words(args));
    return new ProcessBuilder(command);
  }

  /** Returns standard output, after checking that the command succeeded. */
  public String output() {
    assertThat(exit).as(err).isZero();
    return out;
  }

  /** Returns standard output as JSON, after checking that the command succeeded. */
  public JsonNode json() {
    try {
      return new ObjectMapper().readTree(output());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns standard error, after checking for this exit code, no output and no stack trace. */
  public String error(int expectedExit) {
    assertThat(exit).as(err).isEqualTo(expectedExit);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("\tat ", "unexpected failure");
    return err;
  }

  private static List<String> words(Object... args) {
    return Arrays.stream(args).map(String::valueOf).toList();
  }
}
