package dev.tricover.cli.network;

import dev.tricover.ClusteringDefinition;
import dev.tricover.Network;
import dev.tricover.cli.invocation.ArcRequest;
import dev.tricover.cli.invocation.DiskOptions;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.front.internal.failure.CommandFailure;
import dev.tricover.front.internal.failure.UsageException;
import dev.tricover.io.NamedGraph;
import dev.tricover.io.internal.message.Wording;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --clustering}, and the options that decide which definitions fit: a picocli mixin. */
public final class ClusteringOptions {
  @Mixin private NetworkOptions networkOptions = new NetworkOptions();

  @Option(
      names = "--clustering",
      paramLabel = "NAME",
      order = 103,
      description =
          "The definition of clustering. With --directed: fagiolo, or ldbc if there are no weights."
              + " With weights alone: onnela, barrat or zhang. Default: the first of them.")
  private @Nullable ClusteringDefinition chosen;

  /** Checks the options, and returns what they ask of a read. */
  public ArcRequest request() {
    ArcRequest request = networkOptions.request();
    if (chosen != null && !fitting(request).contains(chosen)) {
      throw misfit(chosen, request);
    }
    return request;
  }

  /** As {@link #load}, but a graph without directions or weights may go to disk. */
  public Measured open(GraphCommand command, DiskOptions disk) throws IOException {
    return request().equals(ArcRequest.NONE)
        ? new Measured(command.open(disk), null, null)
        : load(command);
  }

  /** Loads the command's whole graph as these options ask. */
  public Measured load(GraphCommand command) throws IOException {
    ArcRequest request = request();
    NamedGraph input = command.load(request);
    Network network = request.network(input, command.execution());
    if (chosen != null && network.isSigned() && !chosen.allowsNegativeWeights()) {
      String filter = dev.tricover.io.internal.message.Option.WHERE.is(request.weight() + ">0");
      throw new CommandFailure(
          ("--clustering " + Measured.nameOf(chosen) + " takes no negative weights. Give ")
              + Wording.COMMAND_LINE.spell(filter)
              + " to leave them out, or --clustering onnela.");
    }
    return Measured.ofWhole(input, network, chosen, command.execution());
  }

  private static List<ClusteringDefinition> fitting(ArcRequest request) {
    return ClusteringDefinition.fitting(request.directed(), request.weighted());
  }

  private static UsageException misfit(ClusteringDefinition chosen, ArcRequest request) {
    String start = "--clustering " + Measured.nameOf(chosen);
    if (fitting(request).isEmpty()) {
      return new UsageException(
          (start + " needs directions or weights. With --directed, choose from ")
              + Measured.namesOf(ClusteringDefinition.fitting(true, false))
              + ("; with --weight, from "
                  + Measured.namesOf(ClusteringDefinition.fitting(false, true))
                  + "."));
    }
    String graph =
        !request.directed()
            ? "an undirected graph with weights"
            : "a directed graph " + (request.weighted() ? "with" : "without") + " weights";
    return new UsageException(
        start
            + " does not fit "
            + graph
            + ". Choose from "
            + Measured.namesOf(fitting(request))
            + ".");
  }
}
