package dev.tricover.cli.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.io.NamedGraph;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/**
 * Takes a table's cells from left to right; a row ends by itself after its last column. A failed
 * write is an {@link java.io.UncheckedIOException}, so that it can leave a callback.
 */
public final class TableWriter {
  private final TableFormat format;
  private final TextEncoder encoder;
  private final CellBuffer buffer;
  private final int columnCount;
  private final byte[] rowStart;

  /** What follows each column's cell. */
  private final Pieces suffixes;

  private final Pieces names;
  private int column;

  TableWriter(
      OutputStream out,
      TableFormat format,
      TextEncoder encoder,
      List<String> columns,
      NamedGraph graph) {
    this.format = format;
    this.encoder = encoder;
    this.buffer = new CellBuffer(out);
    this.columnCount = columns.size();
    this.rowStart = format.prefix(0, columns.get(0)).getBytes(UTF_8);
    this.suffixes = new Pieces(columnCount, i -> suffix(format, columns, i).getBytes(UTF_8));
    this.names = new Pieces(graph.graph().vertexCount(), v -> encoder.encode(graph.name(v)));
    buffer.put(format.header(columns).getBytes(UTF_8));
  }

  /** Writes the name of a vertex of the table's graph. */
  public TableWriter vertex(int vertex) {
    beginCell();
    names.write(vertex, buffer);
    return endCell();
  }

  /** Writes any text, quoted and guarded as a name is. */
  public TableWriter text(String text) {
    beginCell();
    buffer.put(encoder.encode(text));
    return endCell();
  }

  public TableWriter number(long value) {
    beginCell();
    buffer.putNumber(value);
    return endCell();
  }

  public TableWriter number(BigInteger value) {
    return literal(value.toString());
  }

  /** Writes all the digits that tell the value apart, with no exponent; NaN is a missing cell. */
  public TableWriter decimal(double value) {
    if (!Double.isFinite(value)) {
      return missing();
    }
    String digits = Double.toString(value);
    return literal(
        digits.indexOf('E') < 0
            ? digits
            : new BigDecimal(digits).stripTrailingZeros().toPlainString());
  }

  /** Writes an empty cell, which is null in JSON. */
  public TableWriter missing() {
    return literal(format.missing());
  }

  void finish() {
    if (column != 0) {
      throw new IllegalStateException("the last row has " + column + " of its cells");
    }
    buffer.flush();
  }

  private TableWriter literal(String text) {
    beginCell();
    buffer.put(text.getBytes(UTF_8));
    return endCell();
  }

  private void beginCell() {
    if (column == 0) {
      buffer.put(rowStart);
    }
  }

  private TableWriter endCell() {
    suffixes.write(column, buffer);
    column = column + 1 == columnCount ? 0 : column + 1;
    return this;
  }

  private static String suffix(TableFormat format, List<String> columns, int column) {
    int next = column + 1;
    return next == columns.size() ? format.rowEnd() : format.prefix(next, columns.get(next));
  }
}
