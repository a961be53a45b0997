package dev.tricover.cli;

import dev.tricover.cli.console.Console;
import dev.tricover.cli.invocation.Subcommand;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entry point of the {@code tricover} command. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(run(List.of(args), Console.system()));
  }

  /** Runs one command line, and returns its exit code. */
  public static int run(List<String> args, Console console) {
    Subcommand command = null;
    try {
      command = parse(args, console);
      if (command != null) {
        command.runOn(console);
      }
      return 0;
    } catch (IOException | RuntimeException | Error e) {
      return Failures.report(e, command, console);
    } finally {
      console.progress().stop();
    }
  }

  private static @Nullable Subcommand parse(List<String> args, Console console) throws IOException {
    Subcommand count = CountShortcut.parse(args);
    return count != null ? count : Parser.parse(args, console);
  }
}
