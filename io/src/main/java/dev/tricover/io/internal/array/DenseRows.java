package dev.tricover.io.internal.array;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.text.CellRows;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a narrow array, as text. An array that is stored by column has a cursor for each. */
final class DenseRows implements CellRows, Closeable {
  private final DenseArray array;
  private final List<VectorCursor> cursors = new ArrayList<>();

  /** For each column after the second, why it cannot hold ids, if a cell has shown that. */
  private final @Nullable BadRow[] rounded;

  private long row;

  DenseRows(DenseArray array) {
    this.array = array;
    this.rounded = new BadRow[(int) array.columns()];
    for (int column = 0; column < (array.byColumn() ? array.columns() : 1); column++) {
      cursors.add(array.values().from(column * array.rows()).open());
    }
  }

  @Override
  public @Nullable List<String> next() throws IOException, BadRow {
    if (row++ >= array.rows()) {
      return null;
    }
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < array.columns(); column++) {
      VectorCursor cell = cursors.get(array.byColumn() ? column : 0).next();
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
