package dev.tricover.spark.internal.input;

import dev.tricover.io.internal.edge.Ledger;
import java.io.Serializable;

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

  /** Enters the loops and the repeats, given the {@code edges} that cleaning left. */
  public void enter(long edges, Ledger ledger) {
    ledger.count(Ledger.Reason.LOOP, loops);
    ledger.count(Ledger.Reason.REPEAT, pairs - loops - edges);
  }
}
