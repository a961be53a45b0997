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
  private long row;

  DenseRows(DenseArray array) {
    this.array = array;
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
      if (column < 2) {
        cell.requireUnrounded();
      }
      cells.add(cell.text());
    }
    return cells;
  }

  @Override
  public void close() throws IOException {
    for (VectorCursor cursor : cursors) {
      cursor.close();
    }
  }
}
