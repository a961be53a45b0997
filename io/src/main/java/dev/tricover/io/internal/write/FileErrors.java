package dev.tricover.io.internal.write;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Words for the file system's failures, whose own messages are often just a path. */
public final class FileErrors {
  private FileErrors() {}

  /** Returns the cause alone, without the file's name. */
  public static String reason(IOException e) {
    String given = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    if (given != null) {
      return given;
    } else if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    return e instanceof AccessDeniedException ? "permission denied" : e.getClass().getSimpleName();
  }
}
