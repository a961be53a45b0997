package dev.tricover.io.internal.table;

import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.message.BadRow;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A table whose columns have declared names and types, as a cursor over its rows. */
public interface TypedTable extends TableRow {
  /** Returns the names of the columns, and the first rows as text. */
  Profile profile() throws IOException, BadRow;

  /** Moves before the first row. Only the cells of these columns are needed; null means all. */
  void start(@Nullable UsedColumns columns) throws IOException, BadRow;

  boolean next() throws IOException, BadRow;

  /** Returns the line of the current row, or 0 if it has none. */
  default long line() {
    return 0;
  }

  /** Reads each row as an edge. */
  default void readEdges(UsedColumns columns, EdgeSink sink, Ledger ledger)
      throws IOException, BadRow {
    RowReader reader = new RowReader(columns, this, sink, ledger);
    for (start(columns); next(); reader.read()) {
      ledger.at(line());
    }
  }
}
