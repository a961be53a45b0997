package dev.tricover.cli;

/** The command line is wrong: exit 2. The message is a whole sentence for the user. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }
}
