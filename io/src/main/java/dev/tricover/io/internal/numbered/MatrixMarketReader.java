package dev.tricover.io.internal.numbered;

import dev.tricover.io.internal.edge.Cells;
import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSelection;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.edge.Ledger.Reason;
import dev.tricover.io.internal.edge.RowParser;
import dev.tricover.io.internal.edge.Selector;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.read.DeclaredSizes;
import dev.tricover.io.internal.read.FormatReader;
import dev.tricover.io.internal.read.ParallelRows;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.text.Dialect;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.NumberScanner;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.RowCursor;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads Matrix Market (NIST). Every stored entry of a coordinate matrix is an edge, and so is every
 * entry of an array that is not zero.
 */
public record MatrixMarketReader(Input text) implements FormatReader {

  @Override
  public void read(Reading reading) throws IOException {
    MatrixMarketHeader header = MatrixMarketHeader.of(text);
    text.drop(header.dataOffset());
    reading.ledger().count(Reason.HEADER, header.dataLine() - 1);
    EdgeSelection selection = reading.selection(header.values() != 0);
    long found =
        header.array()
            ? readArray(header, selection, reading)
            : readCoordinates(header, selection, reading);
    if (found != header.entries()) {
      String advice =
          header.values() < 0 ? " If its first row is an edge, give " + Advice.EDGELIST + "." : "";
      throw reading.refusal(DeclaredSizes.mismatch(header.entries(), found, "entries") + advice);
    }
    if (header.values() < 0) {
      reading
          .notes()
          .note(
              "Took the first row as a Matrix Market size line; "
                  + Advice.EDGELIST
                  + " reads it as an edge.");
    }
    reading.unused().weights(header.values() > 0);
    DeclaredSizes.declare(header.size(), found, reading);
  }

  private long readCoordinates(MatrixMarketHeader header, EdgeSelection selection, Reading reading)
      throws IOException {
    Ledger ledger =
        ParallelRows.parse(
            text,
            header.dataLine(),
            true,
            sink -> new Coordinates(header, selection, sink, reading.options()),
            reading);
    if (ledger.rows(Reason.UNTERMINATED) > 0) {
      reading.notes().warn(DeclaredSizes.OPEN_END);
    }
    if (ledger.rows(Reason.ZERO_WEIGHT) > 0
        && !selection.readsCells()
        && reading.options().format() == null) {
      reading
          .notes()
          .warn(
              ledger.firstLine(Reason.ZERO_WEIGHT),
              "read "
                  + Messages.count(ledger.rows(Reason.ZERO_WEIGHT), "explicit zero")
                  + " as edges, like every stored entry. Give "
                  + Option.WHERE.is("weight!=0")
                  + " to leave them out, or "
                  + Option.FORMAT.is("mtx")
                  + " to keep them.");
    }
    reading.ledger().add(ledger, 0);
    return ledger.rows(Reason.DATA);
  }

  private long readArray(MatrixMarketHeader header, EdgeSelection selection, Reading reading)
      throws IOException {
    Selector edges = new Selector(selection, reading.collector(), reading.ledger());
    Array cells = new Array(header, new Mirror(header, edges, reading.options()));
    RowCursor.run(text, header.dataLine(), Dialect.SPACED, Limits.ROW_BYTES, cells);
    reading.notes().note("Took each entry of the array that is not zero as an edge.");
    return cells.entries;
  }

  /** Gives an entry the arcs that the matrix's symmetry implies. */
  private record Mirror(MatrixMarketHeader header, Selector edges, boolean bothCells) {
    /** A skew matrix's two cells differ in sign, so a read of their values gets both. */
    Mirror(MatrixMarketHeader header, Selector edges, ReadOptions options) {
      this(
          header,
          edges,
          header.isSkew()
              && edges.readsCells()
              && (options.directed() || options.weight() != null));
    }

    /** Takes the entry at u and v, whose value starts at this field. */
    void add(int u, int v, Fields row, int field) throws BadRow {
      Cells value = edges.readsCells() ? unused -> valueOf(row, field) : Cells.NONE;
      if (!bothCells) {
        edges.edge(u, v, header.isGeneral() ? Direction.FORWARD : Direction.BOTH, value);
        return;
      }
      edges.edge(u, v, Direction.FORWARD, value);
      edges.edge(
          v, u, Direction.FORWARD, unused -> Double.toString(-Numerals.value(value.text(0))));
    }

    /** A complex number has no order, so it stands for its modulus. */
    private String valueOf(Fields row, int field) throws BadRow {
      String real = DeclaredSizes.value(row, field).text(0);
      return header.values() < 2
          ? real
          : Double.toString(
              Math.hypot(
                  Numerals.value(real),
                  Numerals.value(DeclaredSizes.value(row, field + 1).text(0))));
    }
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
    private final EdgeSink sink;
    private final Mirror mirror;
    private final @Nullable NumberScanner scanner;

    Coordinates(
        MatrixMarketHeader header, EdgeSelection selection, EdgeSink sink, ReadOptions options) {
      super(Dialect.SPACED);
      this.scanner =
          header.values() <= 0 && !selection.readsCells() && !options.directed()
              ? new NumberScanner(Dialect.SPACED, 2, -1)
              : null;
      this.size = header.size();
      this.values = header.values();
      this.sink = sink;
      this.mirror = new Mirror(header, new Selector(selection, sink, ledger), options);
    }

    @Override
    protected int plainRows(byte[] bytes, int from, int to) {
      if (scanner == null) {
        return from;
      }
      int next = scanner.scan(bytes, from, to);
      int[] ends = scanner.ends();
      for (int i = 0; i < scanner.count(); i++) {
        if (ends[i] < 1 || ends[i] > size) {
          return from;
        }
      }
      sink.numbers(ends, scanner.count());
      ledger.count(Reason.DATA, scanner.count() / 2);
      return next;
    }

    @Override
    protected void row(Fields row, byte[] bytes, int from, int to) throws BadRow {
      if (row.count() == 0 || row.isMarked()) {
        ledger.count(row.isMarked() ? Reason.COMMENT : Reason.BLANK);
        return;
      }
      int u = DeclaredSizes.vertex(row, 0, size);
      int v = DeclaredSizes.vertex(row, 1, size);
      // Many files have the wrong field in their banner, so only a cut value is refused.
      if (row.count() < 2 + values && !row.isTerminated()) {
        throw new BadRow("the last entry has no value, so the file is cut short.");
      }
      ledger.countIf(Reason.ZERO_WEIGHT, row.count() > 2 && areZero(row, 2, row.count()) && u != v);
      ledger.countIf(Reason.UNTERMINATED, DeclaredSizes.mayLackDigits(row, 1, size));
      ledger.count(Reason.DATA);
      mirror.add(u, v, row, 2);
    }
  }

  /** The entries of an array: down each column, from the diagonal on where it is symmetric. */
  private static final class Array implements RowCursor.Job {
    private final MatrixMarketHeader header;
    private final Mirror mirror;
    private int column = 1;
    private int at;
    long entries;

    Array(MatrixMarketHeader header, Mirror mirror) {
      this.header = header;
      this.mirror = mirror;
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
            mirror.add(at, column, row, field);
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
