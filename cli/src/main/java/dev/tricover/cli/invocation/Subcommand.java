package dev.tricover.cli.invocation;

import dev.tricover.Execution;
import dev.tricover.cli.console.Console;
import dev.tricover.cli.failure.CommandFailure;
import dev.tricover.cli.failure.UsageException;
import dev.tricover.cli.output.Json;
import dev.tricover.cli.output.StandardOutput;
import dev.tricover.internal.bridge.Teams;
import dev.tricover.internal.parallel.Team;
import dev.tricover.io.internal.write.Destination;
import dev.tricover.io.internal.write.FileEnding;
import dev.tricover.io.internal.write.Gzipped;
import dev.tricover.io.internal.write.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * What every command has. A command fails by throwing: {@link UsageException} is exit 2, and {@link
 * CommandFailure} or an {@link IOException} is exit 1.
 */
public abstract class Subcommand {
  @Option(
      names = {"-q", "--quiet"},
      order = 1000,
      description = "Print no notes, warnings or progress.")
  private boolean quiet;

  @Option(names = "--debug", order = 1001, description = "Print a stack trace with an error.")
  private boolean debug;

  @Option(
      names = {"-h", "--help"},
      order = 1002,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private final List<String> warnings = new ArrayList<>();
  private @Nullable Console console;

  /** Does the command's job. */
  protected abstract void run() throws IOException;

  /** Runs the command, with its options set, on these streams. */
  public final void runOn(Console streams) throws IOException {
    console = streams;
    if (quiet) {
      streams.progress().stop();
    }
    run();
  }

  /** Sets {@code --quiet} in place of the parser. */
  public final void setQuiet() {
    quiet = true;
  }

  public final Console console() {
    return Objects.requireNonNull(console);
  }

  public final boolean debug() {
    return debug;
  }

  /** Tells the user something on standard error, unless they asked for quiet. */
  public final void note(String text) {
    if (!quiet) {
      console().note(text);
    }
  }

  /** Says that the result may not be the one that was meant; a JSON summary repeats it. */
  public final void warn(String text) {
    warnings.add(text);
    if (!quiet) {
      console().warning(text);
    }
  }

  /** Returns a summary as a line, with the warnings so far if there are any. */
  public final String line(Json summary) {
    return (warnings.isEmpty() ? summary : summary.put("warnings", warnings)).line();
  }

  /** Returns an execution that draws the progress bar, on this many threads or a team's most. */
  public final Execution execution(int threads) {
    if (threads < 1) {
      throw new UsageException("--threads must be at least 1, not " + threads + ".");
    }
    Execution asked = Execution.defaults().withThreads(threads).withProgress(console().progress());
    try (Team team = Teams.open(asked)) {
      return asked.withThreads(team.size());
    }
  }

  /**
   * Returns {@code file}, compressed if its name ends in ".gz", or standard output for null or "-".
   * Call it before the long work: it refuses a file that cannot be written or that is one of the
   * {@code inputs}.
   */
  public final Destination destination(@Nullable Path file, List<String> inputs)
      throws IOException {
    if (file != null && FileEnding.of(file).isPage()) {
      throw UsageException.notWritten(FileEnding.of(file).format());
    }
    return open(file, inputs);
  }

  /** Returns whether the name given to {@code -o} asks for a summary as JSON. */
  public static boolean namesJson(@Nullable Path file) {
    return file != null && FileEnding.of(file).isJson();
  }

  /** As {@link #destination}, for an HTML page. */
  public final Destination pageDestination(Path file, List<String> inputs) throws IOException {
    // A page that would replace the input gets the graver message.
    Destination page = open(file, inputs);
    FileEnding ending = FileEnding.of(file);
    if (ending.isData()) {
      throw new UsageException(
          "the page is HTML, and not ." + ending.format() + ". Name it .html.");
    }
    return page;
  }

  private Destination open(@Nullable Path file, List<String> inputs) throws IOException {
    if (file == null || file.toString().equals("-")) {
      return new StandardOutput(console());
    }
    for (String input : inputs) {
      if (Inputs.holds(input, file)) {
        throw new UsageException(
            "cannot write "
                + file
                + ": it is, or would become, part of the input. Choose another name.");
      }
    }
    FileEnding ending = FileEnding.of(file);
    if (ending.isNeverWritten()) {
      throw UsageException.notWritten(ending.format());
    }
    return ending.gzip() ? new Gzipped(OutputFile.of(file)) : OutputFile.of(file);
  }
}
