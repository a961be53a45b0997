package dev.tricover.io.internal.gml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.text.ByteCursor;
import java.io.IOException;
import java.util.Arrays;

/** Splits GML into words, strings and brackets, and passes over comments. */
final class GmlTokens {
  enum Kind {
    WORD,
    STRING,
    OPEN,
    CLOSE,
    END
  }

  private final ByteCursor in;
  private byte[] token = new byte[64];
  private int length;

  /** The line of a string that never closes, or 0. */
  private long unclosed;

  GmlTokens(Input in) {
    this.in = new ByteCursor(in);
  }

  long line() {
    return unclosed > 0 ? unclosed : in.line();
  }

  /** Returns the last word or string, not decoded: each char is one byte. */
  String bytes() {
    return new String(token, 0, length, ISO_8859_1);
  }

  Kind next() throws IOException, BadRow {
    length = 0;
    int c = takeAfterSpace();
    if (c < 0 || c == '[' || c == ']') {
      return c < 0 ? Kind.END : c == '[' ? Kind.OPEN : Kind.CLOSE;
    } else if (c == '"') {
      readString();
      return Kind.STRING;
    }
    append(c);
    while ((c = in.peek()) > ' ' && c != '[' && c != ']' && c != '"') {
      append(in.take());
    }
    return Kind.WORD;
  }

  private int takeAfterSpace() throws IOException {
    for (boolean comment = false; ; ) {
      int c = in.take();
      comment = c == '#' || (comment && c != '\n' && c != '\r');
      if (c < 0 || (!comment && (c > ' ' || c == 0))) {
        return c;
      }
    }
  }

  private void readString() throws IOException, BadRow {
    long start = in.line();
    for (int c = in.take(); c != '"'; c = in.take()) {
      if (c < 0) {
        unclosed = start;
        throw new BadRow("a string opens here and never closes, so the file is cut short.");
      }
      append(c);
    }
  }

  private void append(int c) throws BadRow {
    if (length == Limits.ROW_BYTES) {
      throw BadRow.tooLarge("a value");
    } else if (length == token.length) {
      token = Arrays.copyOf(token, 2 * length);
    }
    token[length++] = (byte) c;
  }
}
