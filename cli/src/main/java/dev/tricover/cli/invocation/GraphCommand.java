package dev.tricover.cli.invocation;

import dev.tricover.analysis.input.GraphSource;
import dev.tricover.front.internal.option.ReaderOptions;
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

  public final GraphSource source() {
    return source(inputs, readerOptions.options(), runOptions.threads());
  }

  /** Returns the file given to {@code -o}, if any. */
  public final @Nullable Path output() {
    return runOptions.output();
  }

  /** Returns whether the command has allowed its graph to go to disk. */
  public boolean mayUseDisk() {
    return false;
  }
}
