package dev.tricover.front.internal.option;

import picocli.CommandLine.Option;

/** The options that every command takes: how much it says beside its result. */
public final class Verbosity {
  public static final String QUIET = "--quiet";
  public static final String SHORT_QUIET = "-q";

  @Option(
      names = {SHORT_QUIET, QUIET},
      order = 1000,
      description = "Print no notes, warnings or progress.")
  private boolean quiet;

  @Option(names = "--debug", order = 1001, description = "Print a stack trace with an error.")
  private boolean debug;

  @Option(
      names = {"-h", "--help"},
      order = 1002,
      usageHelp = true,
      description = "Show this help.")
  private boolean help;

  public boolean quiet() {
    return quiet;
  }

  public boolean debug() {
    return debug;
  }

  public boolean help() {
    return help;
  }

  /** Sets {@code --quiet} in place of the parser. */
  public void setQuiet() {
    quiet = true;
  }
}
