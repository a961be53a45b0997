package dev.tricover.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.names.EndpointSink;
import dev.tricover.io.internal.names.MissingValues;
import dev.tricover.io.internal.table.TableLayout.Trait;
import dev.tricover.io.internal.text.BadRow;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.NumberScanner;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.RowParser;
import dev.tricover.io.internal.text.WholeNumbers;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** Reads rows of a table as edges, and refuses any row that breaks its layout. For one thread. */
public final class TableParser extends RowParser {
  /** The longest word for a missing value. */
  private static final int MISSING_BYTES = 4;

  private static final byte[] DATABASE_NULL = {'\\', 'N'};

  private final TableLayout layout;
  private final EndpointSink sink;
  private final RowTally tally = new RowTally();
  private final Fields spaced = new Fields(Fields.BLANKS);
  private final int source;
  private final int target;
  private final int width;
  private final boolean numeric;
  private final boolean quotedNames;
  private final boolean twoSided;

  /** Made for the first row that needs it, which a list of plain numbers does not have. */
  private @Nullable StrayRows strays;

  public TableParser(TableLayout layout, EndpointSink sink) {
    super(layout.separator(), scannerFor(layout));
    this.layout = layout;
    this.sink = sink;
    this.source = layout.source();
    this.target = layout.target();
    this.width = layout.width();
    this.numeric = layout.has(Trait.NUMERIC);
    this.quotedNames = layout.has(Trait.QUOTED_NAMES);
    this.twoSided = !layout.sourcePrefix().isEmpty();
  }

  /** Returns whether a further field is unlike the row's first name, and so not a neighbour. */
  static boolean isValue(String field, String name) {
    if (WholeNumbers.canonical(name) != null) {
      return !field.isEmpty()
          && Numerals.plain(field) == Numerals.NONE
          && (Numerals.plain(name) != Numerals.NONE || WholeNumbers.canonical(field) == null);
    }
    return Numerals.isNumber(field) || field.startsWith("{");
  }

  /** Returns the counts of all rows so far. */
  public RowTally tally() {
    return tally;
  }

  @Override
  protected boolean numbers(int[] ends, int count) {
    sink.numbers(ends, count);
    tally.rows += count / 2;
    return true;
  }

  @Override
  protected void row(Fields split, byte[] bytes, int from, int to) throws BadRow {
    Fields row = split;
    if (row.count() == 1 && numeric && layout.separator() == '\t') {
      // Lists of numbers that were edited by hand mix tabs and spaces.
      spaced.split(bytes, from, to);
      row = spaced.count() > 1 && spaced.isNumber(0) && spaced.isNumber(1) ? spaced : split;
    }
    if (row.filled() == 0 || (row.isMarked() && isComment(row))) {
      return;
    }
    if (isStray(row)) {
      return;
    }
    if (row.count() != width) {
      checkWidth(row);
    }

    tally.multiLine += row.lines() > 1 ? 1 : 0;
    tally.unterminated |= !row.isTerminated();
    edge(row);
  }

  private static @Nullable NumberScanner scannerFor(TableLayout layout) {
    boolean plain = layout.source() == 0 && layout.target() == 1 && layout.sourcePrefix().isEmpty();
    boolean digit = Character.isDigit(layout.separator());
    // Among words, the header 0,1 may come again, and the scanner would take it for an edge.
    boolean numbered = !layout.has(Trait.NUMERIC) && layout.header().contains("0");
    return plain && !digit && !numbered
        ? new NumberScanner(layout.separator(), layout.width())
        : null;
  }

  private boolean isStray(Fields row) throws BadRow {
    if (numeric && row.isNumber(0) && (source >= row.count() || row.isNumber(source))) {
      return false;
    }
    if (strays == null) {
      strays = new StrayRows(layout, tally);
    }
    return strays.skips(row);
  }

  private boolean isComment(Fields row) throws BadRow {
    if (row.count() != width || !row.isTag(0)) {
      tally.loneMarks += row.count() == 1 && row.is(0, '#') ? 1 : 0;
      return true;
    }
    if (numeric && row.isNumber(1) && MissingValues.isMissing(row.text(0))) {
      return false;
    } else if (!numeric && (layout.has(Trait.TAGS_ARE_NAMES) || row.isTag(1))) {
      tally.tagged++;
      return false;
    }
    boolean likeEdge = !numeric || row.isNumber(1);
    tally.doubtfulComments += likeEdge ? 1 : 0;
    return true;
  }

  private void checkWidth(Fields row) throws BadRow {
    if (row.count() == 1) {
      throw new BadRow(
          "the row has one field, "
              + Messages.quote(row.text(0))
              + ", and an edge needs two. "
              + (layout.firstRow().size() == 1
                  ? "Give --separator if it holds both, --header to skip it, or --format adjlist for rows of neighbours."
                  : "The file is damaged or cut short, or needs --format adjlist."));
    } else if (row.count() <= Math.max(source, target)) {
      throw new BadRow(
          hasFields(row) + ", so an endpoint is missing. The file is damaged or cut short.");
    } else if (layout.has(Trait.ANY_WIDTH) || (row.count() > width && row.filled() <= width)) {
      return;
    }
    if (row.count() < width && !row.isTerminated() && !layout.has(Trait.UNEVEN)) {
      throw new BadRow(
          hasFields(row)
              + " and no line end, so the file seems cut short. If it is whole, give --format edgelist;"
              + " for rows of neighbours, --format adjlist.");
    }
    if (row.count() < width ? !layout.has(Trait.OPTIONAL_VALUES) : !endsInValues(row)) {
      throw new BadRow(hasFields(row) + ". " + raggedAdvice());
    }
    tally.uneven++;
  }

  private String hasFields(Fields row) {
    return "the row has "
        + row.count()
        + " fields where the "
        + (layout.header().isEmpty() ? "first row" : "header")
        + " has "
        + width;
  }

  private String raggedAdvice() {
    String names =
        numeric
            ? ""
            : "Quote any names that hold " + Separators.describe(layout.separator()) + ". ";
    boolean sized = numeric && layout.firstRow().size() > 1 && layout.firstRow().size() <= 4;
    return names
        + "Give --format adjlist if each row is a vertex and its neighbours, "
        + (sized ? "--format metis or --header if the first row is a size line, " : "")
        + "or --format edgelist to ignore further fields.";
  }

  /** Returns whether a row that is too wide is an edge and its values, whatever the table is. */
  private boolean endsInValues(Fields row) throws BadRow {
    if (Math.max(source, target) > 1) {
      return false;
    }
    String name = row.text(0);
    boolean some = false;
    boolean all = true;
    for (int field = 2; field < row.filled(); field++) {
      boolean value = isValue(row.text(field), name);
      some |= value;
      all &= value;
    }
    return numeric ? some && row.isNumber(0) && row.isNumber(1) : all;
  }

  private void edge(Fields row) throws BadRow {
    boolean hasSource = !isNull(row, source);
    boolean hasTarget = !isNull(row, target);
    if (hasSource) {
      emit(row, source, layout.sourcePrefix());
    }
    if (hasTarget) {
      emit(row, target, layout.targetPrefix());
    }
    boolean stops = !row.isTerminated() && row.isEmpty(row.count() - 1);
    if (hasSource != hasTarget && stops && layout.header().isEmpty()) {
      throw new BadRow("the file stops after a separator, so it is cut short.");
    }
    tally.addRow(hasSource, hasTarget, sink);
  }

  private boolean isNull(Fields row, int field) throws BadRow {
    if (row.isEmpty(field)) {
      return true;
    } else if (row.length(field) > MISSING_BYTES || row.isNumber(field)) {
      return false;
    }
    boolean unlikeNames = numeric || (quotedNames && !row.isQuoted(field));
    return unlikeNames ? MissingValues.isMissing(row.text(field)) : row.is(field, DATABASE_NULL);
  }

  private void emit(Fields row, int field, String prefix) throws BadRow {
    if (!twoSided) {
      row.emit(field, sink);
      return;
    }
    ByteArrayOutputStream name = new ByteArrayOutputStream();
    name.writeBytes(prefix.getBytes(UTF_8));
    name.writeBytes(row.content(field));
    sink.name(name.toByteArray());
  }
}
