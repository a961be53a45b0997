package dev.tricover.front.internal.child;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** How a JVM starts another like itself, and how that one learns that its parent has gone. */
public final class ChildJvm {
  /**
   * The child does not get these. Their options are already among this JVM's, from which the caller
   * chooses the child's.
   */
  private static final List<String> OPTION_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private ChildJvm() {}

  /** Returns the path of this JVM's {@code java}. */
  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** Returns a process that has only the command's options, and one stream for all it prints. */
  public static ProcessBuilder builder(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    OPTION_VARIABLES.forEach(builder.environment()::remove);
    return builder;
  }

  /** Runs {@code action} on a daemon thread once the pipe from the parent has closed. */
  public static void whenClosed(InputStream fromParent, Runnable action) {
    Runnable watch =
        () -> {
          try {
            fromParent.transferTo(OutputStream.nullOutputStream());
          } catch (IOException e) {
            // A broken pipe also means that the parent has gone.
          }
          action.run();
        };
    Thread watcher = new Thread(watch, "tricover-parent");
    watcher.setDaemon(true);
    watcher.start();
  }
}
