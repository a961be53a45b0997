package dev.tricover.cli.distributed;

import dev.tricover.analysis.failure.UsageException;
import dev.tricover.analysis.input.GraphSource;
import dev.tricover.front.internal.child.Request;
import dev.tricover.front.internal.option.SparkOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code count --algorithm cetc-dm}: the Spark jar's, and which cluster. */
public final class DistributedOptions {
  @Option(
      names = "--master",
      paramLabel = "URL",
      order = 100,
      description = "For cetc-dm: the Spark cluster, as spark://HOST:7077. Default: this machine.")
  private @Nullable String master;

  @Mixin private SparkOptions sparkOptions = new SparkOptions();

  /** Refuses any of these options, for a count that is not distributed. */
  public void requireNone() {
    String given = master != null ? "--master" : sparkOptions.anyGiven();
    if (given != null) {
      throw new UsageException(given + " needs --algorithm cetc-dm.");
    }
  }

  /** Returns the cluster that this option or Spark's own property names, if any. */
  @Nullable String master() {
    if (master != null && !master.matches("local(\\[.*|-cluster\\[.*)?|yarn|\\w+://.+")) {
      throw new UsageException(
          "--master takes an address such as spark://HOST:7077, not '" + master + "'.");
    }
    return master != null ? master : System.getProperty("spark.master");
  }

  /** Checks the options, and returns their request for these of the command's inputs. */
  Request request(GraphSource input, List<String> sharedInputs) {
    return sparkOptions.request(
        sharedInputs, input.options(), input.around().execution().threads());
  }
}
