package dev.tricover.front.internal.child;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Optional;

/** One line from the JVM that runs Spark, told apart from whatever else that JVM prints. */
public record Message(Kind kind, String text) {
  /** What the text is. */
  public enum Kind {
    NOTE,
    WARNING,
    /** A sentence that says why the count failed. */
    FAILURE,
    /** A key of {@code count --json}, a space and a number. */
    FIGURE,
    /** No text: all figures have been sent. */
    DONE
  }

  public String line() {
    return prefix(kind) + URLEncoder.encode(text, UTF_8);
  }

  /** Returns the message of a line, if it is one. */
  public static Optional<Message> parse(String line) {
    for (Kind kind : Kind.values()) {
      if (line.startsWith(prefix(kind))) {
        String text = URLDecoder.decode(line.substring(prefix(kind).length()), UTF_8);
        return Optional.of(new Message(kind, text));
      }
    }
    return Optional.empty();
  }

  private static String prefix(Kind kind) {
    return "tricover:" + kind + ":";
  }
}
