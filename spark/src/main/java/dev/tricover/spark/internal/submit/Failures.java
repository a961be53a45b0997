package dev.tricover.spark.internal.submit;

import java.io.IOException;

/** Finds the sentence for the user inside Spark's layers of exceptions. */
final class Failures {
  private Failures() {}

  static String sentence(Throwable failure) {
    if (failure instanceof IOException) {
      return String.valueOf(failure.getMessage());
    } else if (failure.getCause() instanceof IOException inTask) {
      return String.valueOf(inTask.getMessage());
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
    String cause = String.valueOf(root.getMessage()).lines().findFirst().orElse("");
    return "Spark failed: "
        + (root.getMessage() == null ? root.toString() : cause.replaceFirst("\\.$", ""))
        + ". Run again with --debug for a stack trace.";
  }
}
