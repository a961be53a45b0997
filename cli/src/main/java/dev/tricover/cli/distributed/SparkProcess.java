package dev.tricover.cli.distributed;

import dev.tricover.cli.invocation.Subcommand;
import dev.tricover.front.internal.child.ChildJvm;
import dev.tricover.front.internal.child.SparkJvm;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Starts the child JVM that has Spark's jars, and the options that they need. */
final class SparkProcess {
  /** The options of this JVM that the child gets too: memory, and properties such as Spark's. */
  private static final List<String> INHERITED = List.of("-Xmx", "-Xss", "-XX:MaxRAM", "-D");

  private SparkProcess() {}

  /** Without a {@code master}, Spark runs on this machine. */
  static Process start(Subcommand command, @Nullable String master) throws IOException {
    List<String> words = SparkJvm.command();
    words.add("-XX:+UseParallelGC");
    if (command.debug()) {
      words.add("-Dtricover.spark.log=warn");
    }
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> INHERITED.stream().anyMatch(option::startsWith))
        .forEach(words::add);
    if (master != null) {
      words.add("-Dspark.master=" + master);
    }
    words.addAll(List.of("-cp", SparkClassPath.find(command.console()), SparkJvm.CHILD));
    if (command.debug()) {
      words.add(SparkJvm.DEBUG);
    }
    ProcessBuilder builder = ChildJvm.builder(words);
    if (master == null || master.startsWith("local")) {
      // Spark otherwise looks this machine's name up, and fails where nothing knows it.
      builder.environment().putIfAbsent("SPARK_LOCAL_IP", "127.0.0.1");
    }
    return builder.start();
  }
}
