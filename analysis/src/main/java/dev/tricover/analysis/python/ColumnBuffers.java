package dev.tricover.analysis.python;

import dev.tricover.analysis.answer.Column;
import dev.tricover.analysis.answer.Column.CellType;
import dev.tricover.analysis.answer.Table;
import dev.tricover.analysis.failure.CommandFailure;
import dev.tricover.io.internal.write.TableWriter;
import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** A table, collected column by column for Python to copy. */
public final class ColumnBuffers implements TableWriter {
  /** Numbers lie in pages, so that a column grows without being copied. */
  private static final int PAGE = 1 << 12;

  private final Table table;
  private final List<Column> columns;
  private final List<Queue<long[]>> pages = new ArrayList<>();
  private final List<List<String>> texts = new ArrayList<>();
  private final long[][] lastPages;

  /** The vertices that came by name, as those of groups do, with the numbers that they got. */
  private final Map<String, Integer> named = new LinkedHashMap<>();

  private int rows;
  private int column;

  ColumnBuffers(Table table) {
    this.table = table;
    columns = table.columns();
    lastPages = new long[columns.size()][];
    for (int i = 0; i < columns.size(); i++) {
      pages.add(new ArrayDeque<>());
      texts.add(new ArrayList<>());
    }
    table.rows().accept(this);
  }

  /** Returns each column's name, followed by its type. */
  public byte[] header() {
    return PackedTexts.pack(
        columns.stream().flatMap(each -> Stream.of(each.name(), each.type().name())).toList());
  }

  /** Returns the table's own names for its vertices, as {@link PythonGraph#names} does. */
  public Object names() {
    return !named.isEmpty()
        ? PackedTexts.numbersOrPacked(named.size(), List.copyOf(named.keySet())::get)
        : PackedTexts.numbersOrPacked(table.vertexCount(), table.names());
  }

  public int rowCount() {
    return rows;
  }

  /**
   * Moves the next rows of a column of vertices or counts, or the bits of its decimals. Any but the
   * last buffer holds whole pages.
   */
  public void move(int index, LongBuffer target) {
    while (target.hasRemaining()) {
      target.put(pages.get(index).remove(), 0, Math.min(PAGE, target.remaining()));
    }
  }

  /** Returns a column of texts, or of big counts in digits. */
  public byte[] texts(int index) {
    return PackedTexts.pack(texts.get(index));
  }

  @Override
  public TableWriter vertex(int vertex) {
    return number(vertex);
  }

  @Override
  public TableWriter name(String name) {
    boolean vertex = columns.get(column).type() == CellType.VERTEX;
    return vertex ? number(named.computeIfAbsent(name, unused -> named.size())) : text(name);
  }

  @Override
  public TableWriter text(String text) {
    texts.get(column).add(text);
    return next();
  }

  @Override
  public TableWriter number(long value) {
    if (rows % PAGE == 0) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted");
      }
      lastPages[column] = new long[PAGE];
      pages.get(column).add(lastPages[column]);
    }
    lastPages[column][rows % PAGE] = value;
    return next();
  }

  @Override
  public TableWriter number(BigInteger value) {
    boolean decimal = columns.get(column).type() == CellType.DECIMAL;
    return decimal ? decimal(value.doubleValue()) : text(value.toString());
  }

  @Override
  public TableWriter decimal(double value) {
    return number(Double.doubleToRawLongBits(value));
  }

  /** A missing count is the least long. */
  @Override
  public TableWriter missing() {
    return columns.get(column).type() == CellType.DECIMAL
        ? decimal(Double.NaN)
        : number(Long.MIN_VALUE);
  }

  @Override
  public void finish() {}

  private TableWriter next() {
    if (++column == columns.size()) {
      column = 0;
      if (++rows == Integer.MAX_VALUE) {
        throw new CommandFailure("the table has over 2^31 rows. Graph.write can put it in a file.");
      }
    }
    return this;
  }
}
