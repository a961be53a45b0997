package dev.tricover.cli.network;

import dev.tricover.cli.invocation.ArcRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --directed}, and the options for weights: a picocli mixin. */
public final class NetworkOptions {
  @Option(
      names = "--directed",
      order = 100,
      description = "Keep directions: an arc runs from source to target, or from row to column.")
  private boolean directed;

  @Mixin private WeightOptions weightOptions = new WeightOptions();

  /** Checks the options, and returns what they ask of a read. */
  public ArcRequest request() {
    return weightOptions.request(directed);
  }
}
