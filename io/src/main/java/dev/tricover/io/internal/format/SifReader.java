package dev.tricover.io.internal.format;

import dev.tricover.io.internal.Limits;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.ReadOptions;
import dev.tricover.io.internal.Reading;
import dev.tricover.io.internal.names.EdgeCollector;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.table.Columns;
import dev.tricover.io.internal.table.Sample;
import dev.tricover.io.internal.text.BadRow;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.RowCursor;
import dev.tricover.io.internal.text.WholeNumbers;
import java.io.IOException;

/** Reads Cytoscape's SIF: a vertex alone, or a vertex, a relation and one or more neighbours. */
final class SifReader implements FormatReader {
  private static final String ADVICE = " If this is a table, " + Columns.ADVICE;

  private final Input text;
  private final ReadOptions options;

  SifReader(Input text, ReadOptions options) {
    this.text = text;
    this.options = options;
  }

  @Override
  public void read(Reading reading) throws IOException {
    // Names may hold spaces in a file that has tabs.
    boolean tabs = Sample.take(text, Fields.BLANKS, Sample.MANY_ROWS).holds(text, '\t');
    char separator =
        options.separator() != null ? options.separator() : tabs ? '\t' : Fields.BLANKS;
    EdgeCollector collector = reading.collector();
    RowCursor.run(text, 1, separator, Limits.NEIGHBOR_ROW_BYTES, rows -> read(rows, collector));
  }

  private void read(RowCursor rows, EdgeCollector collector) throws IOException, BadRow {
    Fields row = rows.fields();
    if (Boolean.TRUE.equals(options.header())) {
      rows.nextData();
    }
    while (rows.next()) {
      if (row.filled() > 0 && (!row.isMarked() || (row.isTag(0) && row.filled() > 2))) {
        readRow(row, collector);
      }
    }
  }

  private static void readRow(Fields row, EdgeCollector collector) throws BadRow {
    if (row.filled() == 2) {
      throw new BadRow(
          "the SIF row has a relation but no neighbour, so it is damaged or cut short." + ADVICE);
    }
    collector.startRow();
    row.emit(0, collector);
    for (int field = 2; field < row.count(); field++) {
      if (field > 2 && row.isNumber(field) && isWeight(row, field)) {
        throw new BadRow(
            Messages.quote(row.text(field))
                + " looks like a weight, which SIF does not have."
                + ADVICE);
      } else if (!row.isEmpty(field)) {
        row.emit(field, collector);
      }
    }
    collector.endRow();
  }

  /** A fraction, or a number that follows two names of text. */
  private static boolean isWeight(Fields row, int field) throws BadRow {
    return !row.isNumber(2)
        ? !row.isNumber(0)
        : WholeNumbers.isFraction(row.text(field)) && !WholeNumbers.isFraction(row.text(2));
  }
}
