package dev.tricover.io.internal.source;

import dev.tricover.io.internal.message.Messages;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** The system could not give the bytes of an input, which says nothing about its content. */
public final class UnreadableException extends IOException {
  private static final long serialVersionUID = 1L;

  public UnreadableException(String name, IOException cause) {
    super(name + ": " + reason(cause), cause);
  }

  /** Takes whole sentences about a fault of this machine. */
  UnreadableException(String message, Throwable cause) {
    super(message, cause);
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
