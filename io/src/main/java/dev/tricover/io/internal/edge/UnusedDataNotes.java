package dev.tricover.io.internal.edge;

import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.option.ReadOptions;

/** Notes that a file has directions or weights, if the read leaves them aside. */
public record UnusedDataNotes(ReadOptions options, Notes notes) {
  /** Notes directions that the file has {@code declared}, unless the read keeps them. */
  public void directions(boolean declared) {
    if (declared && !options.directed()) {
      notes.note(
          "The edges have directions, which are not used. Directed measures take "
              + Option.DIRECTED.is(true)
              + ".");
    }
  }

  /** Notes values of the format's own that were {@code found}, unless an option uses them. */
  public void weights(boolean found) {
    if (found && ColumnNames.byName(options.wantedColumns(), EdgeSelection.WEIGHT) < 0) {
      weights("The edges have", EdgeSelection.WEIGHT);
    }
  }

  /**
   * Notes unused weights. The note begins with {@code subject}; {@code word} names their column.
   */
  public void weights(String subject, String word) {
    if (!options.weighted()) {
      notes.note(
          subject
              + " weights, which are not used. Weighted measures take "
              + Option.WEIGHT.is(word)
              + ".");
    }
  }
}
