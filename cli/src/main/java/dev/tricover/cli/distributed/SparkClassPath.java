package dev.tricover.cli.distributed;

import dev.tricover.analysis.failure.CommandFailure;
import dev.tricover.cli.console.Console;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds Tricover's Spark jar and Spark's own: through Maven in a checkout, else in SPARK_HOME. */
final class SparkClassPath {
  static final String JAR = "tricover-spark-all.jar";

  private SparkClassPath() {}

  static String find(Console console) throws IOException {
    String checkout = System.getProperty("tricover.checkout");
    String jars =
        checkout == null ? installed() : new CheckoutBuild(Path.of(checkout)).classPath(console);
    String hadoopSettings = System.getenv("HADOOP_CONF_DIR");
    return hadoopSettings == null || hadoopSettings.isEmpty()
        ? jars
        : jars + File.pathSeparator + hadoopSettings;
  }

  private static String installed() throws IOException {
    String home = System.getProperty("tricover.home");
    if (home == null) {
      throw new CommandFailure("cetc-dm needs to be started by the 'tricover' script.");
    }
    Path jar = Path.of(home, "spark", JAR);
    if (!Files.isRegularFile(jar)) {
      throw new CommandFailure(jar + " is missing. Unpack Tricover's archive again.");
    }
    String sparkHome = System.getenv("SPARK_HOME");
    if (sparkHome == null || sparkHome.isEmpty()) {
      throw new CommandFailure(
          "cetc-dm needs Apache Spark 4 or 3.5: install it, and set SPARK_HOME to its folder.");
    }
    Path jars = Path.of(sparkHome, "jars");
    if (!hasSpark(jars)) {
      throw new CommandFailure(
          "SPARK_HOME is "
              + sparkHome
              + ", which has no jars of Apache Spark 4 or 3.5. Point it at one.");
    }
    return jar + File.pathSeparator + jars + File.separator + "*";
  }

  private static boolean hasSpark(Path jars) throws IOException {
    if (!Files.isDirectory(jars)) {
      return false;
    }
    try (DirectoryStream<Path> found =
        Files.newDirectoryStream(jars, "spark-core_*-{4,3.5}.*.jar")) {
      return found.iterator().hasNext();
    }
  }
}
