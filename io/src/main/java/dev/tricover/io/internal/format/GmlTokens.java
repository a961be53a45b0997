package dev.tricover.io.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.source.Input;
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

  private final Input in;
  private final byte[] buffer = new byte[1 << 16];
  private int at;
  private int end;
  private byte[] token = new byte[64];
  private int length;
  private long line = 1;
  private int previous;

  GmlTokens(Input in) {
    this.in = in;
  }

  long line() {
    return line;
  }

  /** Returns the last word or string, with a character for each of its bytes. */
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
    while ((c = peek()) > ' ' && c != '[' && c != ']' && c != '"') {
      append(take());
    }
    return Kind.WORD;
  }

  private int takeAfterSpace() throws IOException {
    for (boolean comment = false; ; ) {
      int c = take();
      comment = c == '#' || (comment && c != '\n' && c != '\r');
      if (c < 0 || (!comment && (c > ' ' || c == 0))) {
        return c;
      }
    }
  }

  private void readString() throws IOException, BadRow {
    long start = line;
    for (int c = take(); c != '"'; c = take()) {
      if (c < 0) {
        line = start;
        throw new BadRow("a string opens here and never closes, so the file is cut short.");
      }
      append(c);
    }
  }

  private void append(int c) throws BadRow {
    if (length == Limits.ROW_BYTES) {
      throw new BadRow(
          "a value is longer than the limit of " + Limits.size(Limits.ROW_BYTES) + ".");
    } else if (length == token.length) {
      token = Arrays.copyOf(token, 2 * length);
    }
    token[length++] = (byte) c;
  }

  private int peek() throws IOException {
    if (at == end) {
      at = 0;
      end = in.readNBytes(buffer, 0, buffer.length);
    }
    return at == end ? -1 : buffer[at] & 0xff;
  }

  private int take() throws IOException {
    int c = peek();
    at += c < 0 ? 0 : 1;
    line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
    previous = c;
    return c;
  }
}
