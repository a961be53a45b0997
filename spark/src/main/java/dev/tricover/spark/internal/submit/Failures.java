package dev.tricover.spark.internal.submit;

import java.io.IOException;

/** Finds the sentence for the user inside Spark's layers of exceptions. */
final class Failures {
  private Failures() {}

  static String sentence(Throwable failure) {
    if (failure instanceof IOException && failure.getMessage() != null) {
      return failure.getMessage();
    } else if (failure.getCause() instanceof IOException inTask && inTask.getMessage() != null) {
      return inTask.getMessage();
    }
    Throwable root = failure;
    while (root.getCause() != null && !(root instanceof OutOfMemoryError)) {
      root = root.getCause();
    }
    if (root instanceof OutOfMemoryError) {
      return "out of memory. Ask for more --partitions, or give Spark more memory.";
    }
    if (root instanceof ArithmeticException) {
      return "one worker's share is too large for Java's arrays. Ask for more --partitions.";
    }
    // The message of a missing class or method is only its name.
    String message =
        root instanceof Error || root instanceof ClassNotFoundException || root.getMessage() == null
            ? root.toString()
            : root.getMessage();
    return "Spark failed: "
        + message.lines().findFirst().orElse("").replaceFirst("\\.$", "")
        + ". Run again with --debug for a stack trace.";
  }
}
