package dev.tricover.io.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.internal.graph.EdgeBuffer;
import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.Limits;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.Reading;
import dev.tricover.io.internal.names.EdgeCollector;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.table.Matrices;
import dev.tricover.io.internal.table.Sample;
import dev.tricover.io.internal.text.BadRow;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.RowCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads a square adjacency matrix, with labels on either side, both or none. */
final class MatrixReader implements FormatReader {
  private static final String ADVICE = " If the rows are edges, give --format edgelist.";

  private final Input text;
  private final Sample sample;
  private final boolean header;
  private final boolean labelled;
  private final EdgeBuffer cells = new EdgeBuffer();
  private final List<String> columnLabels = new ArrayList<>();
  private final List<String> rowLabels = new ArrayList<>();
  private int size = -1;
  private int rowCount;

  MatrixReader(Input text, Sample sample, Matrices shape) {
    this.text = text;
    this.sample = sample;
    this.header = shape.hasHeader();
    this.labelled = shape.hasLabels();
  }

  @Override
  public void read(Reading reading) throws IOException {
    boolean empty = sample.rows().isEmpty();
    text.drop(empty ? sample.end() : sample.rows().get(0).start());
    long line = empty ? sample.endLine() : sample.rows().get(0).line();
    RowCursor.run(text, line, sample.separator(), Limits.ROW_BYTES, rows -> read(rows, reading));
  }

  private void read(RowCursor rows, Reading reading) throws IOException, BadRow {
    Fields row = rows.fields();
    if (header && rows.nextData()) {
      for (int field = 0; field < row.filled(); field++) {
        columnLabels.add(row.text(field));
      }
    }
    // Without labels, a row of empty cells is a vertex alone.
    while (rows.next()) {
      boolean blank = row.filled() == 0 && (labelled || row.count() < 2 || rowCount == size);
      if (!blank && !(row.isMarked() && !(labelled && columnLabels.contains(row.text(0))))) {
        readRow(row);
      }
    }
    if (rowCount != Math.max(0, size)) {
      throw rows.refusal(
          "this looks like a matrix, but it has "
              + rowCount
              + " rows and "
              + size
              + " columns, and an adjacency matrix is square. It is cut short, or is an incidence or a two-mode matrix."
              + ADVICE);
    }
    finish(reading);
    reading
        .notes()
        .add(
            "Read a "
                + rowCount
                + " by "
                + rowCount
                + " adjacency matrix, in which each cell that is not zero is an edge.");
  }

  private void readRow(Fields row) throws BadRow {
    int first = labelled ? 1 : 0;
    if (size < 0) {
      // Every row may end in a separator.
      size =
          (header
                  ? Math.min(row.count(), Math.max(row.filled(), columnLabels.size()))
                  : row.count())
              - first;
      size -= !header && row.isEmpty(row.count() - 1) && sample.rows().size() == size - 1 ? 1 : 0;
    }
    if (row.count() - first < size || row.filled() - first > size) {
      throw new BadRow(
          "the row has "
              + (row.count() - first)
              + " cells where the matrix has "
              + size
              + "."
              + ADVICE);
    }
    if (labelled) {
      rowLabels.add(row.text(0));
    }
    for (int column = 0; column < size; column++) {
      if (isEdge(row, first + column)) {
        cells.add(rowCount, ~column);
      }
    }
    rowCount++;
  }

  private static boolean isEdge(Fields row, int field) throws BadRow {
    if (row.isNumber(field)) {
      return !row.isZero(field);
    } else if (row.isEmpty(field) || Matrices.isMark(row.text(field))) {
      return false;
    } else if (Matrices.isTrue(row.text(field))) {
      return true;
    }
    throw new BadRow(
        "expected a number in the matrix, but found "
            + Messages.quote(row.text(field))
            + "."
            + ADVICE);
  }

  private void finish(Reading reading) throws GraphFormatException, BadRow {
    EdgeCollector collector = reading.collector();
    if (rowCount == 0 || (!header && !labelled)) {
      reading.edges().declare(0, rowCount);
      collector.addAll(cells.drain(), index -> index < 0 ? ~index : index);
      return;
    }
    List<String> top =
        header
            ? columnLabels.subList(Math.max(0, columnLabels.size() - size), columnLabels.size())
            : rowLabels;
    List<String> side = labelled ? rowLabels : top;
    // R puts a letter before the names of columns that would be numbers.
    for (String letter : List.of("V", "X")) {
      top = top.equals(side.stream().map(letter::concat).toList()) ? side : top;
    }
    Set<String> names = new HashSet<>(top);
    if (names.size() != size
        || !names.equals(new HashSet<>(side))
        || columnLabels.size() > size + 1) {
      throw Messages.refusal(
          text.name(),
          "the rows and the columns of the matrix do not have the same labels, each once, so it is not an adjacency matrix."
              + ADVICE);
    }
    int[] columnCodes = codes(top, collector);
    int[] rowCodes = codes(side, collector);
    collector.addAll(cells.drain(), index -> index < 0 ? columnCodes[~index] : rowCodes[index]);
  }

  private static int[] codes(List<String> labels, EdgeCollector collector) throws BadRow {
    int[] codes = new int[labels.size()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = collector.vertex(labels.get(i).getBytes(UTF_8));
    }
    return codes;
  }
}
