package dev.tricover.io.internal.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** A stream whose failures say what could not be written. Closing it leaves the target open. */
public final class NamedStream extends OutputStream {
  private static final int BUFFER_BYTES = 1 << 16;

  private final OutputStream target;
  private final String name;

  private NamedStream(OutputStream target, String name) {
    this.target = target;
    this.name = name;
  }

  /** Runs {@code body} on a buffer in front of {@code target}, and flushes it. */
  public static void write(OutputStream target, String name, Destination.Body body)
      throws IOException {
    OutputStream out = new BufferedOutputStream(new NamedStream(target, name), BUFFER_BYTES);
    body.writeTo(out);
    out.flush();
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      target.write(bytes, offset, length);
    } catch (IOException e) {
      throw ClosedPipeException.explains(e) ? new ClosedPipeException(e) : failure(name, e);
    }
  }

  static IOException failure(String name, IOException cause) {
    return new IOException("cannot write " + name + ": " + FileErrors.reason(cause) + ".", cause);
  }
}
