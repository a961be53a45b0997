package dev.tricover.io.internal.text;

import java.io.IOException;
import java.io.InputStream;

/** Steps through the bytes of a text, and counts its lines. */
public final class ByteCursor {
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int at;
  private int end;
  private long line = 1;
  private int previous;

  public ByteCursor(InputStream in) {
    this.in = in;
  }

  /** Returns the line of the next byte, from 1. */
  public long line() {
    return line;
  }

  /** Returns the next byte, or -1 at the end. */
  public int peek() throws IOException {
    if (at == end) {
      at = 0;
      end = in.readNBytes(buffer, 0, buffer.length);
    }
    return at == end ? -1 : buffer[at] & 0xff;
  }

  /** As {@link #peek}, and moves past the byte. */
  public int take() throws IOException {
    int c = peek();
    at += c < 0 ? 0 : 1;
    line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
    previous = c;
    return c;
  }
}
