package dev.tricover.io.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Where a result goes, such as an {@link OutputFile}. */
public interface Destination {
  /** Writes a whole result. */
  @FunctionalInterface
  interface Body {
    /** Writes to {@code out}, which is buffered, and which the destination flushes and closes. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Runs {@code body}. A failure's message names the destination and the cause. */
  void write(Body body) throws IOException;

  /** Writes {@code text} as the whole result, in UTF-8. */
  default void write(String text) throws IOException {
    write(out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }
}
