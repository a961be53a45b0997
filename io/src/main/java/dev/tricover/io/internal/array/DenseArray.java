package dev.tricover.io.internal.array;

import dev.tricover.io.internal.message.BadRow;
import java.io.IOException;

/** An array that stores every cell, row after row or else {@code byColumn}. */
record DenseArray(long rows, long columns, boolean byColumn, StoredVector values)
    implements StoredArray.Matrix {
  /** Returns whether the array is one row or one column, of several values. */
  boolean isVector() {
    return shorterSide() == 1 && rows != columns;
  }

  DenseArray transposed() {
    return new DenseArray(columns, rows, !byColumn, values);
  }

  @Override
  public void forEach(CellVisitor visitor) throws IOException, BadRow {
    try (VectorCursor cell = values.open()) {
      for (int outer = 0; outer < (byColumn ? columns : rows); outer++) {
        for (int inner = 0; inner < (byColumn ? rows : columns); inner++) {
          visitor.visit(byColumn ? inner : outer, byColumn ? outer : inner, cell.next().number());
        }
      }
    }
  }
}
