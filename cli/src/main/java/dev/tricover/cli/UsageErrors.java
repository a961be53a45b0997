package dev.tricover.cli;

import dev.tricover.analysis.failure.Suggestions;
import dev.tricover.analysis.failure.UsageException;
import dev.tricover.analysis.input.Inputs;
import java.io.File;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with a command line, and what was probably meant. */
final class UsageErrors {
  private UsageErrors() {}

  static UsageException unknownCommand(String typed) {
    if (Inputs.isGenerated(typed) || new File(typed).isFile()) {
      return new UsageException("name a command first, as in 'tricover count " + typed + "'.");
    } else if (typed.equals("version")) {
      return new UsageException("unknown command 'version'. Did you mean '--version'?");
    }
    return UsageException.unknown("command", typed, Commands.NAMES);
  }

  static UsageException explain(ParameterException e) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    if (e.getCause() instanceof UsageException own) {
      return own;
    } else if (e.getArgSpec() instanceof OptionSpec option
        && option.auxiliaryTypes()[0].isEnum()
        && e.getValue() != null) {
      return unknownValue(option, e.getValue());
    }
    return new UsageException(problem(e) + " See '" + command.qualifiedName() + " --help'.");
  }

  private static UsageException unknownValue(OptionSpec option, String typed) {
    if (option.longestName().equals("--format") && typed.matches("(?i)csv|tsv|txt|jsonl?")) {
      return new UsageException(
          "--format names the input's format, where 'edgelist' is any table of edges, CSV and TSV"
              + " too. For a table that Tricover writes, use --output-format.");
    }
    Object[] values = option.auxiliaryTypes()[0].getEnumConstants();
    return UsageException.unknown(option.longestName(), typed, Suggestions.lowerCase(values));
  }

  private static String problem(ParameterException e) {
    // A stray word is the likelier fault, even where the parser first misses something else.
    List<String> stray =
        e instanceof UnmatchedArgumentException unmatched
            ? unmatched.getUnmatched()
            : e.getCommandLine().getUnmatchedArguments();
    if (!stray.isEmpty()) {
      return stray.get(0).startsWith("-")
          ? unknownOption(stray.get(0).split("=", 2)[0], e.getCommandLine().getCommandSpec())
          : "unexpected argument '" + stray.get(0) + "'.";
    }
    String message =
        String.valueOf(e.getMessage())
            .replaceFirst("^Error: ", "")
            .replaceFirst("is not (an int|a long)$", "is not a whole number in range")
            .replaceFirst("is not a double$", "is not a number");
    return Character.toLowerCase(message.charAt(0)) + message.substring(1) + ".";
  }

  private static String unknownOption(String typed, CommandSpec command) {
    Set<String> options = optionsOf(command);
    if (options.contains(typed)) {
      return typed + " takes no value.";
    }
    String hint;
    if (command.subcommands().values().stream()
        .anyMatch(each -> optionsOf(each.getCommandSpec()).contains(typed))) {
      hint = " Options follow the command.";
    } else if (typed.equals("--json") && options.contains("--output-format")) {
      hint = " For a table, use --output-format jsonl or json.";
    } else if (typed.equals("--output-format") && options.contains("--json")) {
      hint = " For a summary, use --json.";
    } else if (new File(typed).isFile()) {
      hint = " For the file, write ./" + typed + ".";
    } else if (List.of("--directed", "--weight", "--merge", "--clustering", "--temp")
        .contains(typed)) {
      hint = " These commands take it: " + String.join(", ", commandsWith(typed)) + ".";
    } else {
      // A short option gets no hint, since each is one edit from every other.
      hint = typed.length() > 2 ? Suggestions.didYouMean(typed, options) : "";
    }
    return "unknown option '" + typed + "'." + hint;
  }

  private static List<String> commandsWith(String option) {
    return Commands.all().getSubcommands().values().stream()
        .map(each -> each.getCommandSpec())
        .filter(command -> optionsOf(command).contains(option))
        .map(CommandSpec::name)
        .toList();
  }

  private static Set<String> optionsOf(CommandSpec command) {
    Set<String> options = new TreeSet<>(command.optionsMap().keySet());
    options.addAll(command.negatedOptionsMap().keySet());
    return options;
  }
}
