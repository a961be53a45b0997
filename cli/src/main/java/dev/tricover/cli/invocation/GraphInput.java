package dev.tricover.cli.invocation;

import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.front.internal.failure.UsageException;
import dev.tricover.io.Diagnostic;
import dev.tricover.io.GraphReader;
import dev.tricover.io.Inspection;
import dev.tricover.io.LargeGraph;
import dev.tricover.io.NamedGraph;
import dev.tricover.io.internal.bridge.Readers;
import dev.tricover.io.internal.message.Wording;
import dev.tricover.io.internal.option.ReadOptions;
import java.io.IOException;
import java.util.List;

/** Loads the one graph that {@code inputs} name, and passes the reader's notes to the command. */
public record GraphInput(
    List<String> inputs, ReadOptions options, Execution execution, Subcommand command) {
  /** Below this, what reading leaves behind is too little to be worth a collection. */
  private static final long COLLECT_ABOVE_EDGES = 1 << 24;

  /** Loads the graph without directions or weights. */
  public Graph graph() throws IOException {
    return load(ArcRequest.NONE, Inputs.DEFAULT_SEED).graph();
  }

  NamedGraph load(ArcRequest arcs, long seed) throws IOException {
    requireFit(arcs);
    NamedGraph graph =
        Inputs.load(inputs, arcs.applyTo(reader()), seed, command.console().in(), execution);
    finish(graph.diagnostics(), graph.graph().edgeCount());
    return graph;
  }

  /** As {@link #load}, for a graph that may be larger than memory. */
  LargeGraph open(DiskOptions disk) throws IOException {
    requireFit(ArcRequest.NONE);
    LargeGraph graph =
        Inputs.open(inputs, disk.applyTo(reader()), command.console().in(), execution);
    finish(graph.diagnostics(), graph.edgeCount());
    return graph;
  }

  public Inspection inspect() throws IOException {
    return Inputs.inspect(inputs, reader().withExecution(execution), command.console().in());
  }

  private GraphReader reader() {
    return Readers.of(options, Wording.COMMAND_LINE);
  }

  private void requireFit(ArcRequest arcs) {
    String input = inputs.get(0);
    if (!Inputs.isGenerated(input)) {
      return;
    }
    if (!options.conditions().isEmpty() || Boolean.TRUE.equals(options.twoMode())) {
      throw new UsageException(input + " has no columns, so it takes no --where or --two-mode.");
    } else if (arcs.weighted()) {
      throw new UsageException(
          input + " has no weights or repeats, so it takes no --weight or --merge.");
    }
  }

  private void finish(List<Diagnostic> diagnostics, long edges) {
    String input = inputs.get(0);
    if (Inputs.isGenerated(input) && options.settings().size() > (options.strict() ? 1 : 0)) {
      command.note(
          "--format, --separator and their kin describe a file to read, and do nothing for "
              + input
              + ".");
    }
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.kind() == Diagnostic.Kind.NOTE) {
        command.note(diagnostic.message());
      } else {
        command.warn(diagnostic.message());
      }
    }
    if (edges > COLLECT_ABOVE_EDGES) {
      // The raw edges are now garbage. Unasked, the JVM would take fresh memory before theirs.
      System.gc();
    }
  }
}
