package dev.tricover.io.internal.source;

import dev.tricover.io.internal.message.Messages;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** The system could not give the bytes of an input, which says nothing about its content. */
public final class UnreadableException extends IOException {
  private static final long serialVersionUID = 1L;

  private final String name;

  public UnreadableException(String name, IOException cause) {
    super(name + ": " + reason(cause), cause);
    this.name = name;
  }

  private UnreadableException(Throwable cause, String message) {
    super(message, cause);
    this.name = "";
  }

  /** Returns a failure of this machine and not of an input. The message is used as it is. */
  static UnreadableException ofMachine(String message, Throwable cause) {
    return new UnreadableException(cause, message);
  }

  /** Returns this failure, with the same message, as one of the JDK's own types. */
  public IOException published() {
    IOException failure = new IOException(getMessage());
    if (!name.isEmpty() && getCause() instanceof NoSuchFileException cause) {
      failure = new NoSuchFileException(name, null, reason(cause));
    } else if (!name.isEmpty() && getCause() instanceof AccessDeniedException cause) {
      failure = new AccessDeniedException(name, null, reason(cause));
    }
    failure.initCause(getCause());
    return failure;
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such file or folder.";
    } else if (cause instanceof AccessDeniedException) {
      return "permission to read it is denied.";
    } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      return "it cannot be read (" + failure.getReason() + ").";
    }
    return "it cannot be read (" + Messages.detail(cause) + ").";
  }
}
