package dev.tricover.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ConsoleTest {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private final ByteArrayOutputStream log = new ByteArrayOutputStream();

  @Test
  @Timeout(60)
  void aLongStageDrawsABarOnATerminalOnlyAndANoteReplacesIt() throws InterruptedException {
    Console redirected = console(log, false);
    Console terminal = console(screen, true);
    while (!screen.toString(UTF_8).contains("50%")) {
      redirected.progress().onProgress("Counting", 1, 2);
      terminal.progress().onProgress("Counting", 1, 2);
      Thread.sleep(20);
    }
    terminal.note("done");
    assertThat(screen.toString(UTF_8))
        .startsWith("\r\033[?7lCounting")
        .containsPattern("\r\033\\[Knote: done\\R$");
    assertThat(log.size()).isZero();
  }

  @Test
  void aNameCannotSteerTheTerminal() {
    console(screen, true).error("no vertex 'a\u001b[2J\nb'");
    assertThat(screen.toString(UTF_8).strip()).isEqualTo("tricover: no vertex 'a\\x1b[2J\\x0ab'");
  }

  private static Console console(OutputStream err, boolean terminal) {
    return new Console(
        InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, terminal);
  }
}
