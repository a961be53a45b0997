package dev.tricover.io;

import java.io.IOException;

/**
 * The input is damaged, ambiguous or not a graph. The message is meant for the user: it gives the
 * file, the line where there is one, the cause, and the option that settles an ambiguity.
 */
public final class GraphFormatException extends IOException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message is a whole sentence for the user. */
  public GraphFormatException(String message) {
    super(message);
  }
}
