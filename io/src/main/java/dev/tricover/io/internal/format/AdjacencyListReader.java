package dev.tricover.io.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tricover.io.internal.Limits;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.ReadOptions;
import dev.tricover.io.internal.Reading;
import dev.tricover.io.internal.names.EdgeCollector;
import dev.tricover.io.internal.names.EndpointSink;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.table.Sample;
import dev.tricover.io.internal.table.SampleRow;
import dev.tricover.io.internal.text.BadRow;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.RowCursor;
import java.io.IOException;
import java.util.Arrays;

/**
 * Reads rows of a vertex and its neighbours, also in the forms {@code 1: 2 3} and {@code 1 [2, 3]}.
 */
final class AdjacencyListReader implements FormatReader {
  /** Among numbers, any of these parts one name from the next. */
  private static final String PUNCTUATION = ",;:|[]{}";

  private final Input text;
  private final ReadOptions options;
  private final Sample sample;
  private final boolean numbers;

  AdjacencyListReader(Input text, Sample spaced, ReadOptions options) throws IOException {
    this.text = text;
    this.options = options;
    Character given =
        options.separator() != null ? options.separator() : Sample.declaredSeparator(text);
    String cells = cellsOf(spaced, Boolean.TRUE.equals(options.header()) ? 1 : 0);
    this.numbers =
        given == null
            && cells
                .chars()
                .allMatch(
                    c ->
                        c <= ' '
                            || Character.isDigit(c)
                            || c == '-'
                            || PUNCTUATION.indexOf(c) >= 0);
    char separator = given != null ? given : numbers ? Fields.BLANKS : separatorIn(spaced, cells);
    this.sample = Sample.take(text, separator, Sample.FEW_ROWS);
  }

  @Override
  public void read(Reading reading) throws IOException {
    boolean declared = Sample.declaredSeparator(text) != null;
    RowCursor.run(
        text,
        1,
        sample.separator(),
        Limits.NEIGHBOR_ROW_BYTES,
        rows -> {
          for (int skip = (declared ? 1 : 0) + (Boolean.TRUE.equals(options.header()) ? 1 : 0);
              skip > 0;
              skip--) {
            rows.nextData();
          }
          readRows(rows, reading);
        });
  }

  private void readRows(RowCursor rows, Reading reading) throws IOException, BadRow {
    Fields row = rows.fields();
    EdgeCollector collector = reading.collector();
    long doubtful = 0;
    while (rows.next()) {
      if (row.isMarked()) {
        doubtful += !numbers && row.isTag(0) ? 1 : 0;
      } else if (row.filled() > 0) {
        readRow(row, collector);
      }
    }
    if (doubtful > 0) {
      reading
          .notes()
          .add(
              "Skipped "
                  + Messages.count(doubtful, "line")
                  + " starting with # or % as comments; quote such a name to keep its row.");
    }
  }

  private void readRow(Fields row, EdgeCollector collector) throws BadRow {
    if (row.isEmpty(0)) {
      throw new BadRow("the row has neighbours but no vertex.");
    }
    collector.startRow();
    for (int field = 0; field < row.count(); field++) {
      if (row.isEmpty(field)) {
        continue;
      }
      if (row.plainNumber(field) != Numerals.NONE || row.isQuoted(field)) {
        row.emit(field, collector);
      } else {
        readNames(row.content(field), field, collector);
      }
    }
    collector.endRow();
  }

  private void readNames(byte[] field, int index, EndpointSink sink) throws BadRow {
    if (field[0] == '{'
        && (index > 0)
        && field.length > 1
        && (field[1] == '\'' || (field[1] == '}' && !numbers))) {
      throw new BadRow(
          "the row holds a dictionary, as NetworkX's multi-line lists do. Save the graph with write_adjlist or write_edgelist.");
    }
    int start = 0;
    for (int at = 0; at <= field.length; at++) {
      if (at == field.length || parts(field, at, index)) {
        if (at > start) {
          sink.name(Arrays.copyOfRange(field, start, at));
        }
        start = at + 1;
      }
    }
  }

  /** Among words, only a colon after the row's own vertex is punctuation. */
  private boolean parts(byte[] field, int at, int index) {
    if (numbers) {
      return PUNCTUATION.indexOf(field[at]) >= 0;
    }
    boolean ends = at + 1 == field.length || field[at + 1] == ' ';
    return field[at] == ':' && ends && (index == 0 || field.length == 1);
  }

  private char separatorIn(Sample spaced, String cells) {
    int from = spaced.rows().isEmpty() ? spaced.end() : spaced.rows().get(0).start();
    boolean tabs =
        new String(text.head(), from, spaced.end() - from, ISO_8859_1).indexOf('\t') >= 0;
    return tabs ? '\t' : cells.contains(";") ? ';' : cells.contains(",") ? ',' : Fields.BLANKS;
  }

  private static String cellsOf(Sample sample, int skipped) {
    StringBuilder cells = new StringBuilder();
    for (SampleRow row :
        sample.rows().subList(Math.min(skipped, sample.rows().size()), sample.rows().size())) {
      row.cells().forEach(cells::append);
    }
    return cells.toString();
  }
}
