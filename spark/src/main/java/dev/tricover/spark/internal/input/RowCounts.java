package dev.tricover.spark.internal.input;

import dev.tricover.io.internal.Messages;
import java.io.Serializable;
import java.util.List;

/**
 * How many rows were read.
 *
 * @param pairs rows with both ends, loops and repeats included
 * @param loops rows whose ends are written alike
 */
public record RowCounts(long pairs, long loops) implements Serializable {
  static final RowCounts NONE = new RowCounts(0, 0);

  RowCounts plus(RowCounts other) {
    return new RowCounts(pairs + other.pairs, loops + other.loops);
  }

  /** Returns the note on what cleaning removed, if it left fewer {@code edges} than rows. */
  public List<String> notes(long edges) {
    return pairs <= edges
        ? List.of()
        : List.of(
            "Of "
                + Messages.count(pairs, "entry", "entries")
                + ", merged "
                + Messages.count(pairs - loops - edges, "repeated or reversed edge")
                + " and dropped "
                + Messages.count(loops, "self-loop")
                + ".");
  }
}
