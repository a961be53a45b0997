package dev.tricover.cli.invocation;

import dev.tricover.cli.console.Screen;
import dev.tricover.cli.output.StandardOutput;
import dev.tricover.front.internal.failure.UsageException;
import dev.tricover.io.internal.write.Destination;
import dev.tricover.io.internal.write.FileEnding;
import dev.tricover.io.internal.write.FileEnding.Promise;
import dev.tricover.io.internal.write.Gzipped;
import dev.tricover.io.internal.write.OutputFile;
import dev.tricover.io.internal.write.PartFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Opens the places where a command's results go. Open one before the long work: that refuses a file
 * that cannot be written, that is one of the inputs, or whose name promises another format.
 */
public final class Outlets {

  private final Subcommand command;
  private final Set<Path> sweptFolders = new HashSet<>();

  Outlets(Subcommand command) {
    this.command = command;
  }

  /** Opens {@code file} for one of the {@code written} formats; null or "-" is standard output. */
  public Outlet open(@Nullable Path file, List<String> inputs, List<Promise> written)
      throws IOException {
    FileEnding ending = FileEnding.of(file);
    if (file == null || file.toString().equals("-")) {
      int width = command.console().screenWidth();
      return new Outlet(
          new StandardOutput(command.console()),
          ending,
          width > 0,
          width > 0 ? width : Outlet.ANY_WIDTH);
    }
    for (String input : inputs) {
      if (Inputs.holds(input, file)) {
        throw new UsageException(
            "cannot write "
                + file
                + ": it is, or would become, part of the input. Choose another name.");
      }
    }
    String refusal = ending.refusal(written);
    if (refusal != null) {
      throw new UsageException(refusal);
    } else if (ending.promise() == Promise.UNKEPT) {
      noteMisnamed(file, ending);
    }
    OutputFile target = OutputFile.of(file);
    target
        .folder()
        .filter(sweptFolders::add)
        .ifPresent(each -> PartFiles.sweep(each, command::note));
    return new Outlet(
        ending.gzip() ? new Gzipped(target) : target, ending, Screen.isAt(file), Outlet.ANY_WIDTH);
  }

  /** Opens the place of a result that is for a person, unless its name asks for rows. */
  public Outlet forText(@Nullable Path file, List<String> inputs) throws IOException {
    if (file == null || FileEnding.of(file).promise() != Promise.MTX) {
      return open(file, inputs, FileEnding.TABLES);
    }
    // Release 1.0.0 wrote text under this name, so it cannot be refused.
    noteMisnamed(file, FileEnding.of(file));
    return open(file, inputs, List.of(Promise.MTX));
  }

  public Destination forPage(Path file, List<String> inputs) throws IOException {
    return open(file, inputs, List.of(Promise.HTML)).destination();
  }

  private void noteMisnamed(Path file, FileEnding ending) {
    command.note(
        file
            + " will hold this command's usual text, and not the ."
            + ending.format()
            + " format.");
  }
}
