package dev.tricover.io.internal.dot;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.text.ByteCursor;
import dev.tricover.io.internal.text.Numerals;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Set;

/** Splits DOT into tokens, and skips comments. Ids are not decoded: each char is one byte. */
final class DotTokens {
  // The kinds of token. A sign such as '{' is its own kind.
  static final int END = -1;
  static final int ID = -2;
  static final int KEYWORD = -3;

  /** An edge's operator, whose text is "--" or "->". */
  static final int EDGE = -4;

  private static final Set<String> KEYWORDS =
      Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");

  private final ByteCursor in;
  private final StringBuilder token = new StringBuilder();
  private int kind = END;
  private String text = "";
  private long line = 1;

  DotTokens(InputStream text) {
    this.in = new ByteCursor(text);
  }

  int kind() {
    return kind;
  }

  /** Returns the current token; a keyword in lower case. */
  String text() {
    return text;
  }

  /** Returns the line on which the current token starts. */
  long line() {
    return line;
  }

  void advance() throws IOException, BadRow {
    skipSpace();
    line = in.line();
    token.setLength(0);
    int c = in.take();
    kind = ID;
    if (c == '"' || c == '<') {
      strings(c);
    } else if (c == '-' && (in.peek() == '-' || in.peek() == '>')) {
      kind = EDGE;
      token.append('-').append((char) in.take());
    } else if (isLetter(c) || isDigit(c) || c == '-' || c == '.') {
      word(c);
      return;
    } else {
      kind = c;
      token.append(c < 0 ? "" : Character.toString(c));
    }
    text = token.toString();
  }

  private void word(int first) throws IOException, BadRow {
    append(first);
    while (isLetter(in.peek()) || isDigit(in.peek()) || in.peek() == '.') {
      append(in.take());
    }
    text = token.toString();
    // Graphviz would split 1a and a.b in two, which nobody means.
    if (isLetter(first) ? text.indexOf('.') >= 0 : !isNumeral(text)) {
      throw new BadRow(
          "the name " + Messages.quote(text) + " needs double quotes round it in DOT.");
    } else if (isLetter(first) && KEYWORDS.contains(text.toLowerCase(Locale.ROOT))) {
      kind = KEYWORD;
      text = text.toLowerCase(Locale.ROOT);
    }
  }

  /** Reads a string, and any that a + joins to it. */
  private void strings(int first) throws IOException, BadRow {
    for (int open = first; ; open = in.take()) {
      if (open == '"') {
        quoted();
      } else if (open == '<') {
        html();
      } else {
        throw new BadRow("a + must stand between two strings.");
      }
      skipSpace();
      if (in.peek() != '+') {
        return;
      }
      in.take();
      skipSpace();
    }
  }

  private void quoted() throws IOException, BadRow {
    for (int c = inside(); c != '"'; c = inside()) {
      int escaped = c == '\\' ? inside() : -1;
      if (escaped == '\r' && in.peek() == '\n') {
        in.take();
      } else if (escaped == '"') {
        append('"');
      } else if (escaped != '\n') {
        append(c);
        if (escaped >= 0) {
          append(escaped);
        }
      }
    }
  }

  private void html() throws IOException, BadRow {
    int depth = 1;
    for (int c = inside(); c != '>' || depth > 1; c = inside()) {
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
      append(c);
    }
  }

  private void skipSpace() throws IOException, BadRow {
    for (int c = in.peek(); c == '#' || c == '/' || (c > 0 && c <= ' '); c = in.peek()) {
      in.take();
      if (c == '#' || (c == '/' && in.peek() == '/')) {
        while (in.peek() >= 0 && in.peek() != '\n' && in.peek() != '\r') {
          in.take();
        }
      } else if (c == '/') {
        line = in.line();
        if (in.take() != '*') {
          throw new BadRow("a name with a / needs double quotes round it in DOT.");
        }
        while (inside() != '*' || in.peek() != '/') {
          // Within the comment.
        }
        in.take();
      }
    }
  }

  private int inside() throws IOException, BadRow {
    int c = in.take();
    if (c < 0) {
      throw new BadRow(
          "a string or a comment opens here and never closes, so the file is cut short.");
    }
    return c;
  }

  private void append(int c) throws BadRow {
    if (token.length() == Limits.ROW_BYTES) {
      throw BadRow.tooLarge("a value");
    }
    token.append((char) c);
  }

  private static boolean isNumeral(String word) {
    return Numerals.isNumber(word) && word.chars().noneMatch(DotTokens::isLetter);
  }

  private static boolean isLetter(int c) {
    return c == '_' || c > 127 || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
