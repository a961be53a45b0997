package dev.tricover.io.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** Streams a table for a program, as CSV or JSON. Numbers keep every digit, with no exponent. */
public final class PunctuatedWriter implements TableWriter {
  private final Punctuation punctuation;
  private final UnaryOperator<String> spelling;
  private final CellBuffer buffer;
  private final int columnCount;
  private final byte[] laterRowStart;

  /** What follows each column's cell. */
  private final EncodedTexts suffixes;

  private final EncodedTexts names;
  private final int keptNames;
  private final IntFunction<String> nameOf;
  private byte[] rowStart;
  private int column;

  /**
   * Begins a table, in which {@code spelling} turns a text into its cell. The cells of the vertices
   * below {@code keptNames} are kept for their next use.
   */
  public PunctuatedWriter(
      OutputStream out,
      Punctuation punctuation,
      UnaryOperator<String> spelling,
      int keptNames,
      IntFunction<String> names) {
    List<String> around = punctuation.aroundCells();
    this.punctuation = punctuation;
    this.spelling = spelling;
    this.buffer = new CellBuffer(out);
    this.columnCount = around.size() - 1;
    this.rowStart = around.get(0).getBytes(UTF_8);
    this.laterRowStart = (punctuation.betweenRows() + around.get(0)).getBytes(UTF_8);
    this.suffixes = new EncodedTexts(columnCount, i -> around.get(i + 1).getBytes(UTF_8));
    this.keptNames = keptNames;
    this.nameOf = names;
    this.names = new EncodedTexts(keptNames, v -> spelling.apply(names.apply(v)).getBytes(UTF_8));
    buffer.put(punctuation.header().getBytes(UTF_8));
  }

  /** Returns all the digits that tell a finite value apart, with no exponent. */
  private static String digits(double value) {
    String digits = Double.toString(value);
    return digits.indexOf('E') < 0
        ? digits
        : new BigDecimal(digits).stripTrailingZeros().toPlainString();
  }

  @Override
  public TableWriter vertex(int vertex) {
    if (vertex >= keptNames) {
      return text(nameOf.apply(vertex));
    }
    beginCell();
    names.write(vertex, buffer);
    return endCell();
  }

  @Override
  public TableWriter text(String text) {
    return literal(spelling.apply(text));
  }

  @Override
  public TableWriter number(long value) {
    beginCell();
    buffer.putNumber(value);
    return endCell();
  }

  @Override
  public TableWriter number(BigInteger value) {
    return literal(value.toString());
  }

  @Override
  public TableWriter decimal(double value) {
    return Double.isFinite(value) ? literal(digits(value)) : missing();
  }

  @Override
  public TableWriter missing() {
    return literal(punctuation.missing());
  }

  @Override
  public void finish() {
    if (column != 0) {
      throw new IllegalStateException("the last row has " + column + " of its cells");
    }
    buffer.put(punctuation.footer().getBytes(UTF_8));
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
      rowStart = laterRowStart;
    }
  }

  private TableWriter endCell() {
    suffixes.write(column, buffer);
    column = column + 1 == columnCount ? 0 : column + 1;
    return this;
  }
}
