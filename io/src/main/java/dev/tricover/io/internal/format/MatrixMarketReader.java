package dev.tricover.io.internal.format;

import dev.tricover.io.internal.Limits;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.Reading;
import dev.tricover.io.internal.names.EdgeCollector;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.text.BadRow;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.NumberScanner;
import dev.tricover.io.internal.text.ParallelRows;
import dev.tricover.io.internal.text.RowCursor;
import dev.tricover.io.internal.text.RowParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Reads Matrix Market (NIST). Every stored entry of a coordinate matrix is an edge, and so is every
 * entry of an array that is not zero.
 */
final class MatrixMarketReader implements FormatReader {
  private final Input text;

  MatrixMarketReader(Input text) {
    this.text = text;
  }

  @Override
  public void read(Reading reading) throws IOException {
    MatrixMarketHeader header = MatrixMarketHeader.of(text);
    text.drop(header.dataOffset());
    long found = header.array() ? readArray(header, reading) : readCoordinates(header, reading);
    if (found != header.entries()) {
      String advice =
          header.values() < 0 ? " If its first row is an edge, give --format edgelist." : "";
      throw Messages.refusal(
          text.name(), Declared.mismatch(header.entries(), found, "entries") + advice);
    }
    if (header.values() < 0) {
      reading
          .notes()
          .add(
              "Took the first row as a Matrix Market size line; --format edgelist reads it as an edge.");
    }
    Declared.declare(text.name(), header.size(), found, reading);
  }

  private long readCoordinates(MatrixMarketHeader header, Reading reading) throws IOException {
    List<Coordinates> parsers = new ArrayList<>();
    for (int worker = 0; worker < ParallelRows.workers(text, reading); worker++) {
      parsers.add(new Coordinates(header, reading.edges().collector(worker)));
    }
    ParallelRows.parse(text, header.dataLine(), true, parsers, reading);
    long entries = 0;
    long zeros = 0;
    for (Coordinates parser : parsers) {
      entries += parser.entries;
      zeros += parser.zeros;
      if (parser.openEnded) {
        reading.notes().add(Declared.OPEN_END);
      }
    }
    if (zeros > 0) {
      reading
          .notes()
          .add(
              "Counted "
                  + Messages.count(zeros, "explicit zero")
                  + " as edges, like every stored entry.");
    }
    return entries;
  }

  private long readArray(MatrixMarketHeader header, Reading reading) throws IOException {
    Cells cells = new Cells(header, reading.collector());
    RowCursor.run(text, header.dataLine(), Fields.BLANKS, Limits.ROW_BYTES, cells);
    reading.notes().add("Took each entry of the array that is not zero as an edge.");
    return cells.entries;
  }

  /** Returns whether the values in these fields are all zero. */
  private static boolean areZero(Fields row, int from, int to) throws BadRow {
    boolean zero = true;
    for (int field = from; field < to; field++) {
      boolean number = row.isNumber(field);
      if (!number && !isSpecialValue(row.text(field))) {
        throw new BadRow("expected a value, but found " + Messages.quote(row.text(field)) + ".");
      }
      zero &= number && row.isZero(field);
    }
    return zero;
  }

  private static boolean isSpecialValue(String text) {
    return text.toLowerCase(Locale.ROOT).matches("[-+]?(nan|na|inf|infinity|true|false)");
  }

  private static final class Coordinates extends RowParser {
    private final int size;
    private final int values;
    private final EdgeCollector collector;
    long entries;
    long zeros;
    boolean openEnded;

    Coordinates(MatrixMarketHeader header, EdgeCollector collector) {
      super(Fields.BLANKS, header.values() <= 0 ? new NumberScanner(Fields.BLANKS, 2) : null);
      this.size = header.size();
      this.values = header.values();
      this.collector = collector;
    }

    @Override
    protected boolean numbers(int[] ends, int count) {
      for (int i = 0; i < count; i++) {
        if (ends[i] < 1 || ends[i] > size) {
          return false;
        }
      }
      collector.numbers(ends, count);
      entries += count / 2;
      return true;
    }

    @Override
    protected void row(Fields row, byte[] bytes, int from, int to) throws BadRow {
      if (row.count() == 0 || row.isMarked()) {
        return;
      }
      int u = Declared.vertex(row, 0, size);
      int v = Declared.vertex(row, 1, size);
      // Many files have the wrong field in their banner, so only a cut value is refused.
      if (row.count() < 2 + values && !row.isTerminated()) {
        throw new BadRow("the last entry has no value, so the file is cut short.");
      }
      zeros += row.count() > 2 && areZero(row, 2, row.count()) ? 1 : 0;
      openEnded |= Declared.mayLackDigits(row, 1, size);
      collector.edge(u, v);
      entries++;
    }
  }

  /** The entries of an array: down each column, from the diagonal on where it is symmetric. */
  private static final class Cells implements RowCursor.Job {
    private final MatrixMarketHeader header;
    private final EdgeCollector collector;
    private int column = 1;
    private int at;
    long entries;

    Cells(MatrixMarketHeader header, EdgeCollector collector) {
      this.header = header;
      this.collector = collector;
      this.at = firstRow();
    }

    @Override
    public void run(RowCursor rows) throws IOException, BadRow {
      Fields row = rows.fields();
      int values = header.values();
      while (rows.nextData()) {
        if (row.count() % values != 0) {
          throw new BadRow("a complex entry needs two numbers.");
        }
        for (int field = 0; field < row.count(); field += values) {
          if (entries++ == header.entries()) {
            throw new BadRow("the array has more than its " + header.entries() + " entries.");
          }
          if (!areZero(row, field, field + values)) {
            collector.edge(at, column);
          }
          if (at++ == header.size()) {
            column++;
            at = firstRow();
          }
        }
      }
    }

    private int firstRow() {
      return header.isGeneral() ? 1 : header.isSkew() ? column + 1 : column;
    }
  }
}
