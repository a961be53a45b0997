package dev.tricover.io.internal.array;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.text.CellRows;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a narrow array or of several vectors, as text. */
final class DenseRows implements CellRows, Closeable {
  /** One for each column, or one for all where the cells are stored by row. */
  private final List<VectorCursor> cursors = new ArrayList<>();

  /** For each column after the second, why it cannot hold ids, if a cell has shown that. */
  private final @Nullable BadRow[] rounded;

  private @Nullable List<String> header;
  private long rowsLeft;

  DenseRows(DenseArray array) {
    this.rowsLeft = array.rows();
    this.rounded = new BadRow[(int) array.columns()];
    for (int column = 0; column < (array.byColumn() ? array.columns() : 1); column++) {
      cursors.add(array.values().from(column * array.rows()).open());
    }
  }

  DenseRows(VectorTable table) {
    this.header = table.names();
    this.rowsLeft = table.columns().get(0).length();
    this.rounded = new BadRow[table.columns().size()];
    table.columns().forEach(column -> cursors.add(column.open()));
  }

  int width() {
    return rounded.length;
  }

  @Override
  public @Nullable List<String> next() throws IOException, BadRow {
    List<String> names = header;
    header = null;
    if (names != null || rowsLeft-- <= 0) {
      return names;
    }
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < width(); column++) {
      VectorCursor cell = cursors.get(cursors.size() > 1 ? column : 0).next();
      if (rounded[column] == null) {
        watch(cell, column);
      }
      cells.add(cell.text());
    }
    return cells;
  }

  /** Refuses a column that has proved to hold ids, if any of its cells may have been rounded. */
  void requireUnrounded(int column) throws BadRow {
    BadRow cause = rounded[column];
    if (cause != null) {
      throw cause;
    }
  }

  @Override
  public void close() throws IOException {
    for (VectorCursor cursor : cursors) {
      cursor.close();
    }
  }

  /** The first two columns are taken for ids. A later one may hold times or other large values. */
  private void watch(VectorCursor cell, int column) throws BadRow {
    try {
      cell.requireUnrounded();
    } catch (BadRow e) {
      if (column < 2) {
        throw e;
      }
      rounded[column] = e;
    }
  }
}
