package dev.tricover.io.internal.text;

import dev.tricover.io.internal.message.Messages;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How the rows of a text are split into fields.
 *
 * @param separator one or more characters of ASCII; {@link #BLANKS} is any run of spaces and tabs
 * @param comments the characters that may begin a comment
 * @param tuples whether a field in round brackets is one field, separators and all
 * @param wrapped whether brackets round a row, and a comma or semicolon after it, are left out
 */
public record Dialect(String separator, String comments, boolean tuples, boolean wrapped)
    implements Serializable {
  public static final String BLANKS = " ";

  /** The dialect of every format that has a specification. */
  public static final Dialect SPACED = new Dialect(BLANKS, "#%", false, false);

  /** What stands for the dialect of rows that are stored in cells. */
  public static final Dialect CELLS = new Dialect(",", "", false, false);

  public boolean isSpaced() {
    return separator.equals(BLANKS);
  }

  /** Returns whether the separator is one character, and brackets have no special meaning. */
  public boolean isSimple() {
    return separator.length() == 1 && !tuples && !wrapped;
  }

  public boolean isMark(int c) {
    return comments.indexOf(c) >= 0;
  }

  public Dialect withSeparator(String other) {
    return new Dialect(other, comments, tuples, wrapped);
  }

  /** Returns this dialect with the user's marks of comments, if there are any. */
  public Dialect withComments(@Nullable String given) {
    return given == null ? this : new Dialect(separator, given, tuples, wrapped);
  }

  /** Returns what a message calls the separator. */
  public String describeSeparator() {
    return switch (separator) {
      case BLANKS -> "spaces";
      case "\t" -> "tabs";
      case "," -> "commas";
      case ";" -> "semicolons";
      default -> Messages.quote(separator);
    };
  }
}
