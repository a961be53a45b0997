package dev.tricover.cli;

import dev.tricover.cli.command.CountCommand;
import dev.tricover.cli.console.Console;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.invocation.Inputs;
import dev.tricover.cli.invocation.Subcommand;
import java.io.IOException;
import java.util.List;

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
      command = isPlainCount(args) ? plainCount(args) : Parser.parse(args, console);
      if (command != null) {
        command.runOn(console);
      }
      return 0;
    } catch (IOException | RuntimeException | Error e) {
      return Failures.report(e, command != null && command.debug(), console);
    } finally {
      console.progress().stop();
    }
  }

  /** Setting up the parser takes longer than counting a small graph, and these need none of it. */
  private static boolean isPlainCount(List<String> args) {
    for (String arg : args) {
      if (arg.startsWith("-") && !arg.equals(Inputs.STANDARD_INPUT)) {
        return false;
      }
    }
    return args.size() > 1 && args.get(0).equals("count");
  }

  private static Subcommand plainCount(List<String> args) {
    GraphCommand count = new CountCommand();
    count.setInputs(args.subList(1, args.size()));
    return count;
  }
}
