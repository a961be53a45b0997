package dev.tricover.io.internal.table;

import dev.tricover.io.internal.edge.Cells;
import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.edge.Ledger.Reason;
import dev.tricover.io.internal.edge.Selector;
import dev.tricover.io.internal.edge.TwoSided;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.text.Dictionaries;
import dev.tricover.io.internal.text.Numerals;
import java.util.List;

/** Makes entries of the rows of a table, as its {@link UsedColumns} say. One serves one thread. */
public final class RowReader implements Cells {
  private final UsedColumns columns;
  private final TableRow row;
  private final EdgeSink sources;
  private final EdgeSink targets;
  private final Ledger ledger;
  private final Selector selector;

  /** Takes the view that shows each row in turn. */
  public RowReader(UsedColumns columns, TableRow row, EdgeSink sink, Ledger ledger) {
    this.columns = columns;
    this.row = row;
    this.ledger = ledger;
    this.selector = new Selector(columns.selection(), sink, ledger);
    this.sources = columns.sides().isEmpty() ? sink : new TwoSided(sink, columns.sides().get(0));
    this.targets = columns.sides().isEmpty() ? sink : new TwoSided(sink, columns.sides().get(1));
  }

  /** Reads the current row, and returns whether it has exactly one endpoint. */
  public boolean read() throws BadRow {
    boolean hasSource = hasName(columns.source());
    boolean hasTarget = hasName(columns.target());
    ledger.count(Reason.DATA);
    ListColumn lists = columns.lists();
    if (hasSource != hasTarget) {
      alone(hasSource ? columns.source() : columns.target());
    } else if (!hasSource) {
      ledger.count(Reason.NO_END);
    } else if (lists == null) {
      join(-1, "");
    } else {
      List<String> items = lists.items(row.text(lists.column()));
      for (String item : items) {
        join(lists.column(), item);
      }
      if (items.isEmpty()) {
        alone(lists.vertex());
      }
    }
    return hasSource != hasTarget;
  }

  /** Returns a cell, which may be a folder's key or lie in a dictionary. */
  @Override
  public String text(int column) throws BadRow {
    if (column < columns.width()) {
      return row.text(column);
    }
    boolean key = column < columns.width() + columns.constants().size();
    return (key ? columns.constants() : Dictionaries.entries(row.text(columns.width() - 1)))
        .getOrDefault(columns.names().get(column), "");
  }

  @Override
  public double number(int column) {
    return column < columns.width() ? row.number(column) : Double.NaN;
  }

  private void alone(int column) throws BadRow {
    name(column, -1, "");
    sources.alone();
    selector.keepAlone(ledger.numberedRows(), this);
    ledger.count(Reason.ONE_END);
  }

  /** Adds an edge. The {@code item} replaces the cell of column {@code listed}, if not -1. */
  private void join(int listed, String item) throws BadRow {
    name(columns.source(), listed, item);
    name(columns.target(), listed, item);
    Direction own =
        columns.directionColumn() < 0 ? null : Direction.ofCell(text(columns.directionColumn()));
    long filtered = ledger.rows(Reason.FILTERED);
    selector.atRow(ledger.numberedRows());
    selector.join(own == null ? columns.direction() : own, this);
    int weight = ledger.rows(Reason.FILTERED) == filtered ? columns.weight() : -1;
    if (weight >= 0
        && (weight < columns.width() ? row.isZero(weight) : Numerals.value(text(weight)) == 0)) {
      ledger.count(Reason.ZERO_WEIGHT);
    }
  }

  private boolean hasName(int column) throws BadRow {
    return column < columns.width() ? row.hasName(column) : !text(column).isBlank();
  }

  private void name(int column, int listed, String item) throws BadRow {
    EdgeSink side = column == columns.source() ? sources : targets;
    if (column == listed || column >= columns.width()) {
      side.name(column == listed ? item : text(column));
    } else {
      row.name(column, side);
    }
  }
}
