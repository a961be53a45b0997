package dev.tricover.cli.invocation;

import dev.tricover.Execution;
import dev.tricover.analysis.failure.CommandFailure;
import dev.tricover.analysis.failure.UsageException;
import dev.tricover.analysis.input.GraphSource;
import dev.tricover.analysis.input.NoteListener;
import dev.tricover.analysis.input.RunContext;
import dev.tricover.cli.console.Console;
import dev.tricover.front.internal.option.Verbosity;
import dev.tricover.internal.bridge.Teams;
import dev.tricover.internal.parallel.Team;
import dev.tricover.io.Diagnostic;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Wording;
import dev.tricover.io.internal.option.ReadOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/**
 * What every command has. A command fails by throwing: {@link UsageException} is exit 2, and {@link
 * CommandFailure} or an {@link IOException} is exit 1.
 */
public abstract class Subcommand implements NoteListener {
  @Mixin private Verbosity verbosity = new Verbosity();

  private final List<String> warnings = new ArrayList<>();
  private final Outlets outlets = new Outlets(this);
  private @Nullable Console console;

  /** Does the command's job. */
  protected abstract void run() throws IOException;

  /** Runs the command, with its options set, on these streams. */
  public final void runOn(Console streams) throws IOException {
    console = streams;
    if (verbosity.quiet()) {
      streams.progress().stop();
    }
    run();
  }

  /** Sets {@code --quiet} in place of the parser. */
  public final void setQuiet() {
    verbosity.setQuiet();
  }

  public final Console console() {
    return Objects.requireNonNull(console);
  }

  public final boolean debug() {
    return verbosity.debug();
  }

  /** Prints on standard error, unless the user asked for quiet. A JSON summary repeats warnings. */
  @Override
  public final void tell(Diagnostic.Kind kind, String text) {
    if (kind != Diagnostic.Kind.NOTE) {
      warnings.add(text);
    }
    if (verbosity.quiet()) {
      return;
    } else if (kind == Diagnostic.Kind.NOTE) {
      console().note(text);
    } else {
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

  /** Returns the graph that these inputs name, whose notes will come to this command. */
  public final GraphSource source(List<String> inputs, ReadOptions options, int threads) {
    return new GraphSource(
        inputs,
        options,
        console().in(),
        new RunContext(
            execution(threads), Wording.COMMAND_LINE, this, options.has(Option.WHERE), false));
  }

  public final Outlets outlets() {
    return outlets;
  }
}
