package dev.tricover.analysis.output;

import dev.tricover.analysis.answer.ControlCharacters;
import dev.tricover.analysis.failure.UsageException;
import dev.tricover.analysis.input.Inputs;
import dev.tricover.io.internal.write.Destination;
import dev.tricover.io.internal.write.DraftCleanup;
import dev.tricover.io.internal.write.FileEnding;
import dev.tricover.io.internal.write.FileEnding.Promise;
import dev.tricover.io.internal.write.Gzipped;
import dev.tricover.io.internal.write.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Where a result goes, with what a writer must know about that place.
 *
 * @param terminal whether it is a terminal, which no control character of a name may reach
 * @param width the columns that a line for a person should fit
 */
public record Outlet(Destination destination, FileEnding ending, boolean terminal, int width) {
  /** The width of a file or a pipe. */
  public static final int ANY_WIDTH = Integer.MAX_VALUE;

  /**
   * Opens a file for one of the {@code written} formats. Do so before the long work: it refuses a
   * file that cannot be written, that is one of the inputs, or whose name promises another format.
   */
  public static Outlet ofFile(
      Path file,
      List<String> inputs,
      List<Promise> written,
      boolean terminal,
      Consumer<String> notes)
      throws IOException {
    for (String input : inputs) {
      if (Inputs.holds(input, file)) {
        throw new UsageException(
            "cannot write "
                + file
                + ": it is, or would become, part of the input. Choose another name.");
      }
    }
    FileEnding ending = FileEnding.of(file);
    String refusal = ending.refusal(written);
    if (refusal != null) {
      throw new UsageException(refusal);
    } else if (ending.promise() == Promise.UNKEPT) {
      notes.accept(misnamed(file));
    }
    OutputFile target = OutputFile.of(file);
    target.folder().ifPresent(folder -> DraftCleanup.sweep(folder, notes));
    return new Outlet(ending.gzip() ? new Gzipped(target) : target, ending, terminal, ANY_WIDTH);
  }

  /** Returns the note for a file that will not hold the format of its name. */
  public static String misnamed(Path file) {
    return file
        + " will hold this command's usual text, and not the ."
        + FileEnding.of(file).format()
        + " format.";
  }

  /** Returns a name as it is for a file or a pipe, and made harmless for a terminal. */
  public String shown(String name) {
    return terminal ? ControlCharacters.printable(name) : name;
  }
}
