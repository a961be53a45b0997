package dev.tricover.io.internal.message;

import dev.tricover.io.Diagnostic.Kind;
import java.util.List;

/** Builds the sentences of refusals and notes. */
public final class Messages {
  private static final int QUOTED_LENGTH = 60;

  private Messages() {}

  /** Returns the refusal of a whole file; {@code cause} ends with its own full stop. */
  public static Refusal refusal(String file, String cause) {
    return refusal(file, 0, cause);
  }

  /** Returns the refusal of a file because of one line, counted from 1. */
  public static Refusal refusal(String file, long line, String cause) {
    return new Refusal(new Finding(Kind.ERROR, file, line, cause));
  }

  /** Returns the input's own text in quotes: short, and harmless to a terminal. */
  public static String quote(String text) {
    return '"' + printable(text, QUOTED_LENGTH) + '"';
  }

  /** Returns at most {@code length} characters of the text, without its control characters. */
  public static String printable(String text, int length) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), length); i++) {
      char c = text.charAt(i);
      shown.append(Character.isWhitespace(c) ? ' ' : Character.isISOControl(c) ? '?' : c);
    }
    return text.length() > length ? shown + "..." : shown.toString();
  }

  /** Returns the names of columns, as a short list. */
  public static String listed(List<String> names) {
    return printable(String.join(", ", names), 4 * QUOTED_LENGTH);
  }

  /** Returns what a library said of a failure, to stand in brackets. */
  public static String detail(Exception failure) {
    String message = failure.getMessage();
    return message == null ? "no further detail" : printable(message.strip(), 3 * QUOTED_LENGTH);
  }

  /**
   * Returns in brackets the cause that Tricover's own checks gave for damage. Returns nothing for a
   * library's message, which would mean nothing to a user.
   */
  public static String ownDetail(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      StackTraceElement[] trace = cause.getStackTrace();
      if (cause.getCause() == null
          && !(cause instanceof RuntimeException)
          && trace.length > 0
          && trace[0].getClassName().startsWith("dev.tricover.")) {
        return " (" + printable(String.valueOf(cause.getMessage()), 3 * QUOTED_LENGTH) + ")";
      }
    }
    return "";
  }

  /** Returns "1 row" or "2 rows". */
  public static String count(long number, String noun) {
    return count(number, noun, noun + "s");
  }

  public static String count(long number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }
}
