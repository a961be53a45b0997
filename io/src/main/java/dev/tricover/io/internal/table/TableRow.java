package dev.tricover.io.internal.table;

import dev.tricover.io.internal.edge.Cells;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.text.Numerals;

/** The cells of a table's current row. A typed format can give them without making text. */
public interface TableRow extends Cells {
  /** Returns whether a cell holds a name, and is not empty or null. */
  default boolean hasName(int column) throws BadRow {
    return !text(column).isEmpty();
  }

  /** Gives a cell that {@link #hasName} to the sink. */
  default void name(int column, EdgeSink sink) throws BadRow {
    sink.name(text(column));
  }

  default boolean isZero(int column) throws BadRow {
    double stored = number(column);
    return (Double.isNaN(stored) ? Numerals.value(text(column)) : stored) == 0;
  }
}
