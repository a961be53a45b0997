package dev.tricover.cli.invocation;

import dev.tricover.Execution;
import dev.tricover.cli.console.Console;
import dev.tricover.cli.console.Screen;
import dev.tricover.cli.failure.CommandFailure;
import dev.tricover.cli.failure.UsageException;
import dev.tricover.cli.output.StandardOutput;
import dev.tricover.internal.bridge.Teams;
import dev.tricover.internal.parallel.Team;
import dev.tricover.io.internal.write.Destination;
import dev.tricover.io.internal.write.FileEnding;
import dev.tricover.io.internal.write.FileEnding.Promise;
import dev.tricover.io.internal.write.Gzipped;
import dev.tricover.io.internal.write.OutputFile;
import dev.tricover.io.internal.write.PartFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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
  private final Set<Path> sweptFolders = new HashSet<>();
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

  final List<String> warnings() {
    return warnings;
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
   * Opens {@code file}, compressed if its name ends in ".gz", or standard output for null or "-".
   * Call it before the long work: it refuses a file that cannot be written, that is one of the
   * {@code inputs}, or whose name promises something other than what is {@code written}.
   */
  public final Outlet outlet(@Nullable Path file, List<String> inputs, List<Promise> written)
      throws IOException {
    FileEnding ending = FileEnding.of(file);
    if (file == null || file.toString().equals("-")) {
      int width = console().screenWidth();
      return new Outlet(
          new StandardOutput(console()), ending, width > 0, width > 0 ? width : Outlet.ANY_WIDTH);
    }
    for (String input : inputs) {
      if (Inputs.holds(input, file)) {
        throw new UsageException(
            "cannot write "
                + file
                + ": it is, or would become, part of the input. Choose another name.");
      }
    }
    if (ending.promise() != Promise.NOTHING && !written.contains(ending.promise())) {
      throw notWritten(ending, written);
    }
    OutputFile target = OutputFile.of(file);
    target.folder().filter(sweptFolders::add).ifPresent(each -> PartFiles.sweep(each, this::note));
    return new Outlet(
        ending.gzip() ? new Gzipped(target) : target, ending, Screen.isAt(file), Outlet.ANY_WIDTH);
  }

  /** As {@link #outlet}, for an HTML page. */
  public final Destination pageDestination(Path file, List<String> inputs) throws IOException {
    return outlet(file, inputs, List.of(Promise.HTML)).destination();
  }

  private static UsageException notWritten(FileEnding ending, List<Promise> written) {
    if (written.contains(Promise.HTML)) {
      return new UsageException(
          "the page is HTML, and not ." + ending.format() + ". Name it .html.");
    }
    return new UsageException(
        ("this command does not write ." + ending.format() + " here. Name the file ")
            + String.join(", ", written.stream().map(Promise::usualEnding).toList())
            + " or .txt; add .gz to compress it."
            + (ending.isXml() ? " For a graph, use generate, vertices, edges or truss -k." : ""));
  }
}
