package dev.tricover.front.internal.child;

import java.util.ArrayList;
import java.util.List;

/** The start of a command that runs Spark in a JVM like this one, of Java 17 or later. */
public final class SparkJvm {
  /** The class that the command line runs, in the self-contained jar. */
  public static final String CHILD = "dev.tricover.spark.internal.submit.Child";

  /** The child's only argument, which asks for a stack trace with a failure. */
  public static final String DEBUG = "debug";

  /** The packages of {@code java.base} that Spark reaches into. */
  private static final List<String> OPENED =
      List.of(
          "java.io",
          "java.lang",
          "java.lang.invoke",
          "java.lang.reflect",
          "java.net",
          "java.nio",
          "java.util",
          "java.util.concurrent",
          "java.util.concurrent.atomic",
          "jdk.internal.ref",
          "sun.nio.ch",
          "sun.nio.cs",
          "sun.util.calendar");

  private SparkJvm() {}

  /** Returns a list to which the caller adds its own options, class path and main class. */
  public static List<String> command() {
    List<String> command = new ArrayList<>();
    command.add(ChildJvm.java());
    OPENED.forEach(name -> command.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
    command.add("--enable-native-access=ALL-UNNAMED");
    if (Runtime.version().feature() >= 23) {
      command.add("--sun-misc-unsafe-memory-access=allow");
    }
    command.add("-Dio.netty.tryReflectionSetAccessible=true");
    command.add("-Dlog4j2.configurationFile=classpath:dev/tricover/spark/quiet-log.properties");
    return command;
  }
}
