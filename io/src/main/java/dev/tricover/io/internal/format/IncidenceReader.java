package dev.tricover.io.internal.format;

import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.Limits;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.Reading;
import dev.tricover.io.internal.names.EdgeCollector;
import dev.tricover.io.internal.source.FileNames;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.table.Matrices;
import dev.tricover.io.internal.table.Sample;
import dev.tricover.io.internal.text.BadRow;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.RowCursor;
import java.io.IOException;

/** Reads the Graph Challenge's incidence lists: rows of (vertex, edge, 1), two for each edge. */
final class IncidenceReader implements FormatReader {
  private static final String ADVICE = " If the rows are edges, give --format edgelist.";

  private final Input text;
  private final char separator;

  IncidenceReader(Input text, char separator) {
    this.text = text;
    this.separator = separator;
  }

  /**
   * Returns whether the name and rows of three fields say so, and refuses where only the rows do.
   */
  static boolean suits(String name, Sample sample, Matrices shape) throws GraphFormatException {
    if (FileNames.isIncidence(name)) {
      return Numerals.isNumber(sample.rows().get(0).cell(1));
    } else if (shape.isIncidence() && !FileNames.plain(name).contains("_adj")) {
      throw Messages.refusal(
          name,
          "the rows look like an incidence list: a vertex, the number of an edge, and 1. To read it as one, end the file's name in _inc.tsv."
              + ADVICE);
    }
    return false;
  }

  @Override
  public void read(Reading reading) throws IOException {
    EdgeCollector collector = reading.collector();
    RowCursor.run(text, 1, separator, Limits.ROW_BYTES, rows -> read(rows, collector));
    reading
        .notes()
        .add("Read an incidence list, as the file's name says: each two rows are one edge.");
  }

  private static void read(RowCursor rows, EdgeCollector collector) throws IOException, BadRow {
    Fields row = rows.fields();
    for (long last = -1; rows.nextData(); ) {
      long edge = edgeOf(row);
      if (edge <= last) {
        throw unpaired();
      }
      row.emit(0, collector);
      if (!rows.nextData() || edgeOf(row) != edge) {
        throw unpaired();
      }
      row.emit(0, collector);
      last = edge;
    }
  }

  private static long edgeOf(Fields row) throws BadRow {
    if (row.count() != 3) {
      throw unpaired();
    }
    return row.wholeNumber(1);
  }

  private static BadRow unpaired() {
    return new BadRow(
        "the file's name marks an incidence list, which has two rows (vertex, edge, 1) for each edge, in order; this one does not."
            + ADVICE);
  }
}
