package dev.tricover.io.internal.edge;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.option.GroupKeys;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.Time;
import java.util.List;

/** Filters edges and finds their weights, as an {@link EdgeSelection} says. For one thread. */
public final class Selector {
  private final EdgeSelection selection;
  private final EdgeSink sink;
  private final Ledger ledger;
  private final boolean readsCells;

  private final TimeCells times;

  /** The entry's {@link RowStamps stamp}, and then its time and its group. */
  private final long[] kept;

  private long row;

  public Selector(EdgeSelection selection, EdgeSink sink, Ledger ledger) {
    this.selection = selection;
    this.sink = sink;
    this.ledger = ledger;
    this.times = new TimeCells(selection.unitDecimals(), ledger);
    this.readsCells = selection.readsCells();
    this.kept = new long[selection.kept() == null ? 1 : 1 + selection.kept().size()];
  }

  /** Says which row of a table the next edges come from. */
  public void atRow(long number) {
    row = number;
  }

  /** Returns whether an edge's cells matter at all. */
  public boolean readsCells() {
    return readsCells;
  }

  /** Gives the sink two numbers and joins them. */
  public void edge(int u, int v, Direction direction, Cells cells) throws BadRow {
    sink.number(u);
    sink.number(v);
    join(direction, cells);
  }

  /** Joins the two names that the sink was just given; if a filter fails, both stay as vertices. */
  public void join(Direction direction, Cells cells) throws BadRow {
    if (!readsCells) {
      sink.join(direction, 1);
    } else if (passes(cells)) {
      sink.join(direction, selection.valueColumn() < 0 ? 1 : value(cells));
      keep(row, true, cells);
    } else {
      sink.join(Direction.NONE, 0);
      ledger.count(Ledger.Reason.FILTERED);
      keepAlone(0, cells);
    }
  }

  /** Keeps the group of the last entry, which is no edge. A bad group cell is then no error. */
  public void keepAlone(long number, Cells cells) {
    try {
      keep(selection.filters().isEmpty() ? number : 0, false, cells);
    } catch (BadRow e) {
      // Its vertices belong to no group.
    }
  }

  private void keep(long number, boolean isEdge, Cells cells) throws BadRow {
    List<EdgeSelection.Kept> columns = selection.kept();
    if (columns == null) {
      return;
    }
    kept[0] = number;
    for (int i = 0; i < columns.size(); i++) {
      int column = columns.get(i).column();
      GroupKeys keys = columns.get(i).keys();
      if (keys != null && keys.period != null) {
        kept[1 + i] = keys.code(keys.period.start(times.moment(time(cells, column))));
      } else if (keys != null) {
        long whole = whole(cells, column);
        kept[1 + i] = whole == Numerals.NONE ? keys.code(cells.text(column)) : keys.code(whole);
      } else if (isEdge) {
        Time time = time(cells, column);
        kept[0] = RowStamps.of(number, time);
        kept[1 + i] = time.digits();
      }
    }
    sink.keep(kept, 0);
  }

  private Time time(Cells cells, int column) throws BadRow {
    long whole = whole(cells, column);
    if (whole != Numerals.NONE) {
      return new Time(whole, 0, false);
    }
    String cell = cells.text(column);
    if (isDoubtful(cell)) {
      throw doubtful(cell);
    }
    return TimeCells.time(cell, selection.names(), column);
  }

  /** Returns a whole number that is known exactly without its text, or none. */
  private static long whole(Cells cells, int column) {
    double number = cells.number(column);
    return Math.abs(number) < 0x1p53 && number == (double) (long) number
        ? (long) number
        : Numerals.NONE;
  }

  private boolean passes(Cells cells) throws BadRow {
    for (Filter filter : selection.filters()) {
      String cell = cells.text(filter.column());
      try {
        boolean passes = filter.passes(cell, times);
        if (isDoubtful(cell) && passes != filter.passes(cell.replaceFirst("[,.]", ""), times)) {
          throw doubtful(cell);
        } else if (!passes) {
          return false;
        }
      } catch (BadRow e) {
        throw new BadRow(e.reason() + " " + ColumnNames.describe(selection.names()));
      }
    }
    return true;
  }

  private boolean isDoubtful(String cell) {
    Character mark = selection.doubtfulMark();
    return mark != null && Numerals.mayGroupDigits(cell, mark);
  }

  private static BadRow doubtful(String cell) {
    return new BadRow(
        (cell.contains(",") ? "the comma in " : "the point in ")
            + Messages.quote(cell)
            + " may mark thousands or decimals. Save the numbers without grouping.");
  }

  private double value(Cells cells) throws BadRow {
    double stored = cells.number(selection.valueColumn());
    if (Double.isFinite(stored)) {
      return stored;
    }
    String cell = cells.text(selection.valueColumn());
    double value = Numerals.value(cell);
    if (isDoubtful(cell)) {
      throw doubtful(cell);
    } else if (!Double.isFinite(value)) {
      throw new BadRow(
          "column "
              + ColumnNames.shown(selection.names(), selection.valueColumn())
              + " should hold a finite number, but holds "
              + (cell.isEmpty() ? "nothing" : Messages.quote(cell))
              + ".");
    }
    return value;
  }
}
