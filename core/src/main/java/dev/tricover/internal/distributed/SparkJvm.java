package dev.tricover.internal.distributed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The start of a command that runs Spark in a JVM like this one, of Java 17 or later. */
public final class SparkJvm {
  /** The class that the command line runs, in the self-contained jar. */
  public static final String CHILD = "dev.tricover.spark.internal.submit.Child";

  /** The child's option that says that a {@link GraphStream} comes on standard input. */
  public static final String PIPED_GRAPH = "--piped-graph";

  /** The values of {@code --cover}. */
  public static final List<String> COVERS = List.of("bfs", "cut");

  /** The values of {@code --exchange}. */
  public static final List<String> EXCHANGES = List.of("all", "filtered", "grid", "auto");

  /** A graph that is shipped to the executors goes without its names. */
  public static final String VERTICES_NEED_TABLES =
      "--vertices needs input that executors read: files of edges, as text tables or Parquet."
          + " For this input, use 'tricover vertices'.";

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

  /** Returns the choice in capitals, or throws {@link IllegalArgumentException} for the user. */
  public static String choice(String option, String value, List<String> choices) {
    if (!choices.contains(value.toLowerCase(Locale.ROOT))) {
      throw new IllegalArgumentException(
          option + " takes one of " + String.join(", ", choices) + "; not '" + value + "'.");
    }
    return value.toUpperCase(Locale.ROOT);
  }

  /** Returns a list to which the caller adds its own options, class path and main class. */
  public static List<String> command() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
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
