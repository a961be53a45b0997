package dev.tricover.cli.network;

import dev.tricover.Merge;
import dev.tricover.cli.invocation.ArcRequest;
import dev.tricover.front.internal.failure.UsageException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --weight} and {@code --merge}: a picocli mixin. */
public final class WeightOptions {
  @Option(
      names = "--weight",
      paramLabel = "COLUMN",
      order = 101,
      description =
          "Take weights from this column or attribute. 'weight' is also a format's own value.")
  private @Nullable String weight;

  @Option(
      names = "--merge",
      paramLabel = "RULE",
      order = 102,
      description =
          "How the weights of repeats become one: sum, mean, min, max, or count, which needs no"
              + " --weight. Default: they must agree.")
  private @Nullable Merge merge;

  /** Checks the options, and returns what they ask of a read. */
  public ArcRequest request(boolean directed) {
    if (weight == null && merge != null && merge != Merge.COUNT) {
      throw new UsageException(
          ("--merge " + merge.name().toLowerCase(Locale.ROOT))
              + " needs --weight COLUMN. To weigh edges by their repeats, give --merge count.");
    }
    return new ArcRequest(directed, weight, merge);
  }
}
