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
import java.util.List;

/**
 * Reads rows of a vertex and its neighbours, also in the forms {@code 1: 2 3} and {@code 1 [2, 3]}.
 */
final class AdjacencyListReader implements FormatReader {
  /** Among numbers, any of these parts one name from the next. */
  private static final String PUNCTUATION = ",;:|[]{}";

  private static final byte[] ARROW = {'-', '>'};

  private final Input text;
  private final ReadOptions options;
  private final char separator;
  private final boolean numbers;

  /** Whether a row that starts with {@code #word} is a vertex, and not a comment. */
  private final boolean tagsAreNames;

  /** Whether the first line is the comment in which NetworkX gives its command. */
  private final boolean signed;

  AdjacencyListReader(Input text, Sample spaced, ReadOptions options) throws IOException {
    this.text = text;
    this.options = options;
    List<SampleRow> comments = spaced.comments();
    this.signed =
        comments.size() > 1 && comments.get(1).line() == 2 && comments.get(1).cell(1).equals("GMT");
    Character given = Sample.givenSeparator(text, options);
    String cells = cellsOf(spaced.rows().isEmpty() ? spaced.withTagsAsRows() : spaced);
    this.numbers =
        given == null && cells.replace("->", "").chars().allMatch(AdjacencyListReader::isNumeric);
    this.separator =
        given != null
            ? given
            : numbers
                ? Fields.BLANKS
                : spaced.holds(text, '\t')
                    ? '\t'
                    : cells.contains(";") ? ';' : cells.contains(",") ? ',' : Fields.BLANKS;
    this.tagsAreNames = showsTags(Sample.take(text, separator, Sample.MANY_ROWS));
  }

  @Override
  public void read(Reading reading) throws IOException {
    boolean declared = Sample.declaredSeparator(text) != null;
    RowCursor.run(
        text,
        1,
        separator,
        Limits.NEIGHBOR_ROW_BYTES,
        rows -> {
          if (signed) {
            rows.next();
          }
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
      if (row.isMarked() && !(tagsAreNames && row.isTag(0))) {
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
      if (row.isEmpty(field) || (field == 1 && row.is(field, ARROW))) {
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
    String content = new String(field, ISO_8859_1);
    if (content.contains("\033[")) {
      throw new BadRow(
          "the row holds a terminal's colour codes, which would become part of the names. Save the text without colour.");
    } else if (index > 0 && (content.startsWith("{'") || (content.startsWith("{}") && !numbers))) {
      throw new BadRow(
          "the row holds a dictionary, so it is an edge and its attributes, or a multi-line list is damaged. For edges, give --format edgelist.");
    } else if (content.contains("['") || content.contains("[\"")) {
      throw new BadRow("the row holds a list of quoted names. Remove the brackets and quotes.");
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

  private static boolean isNumeric(int c) {
    return c <= ' ' || Character.isDigit(c) || c == '-' || PUNCTUATION.indexOf(c) >= 0;
  }

  /** Tags are names where one is a neighbour, or a colour. */
  private static boolean showsTags(Sample sample) {
    for (SampleRow row : sample.withTagsAsRows().rows()) {
      for (int column = 1; column < row.cells().size(); column++) {
        if (row.isTag(column)) {
          return true;
        }
      }
    }
    return sample.comments().stream().anyMatch(SampleRow::startsWithColor);
  }

  private String cellsOf(Sample sample) {
    StringBuilder cells = new StringBuilder();
    sample.rows().stream()
        .skip(Boolean.TRUE.equals(options.header()) ? 1 : 0)
        .forEach(row -> row.cells().forEach(cells::append));
    return cells.toString();
  }
}
