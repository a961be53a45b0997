package dev.tricover.spark.internal.input;

import dev.tricover.io.internal.Messages;
import java.io.Serializable;
import java.util.List;
import java.util.StringJoiner;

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
    long repeats = pairs - loops - edges;
    StringJoiner done =
        new StringJoiner(" and ", "Of " + Messages.count(pairs, "entry", "entries") + ", ", ".");
    if (repeats > 0) {
      done.add("merged " + Messages.count(repeats, "repeated or reversed edge"));
    }
    if (loops > 0) {
      done.add("dropped " + Messages.count(loops, "self-loop"));
    }
    return pairs > edges ? List.of(done.toString()) : List.of();
  }
}
