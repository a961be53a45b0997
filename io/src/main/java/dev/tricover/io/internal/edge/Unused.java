package dev.tricover.io.internal.edge;

import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.option.ReadOptions;

/** Notes that a file has directions or weights, if the read leaves them aside. */
public record Unused(ReadOptions options, Notes notes) {
  /** Takes whether the file declares its edges directed. */
  public void directions(boolean declared) {
    if (declared && !options.directed()) {
      notes.note(
          "The edges have directions, which are not used. Directed measures take "
              + Option.DIRECTED.is(true)
              + ".");
    }
  }

  /** Takes whether the edges have a value of the format's own. */
  public void weights(boolean found) {
    if (found && ColumnNames.byName(options.wantedColumns(), EdgeSelection.WEIGHT) < 0) {
      weights("The edges have", EdgeSelection.WEIGHT);
    }
  }

  /** Takes how the note begins, and the word that names the weights in an option. */
  public void weights(String subject, String word) {
    if (options.merge() == null) {
      notes.note(
          subject
              + " weights, which are not used. Weighted measures take "
              + Option.WEIGHT.is(word)
              + ".");
    }
  }
}
