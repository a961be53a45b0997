package dev.tricover.io.internal.memory;

import dev.tricover.internal.parallel.Team;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.edge.Link;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.names.RawEdges;
import dev.tricover.io.internal.table.rows.RowReader;
import dev.tricover.io.internal.table.rows.TableRow;
import dev.tricover.io.internal.table.rows.UsedColumns;
import java.nio.LongBuffer;
import java.util.Map;

/** Makes entries of the rows of columns in memory. */
final class MemoryRows implements TableRow {
  /** The rows between two looks for an interrupt, whose ends fit the first cache level. */
  private static final int BATCH = 1 << 11;

  private final UsedColumns columns;
  private final MemoryColumn[] cells;
  private final int[] ends = new int[2 * BATCH];
  private int row;

  /** Takes at least the columns that are read. */
  MemoryRows(UsedColumns columns, Map<Integer, MemoryColumn> given) {
    this.columns = columns;
    this.cells = new MemoryColumn[columns.width()];
    given.forEach((column, values) -> cells[column] = values);
  }

  void read(int rows, RawEdges edges, Ledger ledger, Team team) throws BadRow {
    EdgeSink sink = edges.collector(0);
    RowReader reader = new RowReader(columns, this, sink, ledger);
    boolean bare =
        columns.sides().isEmpty()
            && columns.link() == Link.FORWARD
            && columns.linkColumn() < 0
            && columns.weight() < 0
            && !columns.selection().readsCells();
    for (int from = 0, to; from < rows; from = to) {
      to = from + Math.min(BATCH, rows - from);
      team.checkCancelled();
      team.report("Reading", from, rows);
      if (bare
          && copyEnds(columns.source(), from, to, 0)
          && copyEnds(columns.target(), from, to, 1)) {
        sink.numbers(ends, 2 * (to - from));
        continue;
      }
      try {
        for (row = from; row < to; row++) {
          reader.read();
        }
      } catch (BadRow e) {
        throw e.after(row);
      }
    }
  }

  @Override
  public boolean hasName(int column) {
    return cells[column].isPresent(row);
  }

  @Override
  public void name(int column, EdgeSink sink) throws BadRow {
    cells[column].name(row, sink);
  }

  @Override
  public boolean isZero(int column) {
    return cells[column].isZero(row);
  }

  @Override
  public String text(int column) {
    return cells[column].text(row);
  }

  @Override
  public double number(int column) {
    return cells[column].number(row);
  }

  /** Copies one end of some rows, and returns whether all are numbers that need no looking up. */
  private boolean copyEnds(int column, int from, int to, int side) {
    LongBuffer numbers;
    if (cells[column] instanceof MemoryColumn.Wholes wholes) {
      numbers = wholes.values();
    } else if (cells[column] instanceof MemoryColumn.Coded coded && !coded.byText()) {
      numbers = coded.places();
    } else {
      return false;
    }
    long all = 0;
    for (int i = from; i < to; i++) {
      long number = numbers.get(i);
      ends[2 * (i - from) + side] = (int) number;
      all |= number;
    }
    return all >>> (Integer.SIZE - 1) == 0;
  }
}
