package dev.tricover.front.internal.option;

import picocli.CommandLine.Option;

/** {@code --json}, of every command that prints a summary. */
public final class JsonOption {
  public static final String NAME = "--json";

  @Option(names = NAME, order = 90, description = "Print the summary as one JSON object.")
  private boolean given;

  public boolean given() {
    return given;
  }

  /** Sets the option in place of the parser. */
  public void set() {
    given = true;
  }
}
