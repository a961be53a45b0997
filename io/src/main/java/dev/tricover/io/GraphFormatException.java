package dev.tricover.io;

import java.io.IOException;

/**
 * The input is damaged, ambiguous or not a graph. The message is meant for the user: it gives the
 * file, the line where there is one, the cause, and the method that settles an ambiguity.
 */
public final class GraphFormatException extends IOException {
  private static final long serialVersionUID = 1L;

  /** The error as a value. */
  private final Diagnostic diagnostic;

  /** Creates an exception whose message is a whole sentence for the user. It names no file. */
  public GraphFormatException(String message) {
    this(new Diagnostic(Diagnostic.Kind.ERROR, "", 0, message));
  }

  GraphFormatException(Diagnostic diagnostic) {
    super(diagnostic.message());
    this.diagnostic = diagnostic;
  }

  /** Returns the error, with its file and line. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
