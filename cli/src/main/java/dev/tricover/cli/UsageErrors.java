package dev.tricover.cli;

import dev.tricover.cli.output.FileEnding;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with a command line, and what was probably meant. */
public final class UsageErrors {
  private UsageErrors() {}

  /** Returns the error for a value that is none of {@code choices}; {@code what} names its kind. */
  public static UsageException unknown(String what, String typed, List<String> choices) {
    return new UsageException(
        "unknown "
            + what
            + " '"
            + typed
            + "'."
            + Suggestions.didYouMean(typed, choices)
            + " Choose from "
            + String.join(", ", choices)
            + ".");
  }

  /** Returns the error for an output file whose name promises what the command does not write. */
  public static UsageException notWritten(FileEnding ending) {
    return new UsageException(
        "this command does not write ."
            + ending.format()
            + ". Its --help says what it writes; add .gz to compress that.");
  }

  static UsageException unknownCommand(String typed) {
    if (Inputs.isGenerated(typed) || new File(typed).isFile()) {
      return new UsageException("name a command first, as in 'tricover count " + typed + "'.");
    }
    return unknown("command", typed, Commands.NAMES);
  }

  static UsageException explain(ParameterException e) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    if (e.getCause() instanceof UsageException own) {
      return own;
    } else if (e.getArgSpec() instanceof OptionSpec option
        && option.auxiliaryTypes()[0].isEnum()
        && e.getValue() != null) {
      Object[] values = option.auxiliaryTypes()[0].getEnumConstants();
      return unknown(option.longestName(), e.getValue(), lowerCase(values));
    }
    String problem;
    if (e instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      String typed = unmatched.getUnmatched().get(0).split("=", 2)[0];
      TreeSet<String> options = new TreeSet<>(command.optionsMap().keySet());
      options.addAll(command.negatedOptionsMap().keySet());
      String hint = Suggestions.didYouMean(typed, options);
      boolean beforeCommand = hint.isEmpty() && command.parent() == null;
      problem =
          "unknown option '"
              + typed
              + "'."
              + (beforeCommand ? " Options follow the command." : hint);
    } else {
      String message = String.valueOf(e.getMessage()).replaceFirst("^Error: ", "");
      message = message.replaceFirst("is not (an int|a long)$", "is not a whole number in range");
      problem = Character.toLowerCase(message.charAt(0)) + message.substring(1) + ".";
    }
    return new UsageException(problem + " See '" + command.qualifiedName() + " --help'.");
  }

  static List<String> lowerCase(Object[] values) {
    List<String> names = new ArrayList<>();
    for (Object value : values) {
      names.add(value.toString().toLowerCase(Locale.ROOT));
    }
    return names;
  }
}
