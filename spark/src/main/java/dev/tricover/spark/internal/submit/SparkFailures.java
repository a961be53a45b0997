package dev.tricover.spark.internal.submit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.regex.Pattern;

/** Finds the sentence for the user inside Spark's layers of exceptions. */
final class SparkFailures {
  private static final String MORE_MEMORY = "Ask for more --partitions, or give Spark more memory.";

  /** How Spark reports a JVM that it, or the system, has ended for lack of memory. */
  private static final Pattern ENDED =
      Pattern.compile("(?i)exit(ed with)? (code|status):? (52|137)\\b");

  private SparkFailures() {}

  static String sentence(Throwable failure) {
    if (failure instanceof IOException && failure.getMessage() != null) {
      return failure.getMessage();
    } else if (failure.getCause() instanceof UncheckedIOException inTask) {
      return sentence(Objects.requireNonNull(inTask.getCause()));
    } else if (failure.getCause() instanceof IOException inTask && inTask.getMessage() != null) {
      return inTask.getMessage();
    }
    Throwable root = failure;
    while (root.getCause() != null && !(root instanceof OutOfMemoryError)) {
      root = root.getCause();
    }
    if (root instanceof OutOfMemoryError) {
      return "out of memory. " + MORE_MEMORY;
    }
    String said = String.valueOf(root.getMessage());
    if (ENDED.matcher(said).find()) {
      return "a JVM of Spark's was ended, as happens when memory runs out. " + MORE_MEMORY;
    }
    if (said.contains("SparkContext was shut down")) {
      return "Spark was stopped early, by a signal, by the cluster or for lack of memory. If it was"
          + " memory, ask for more --partitions, or give Spark more.";
    }
    if (root instanceof UnsupportedOperationException && said.contains("getSubject")) {
      return "this Spark does not run on Java "
          + Runtime.version().feature()
          + ". Set JAVA_HOME to Java 17, or for Spark 4 to Java 17 or 21.";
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
