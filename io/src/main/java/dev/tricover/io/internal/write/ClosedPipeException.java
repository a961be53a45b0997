package dev.tricover.io.internal.write;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** The reader of the output has gone, as {@code head} does. The command ends silently. */
public final class ClosedPipeException extends IOException {
  private static final long serialVersionUID = 1;

  ClosedPipeException(IOException cause) {
    super(cause.getMessage(), cause);
  }

  /** Java gives no error number, only the system's text for it, in the user's language. */
  static boolean explains(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    return message.contains("Broken pipe")
        || message.startsWith("The pipe ")
        || message.equals(localMessage());
  }

  private static String localMessage() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return "";
    } catch (IOException expected) {
      return String.valueOf(expected.getMessage());
    }
  }
}
