package dev.tricover.io.internal.table.rows;

import dev.tricover.io.internal.edge.Cells;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.message.BadRow;

/** The stored cells of the current row of a table, whether of text or of a typed format. */
public interface TableRow extends Cells {
  /** Returns whether a cell holds a name, and is not empty or null. */
  boolean hasName(int column) throws BadRow;

  /** Gives a cell that {@link #hasName} to the sink. */
  void name(int column, EdgeSink sink) throws BadRow;

  boolean isZero(int column) throws BadRow;
}
