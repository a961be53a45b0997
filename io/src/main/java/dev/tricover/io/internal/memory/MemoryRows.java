package dev.tricover.io.internal.memory;

import dev.tricover.internal.parallel.Team;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.table.Profile;
import dev.tricover.io.internal.table.RowReader;
import dev.tricover.io.internal.table.TypedTable;
import dev.tricover.io.internal.table.UsedColumns;
import java.nio.LongBuffer;
import org.jspecify.annotations.Nullable;

/** The rows of columns in memory. */
final class MemoryRows implements TypedTable {
  /** The rows between two checks for an interrupt. Their endpoints fit the L1 cache. */
  private static final int BATCH = 1 << 11;

  private final Profile profile;
  private final MemoryColumn[] cells;
  private int[] ends = {};
  private int rows;
  private @Nullable Team team;

  /** The current row, from 0. */
  int row;

  MemoryRows(Profile profile) {
    this.profile = profile;
    this.cells = new MemoryColumn[profile.width()];
  }

  void put(int column, MemoryColumn values) {
    cells[column] = values;
  }

  /** Prepares to read {@code count} rows, once all needed columns have been put. */
  void open(int count, Team reader) {
    rows = count;
    team = reader;
    ends = new int[2 * Math.min(BATCH, count)];
  }

  @Override
  public Profile profile() {
    return profile;
  }

  @Override
  public void start(@Nullable UsedColumns columns) {
    row = -1;
  }

  @Override
  public boolean next() {
    return ++row < rows;
  }

  @Override
  public void readEdges(UsedColumns columns, EdgeSink sink, Ledger ledger) throws BadRow {
    RowReader reader = new RowReader(columns, this, sink, ledger);
    boolean bare = columns.isPlain() && columns.weight() < 0;
    for (int from = 0, to; team != null && from < rows; from = to) {
      to = from + Math.min(BATCH, rows - from);
      team.checkCancelled();
      team.report("Reading", from, rows);
      if (bare
          && copyEnds(columns.source(), from, to, 0)
          && copyEnds(columns.target(), from, to, 1)) {
        sink.numbers(ends, 2 * (to - from));
        ledger.count(Ledger.Reason.DATA, to - from);
        continue;
      }
      for (row = from; row < to; row++) {
        reader.read();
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
  public String text(int column) {
    return cells[column].text(row);
  }

  @Override
  public double number(int column) {
    return cells[column].number(row);
  }

  /** Copies a column into {@link #ends}, and returns whether all are non-negative ints. */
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
