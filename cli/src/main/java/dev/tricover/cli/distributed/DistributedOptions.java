package dev.tricover.cli.distributed;

import dev.tricover.cli.failure.UsageException;
import dev.tricover.internal.distributed.SparkJvm;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code count --algorithm cetc-dm}. */
public final class DistributedOptions {
  /** The limit of the Spark module, which is not on this JVM's class path. */
  private static final int MOST_PARTITIONS = 1 << 16;

  @Option(
      names = "--master",
      paramLabel = "URL",
      order = 100,
      description = "For cetc-dm: the Spark cluster, as spark://HOST:7077. Default: this machine.")
  private @Nullable String master;

  @Option(
      names = "--partitions",
      paramLabel = "P",
      order = 101,
      description = "For cetc-dm: the workers. Default: one a core, and more for a large graph.")
  private @Nullable Integer partitions;

  @Option(
      names = "--cover",
      paramLabel = "bfs|cut",
      order = 102,
      description = "For cetc-dm: the paper's search, or a large cut. Default: cut.")
  private @Nullable String cover;

  @Option(
      names = "--exchange",
      paramLabel = "all|filtered|grid|auto",
      order = 103,
      description =
          "For cetc-dm: send a cover edge to all workers, or to those that may need it; or use a"
              + " grid. Default: auto, which picks by estimated bytes; with --cover, filtered.")
  private @Nullable String exchange;

  @Option(
      names = "--vertices",
      paramLabel = "FOLDER",
      order = 104,
      description =
          "For cetc-dm: also write each vertex's results into this new folder, as Parquet, or as"
              + " CSV if its name ends in .csv.")
  private @Nullable String vertices;

  boolean writesVertices() {
    return vertices != null;
  }

  /** Refuses any of these options, for a count that is not distributed. */
  public void requireNone() {
    List<String> given = arguments();
    if (!given.isEmpty()) {
      throw new UsageException(given.get(0) + " needs --algorithm cetc-dm.");
    }
  }

  /** Returns whether Spark is to run on this machine alone. */
  boolean isLocal() {
    return (master == null ? System.getProperty("spark.master", "local") : master)
        .startsWith("local");
  }

  /** Returns the options that were given, checked, as the JVM that runs Spark takes them. */
  List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    if (master != null) {
      if (!master.matches("local(\\[.*|-cluster\\[.*)?|yarn|\\w+://.+")) {
        throw new UsageException(
            "--master takes an address such as spark://HOST:7077, not '" + master + "'.");
      }
      arguments.addAll(List.of("--master", master));
    }
    if (partitions != null) {
      if (partitions < 1 || partitions > MOST_PARTITIONS) {
        throw new UsageException(
            "--partitions must be from 1 to " + MOST_PARTITIONS + ", not " + partitions + ".");
      }
      arguments.addAll(List.of("--partitions", partitions.toString()));
    }
    arguments.addAll(choice("--cover", cover, SparkJvm.COVERS));
    arguments.addAll(choice("--exchange", exchange, SparkJvm.EXCHANGES));
    if (vertices != null) {
      arguments.addAll(List.of("--vertices", vertices));
    }
    return arguments;
  }

  private static List<String> choice(String option, @Nullable String value, List<String> choices) {
    if (value == null) {
      return List.of();
    }
    try {
      return List.of(option, SparkJvm.choice(option, value, choices));
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }
}
