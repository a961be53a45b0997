package dev.tricover.cli.invocation;

import dev.tricover.Execution;
import dev.tricover.front.internal.option.ReaderOptions;
import dev.tricover.io.LargeGraph;
import dev.tricover.io.NamedGraph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command on one graph: its INPUT, how that is read, the threads, and {@code -o}. */
public abstract class GraphCommand extends Subcommand {
  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description =
          "A graph file; several files or a folder, as parts of one graph; - for standard input;"
              + " rmat:SCALE or kron:SCALE.")
  private List<String> inputs = List.of();

  @Mixin private RunOptions runOptions = new RunOptions();

  @Mixin private ReaderOptions readerOptions = new ReaderOptions();

  private boolean mayUseDisk;

  /** Sets the inputs in place of the parser. */
  public final void setInputs(List<String> inputs) {
    this.inputs = inputs;
  }

  /** Sets {@code --threads} in place of the parser. */
  public final void setThreads(int threads) {
    runOptions.setThreads(threads);
  }

  public final List<String> inputs() {
    return inputs;
  }

  public final GraphInput input() {
    return new GraphInput(inputs, readerOptions.options(), execution(), this);
  }

  /** Returns the file given to {@code -o}, if any. */
  public final @Nullable Path output() {
    return runOptions.output();
  }

  public final Execution execution() {
    return execution(runOptions.threads());
  }

  /** Returns where a summary goes. Call it before {@link #load}, so that it fails early. */
  public final SummaryOutlet summaryOutlet(boolean json) throws IOException {
    return new SummaryOutlet(this, output(), inputs, json);
  }

  /** As {@link #load()}, for a graph that may be larger than memory. The caller closes it. */
  public final LargeGraph open(DiskOptions disk) throws IOException {
    mayUseDisk = true;
    return input().open(disk);
  }

  /** Returns whether the command has asked for its graph by {@link #open}. */
  public final boolean mayUseDisk() {
    return mayUseDisk;
  }

  /** Reads or generates the graph, and prints the reader's notes. */
  public final NamedGraph load() throws IOException {
    return load(ArcRequest.NONE);
  }

  /** As {@link #load()}, with directions or weights. */
  public final NamedGraph load(ArcRequest arcs) throws IOException {
    return load(arcs, Inputs.DEFAULT_SEED);
  }

  /** As {@link #load(ArcRequest)}, with this seed for a generated graph. */
  public final NamedGraph load(ArcRequest arcs, long seed) throws IOException {
    return input().load(arcs, seed);
  }
}
