package dev.tricover.io.internal.table;

import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Ledger.Reason;
import dev.tricover.io.internal.edge.RowParser;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.table.TableLayout.Trait;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.MissingValues;
import dev.tricover.io.internal.text.NameScanner;
import dev.tricover.io.internal.text.NameScanner.Role;
import dev.tricover.io.internal.text.NumberScanner;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.WholeNumbers;
import org.jspecify.annotations.Nullable;

/** Reads rows of a table as edges, and refuses any row that breaks its layout. For one thread. */
public final class TableParser extends RowParser implements TableRow {
  private static final byte[] DATABASE_NULL = {'\\', 'N'};

  private final TableLayout layout;
  private final EdgeSink sink;
  private final RowReader reader;
  private final StrayRows strays;
  private final int width;
  private final boolean numeric;
  private final boolean quotedNames;

  /** The fast paths, for rows in which nothing matters but two endpoints. */
  private final @Nullable NumberScanner numbers;

  private final @Nullable NameScanner names;

  public TableParser(TableLayout layout, EdgeSink sink) {
    super(layout.dialect());
    UsedColumns columns = layout.columns();
    this.layout = layout;
    this.sink = sink;
    this.reader = new RowReader(columns, this, sink, ledger);
    this.strays = new StrayRows(layout, ledger);
    this.width = columns.width();
    this.numeric = layout.has(Trait.NUMERIC);
    this.quotedNames = layout.has(Trait.QUOTED_NAMES);
    boolean digit = Character.isDigit(dialect().separator().charAt(0));
    boolean plain = columns.isPlain() && dialect().isSimple() && !digit;
    boolean first = plain && numeric && columns.source() == 0 && columns.target() == 1;
    this.numbers = first ? new NumberScanner(dialect(), width, columns.weight()) : null;
    boolean words = plain && !numeric && !quotedNames;
    this.names = words ? new NameScanner(dialect(), roles(), strays.firstWords()) : null;
  }

  /** Returns whether a further field is unlike the row's first name, and so not a neighbour. */
  static boolean isValue(String field, String name) {
    if (WholeNumbers.canonical(name) == null) {
      return Numerals.isNumber(field) || field.startsWith("{");
    }
    boolean unlike = Numerals.plain(name) != Numerals.NONE || WholeNumbers.canonical(field) == null;
    return unlike && !field.isEmpty() && Numerals.plain(field) == Numerals.NONE;
  }

  @Override
  protected int plainRows(byte[] bytes, int from, int to) {
    int next = from;
    if (names != null) {
      next = names.scan(bytes, from, to);
      sink.texts(bytes, names.bounds(), names.count());
      ledger.count(Reason.DATA, names.count() / 2);
    } else if (numbers != null) {
      next = numbers.scan(bytes, from, to);
      int[] ends = numbers.ends();
      // The header 0,1 of pandas may come again.
      for (int i = layout.header().contains("0") ? 0 : ends.length; i < numbers.count(); i += 2) {
        if (ends[i] == 0 && ends[i + 1] == 1) {
          return from;
        }
      }
      sink.numbers(ends, numbers.count());
      ledger.count(Reason.DATA, numbers.count() / 2);
    }
    return next;
  }

  @Override
  protected void row(Fields row, byte[] bytes, int from, int to) throws BadRow {
    if (row.count() == 1 && numeric && from < to && dialect().separator().equals("\t")) {
      // A file of numbers that was edited by hand may mix tabs and spaces.
      row.splitIfNumbers(from, to);
    }
    if (row.filled() == 0) {
      ledger.count(Reason.BLANK);
      // A row of a sheet has no range of bytes.
      ledger.countIf(Reason.EMPTY_CELLS, row.count() > 1 || from == to);
      return;
    } else if (strays.skips(row)) {
      return;
    } else if (row.count() != width) {
      checkWidth(row);
    }
    ledger.countIf(Reason.MULTI_LINE, row.lines() > 1);
    boolean oneEnd = reader.read();
    if (!row.isTerminated()) {
      ledger.count(Reason.UNTERMINATED);
      if (oneEnd && row.isEmpty(row.count() - 1) && layout.header().isEmpty()) {
        throw new BadRow("the file stops after a separator, so it is cut short.");
      }
    }
  }

  @Override
  public boolean hasName(int column) throws BadRow {
    int length = fields.length(column);
    if (length == 0 || length > MissingValues.LONGEST || fields.isNumber(column)) {
      return length > 0;
    } else if (numeric) {
      return !MissingValues.isMissingNumber(fields.text(column));
    }
    boolean bare = quotedNames && !fields.isQuoted(column);
    return bare ? !MissingValues.isMissing(fields.text(column)) : !fields.is(column, DATABASE_NULL);
  }

  @Override
  public void name(int column, EdgeSink side) throws BadRow {
    side.name(fields, column);
  }

  @Override
  public boolean isZero(int column) {
    return column < fields.count() && fields.isZero(column) && fields.isNumber(column);
  }

  @Override
  public String text(int column) throws BadRow {
    return column < fields.count() ? fields.text(column) : "";
  }

  @Override
  public double number(int column) {
    long plain = column < fields.count() ? fields.plainNumber(column) : Numerals.NONE;
    return plain == Numerals.NONE ? Double.NaN : (double) plain;
  }

  private Role[] roles() {
    Role[] roles = new Role[width];
    for (int i = 0; i < width; i++) {
      Role number = i == layout.valueColumn() ? Role.NUMBER : Role.OTHER;
      roles[i] = i == layout.columns().weight() ? Role.WEIGHT : number;
    }
    roles[layout.columns().source()] = Role.SOURCE;
    roles[layout.columns().target()] = Role.TARGET;
    return roles;
  }

  private void checkWidth(Fields row) throws BadRow {
    int top = layout.firstRow().size();
    if (row.count() == 1) {
      String first = "Give %s if it holds both, %s to skip it, or %s for rows of neighbours.";
      first = first.formatted(Option.SEPARATOR, Advice.HEADER, Advice.ADJLIST);
      String later = "The file is damaged or cut short, or needs " + Advice.ADJLIST + ".";
      String cause = "the row has one field, " + Messages.quote(row.text(0));
      throw new BadRow(cause + ", and an edge needs two. " + (top == 1 ? first : later));
    } else if (row.count() <= layout.columns().lastEnd()) {
      throw ragged(row, ", so an endpoint is missing. The file is damaged or cut short.");
    } else if (layout.has(Trait.ANY_WIDTH) || (row.count() > width && row.filled() <= width)) {
      return;
    } else if (row.count() < width && !row.isTerminated() && !layout.has(Trait.UNEVEN)) {
      String cut = " and no line end, so the file seems cut short. If it is whole, give ";
      throw ragged(
          row, cut + Advice.EDGELIST + "; for rows of neighbours, " + Advice.ADJLIST + ".");
    } else if (row.count() < width ? !layout.has(Trait.OPTIONAL_VALUES) : !endsInValues(row)) {
      String quote = " Quote any names that hold " + dialect().describeSeparator() + ".";
      String size = Advice.METIS + " or " + Advice.HEADER + " if the first row is a size line, ";
      String text = " Give " + Advice.ADJLIST + " if each row is a vertex and its neighbours, ";
      text = numeric ? text + (top > 1 && top <= 4 ? size : "") : quote + text;
      throw ragged(row, "." + text + "or " + Advice.EDGELIST + " to ignore further fields.");
    }
    boolean named = !layout.header().isEmpty() && !dialect().isSpaced();
    ledger.count(Reason.UNEVEN);
    ledger.countIf(Reason.SURPLUS, named && row.filled() > width);
  }

  private BadRow ragged(Fields row, String rest) {
    String top = layout.header().isEmpty() ? "first row has " : "header has ";
    return new BadRow("the row has " + row.count() + " fields where the " + top + width + rest);
  }

  /** Returns whether a row that is too wide is an edge and its values, whatever the table is. */
  private boolean endsInValues(Fields row) throws BadRow {
    int values = 0;
    for (int field = 2; field < row.filled(); field++) {
      values += isValue(row.text(field), row.text(0)) ? 1 : 0;
    }
    boolean some = values > 0 && row.isNumber(0) && row.isNumber(1);
    return layout.columns().lastEnd() <= 1 && (numeric ? some : values >= row.filled() - 2);
  }
}
