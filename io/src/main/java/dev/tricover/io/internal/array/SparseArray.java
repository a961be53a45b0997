package dev.tricover.io.internal.array;

import dev.tricover.io.internal.message.BadRow;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * A sparse matrix in one of SciPy's layouts. MATLAB's is CSC.
 *
 * @param outer where each row or column starts; in COO the rows; in DIA the diagonals' offsets
 * @param inner each entry's column, or in CSC its row
 * @param blockRows the height of an entry, which is 1 except in BSR
 * @param blockColumns its width; in DIA, the stored length of a diagonal
 */
record SparseArray(
    long rows,
    long columns,
    Packing packing,
    StoredVector outer,
    StoredVector inner,
    StoredVector values,
    long blockRows,
    long blockColumns)
    implements StoredArray.Matrix {
  /** SciPy's names for the layouts. */
  enum Packing {
    CSR,
    CSC,
    BSR,
    COO,
    DIA
  }

  @Override
  public void forEach(CellVisitor visitor) throws IOException, BadRow {
    try (VectorCursor first = outer.open();
        VectorCursor second = inner.open();
        VectorCursor value = values.open()) {
      if (packing == Packing.COO) {
        for (long i = 0; i < Math.max(inner.length(), values.length()); i++) {
          visitor.visit(
              (int) first.next().below(rows),
              (int) second.next().below(columns),
              value.next().number());
        }
      } else if (packing == Packing.DIA) {
        diagonals(first, value, visitor);
      } else {
        compressed(first, second, value, visitor);
      }
    }
  }

  private void compressed(
      VectorCursor starts, VectorCursor indexes, VectorCursor value, CellVisitor visitor)
      throws IOException, BadRow {
    boolean byColumn = packing == Packing.CSC;
    long lines = byColumn ? columns : rows / blockRows;
    long across = byColumn ? rows : columns / blockColumns;
    long entry = starts.next().below(1);
    for (long line = 0; line < lines; line++) {
      long end = starts.next().below(inner.length() + 1);
      if (end < entry || outer.length() != lines + 1) {
        throw new BadRow("the sparse matrix's rows are out of order, so the file is damaged.");
      }
      for (; entry < end; entry++) {
        long index = indexes.next().below(across);
        for (long cell = 0; cell < blockRows * blockColumns; cell++) {
          int major = (int) (line * blockRows + cell / blockColumns);
          int minor = (int) (index * blockColumns + cell % blockColumns);
          visitor.visit(byColumn ? minor : major, byColumn ? major : minor, value.next().number());
        }
      }
    }
  }

  private void diagonals(VectorCursor offsets, VectorCursor value, CellVisitor visitor)
      throws IOException, BadRow {
    for (long diagonal = 0; diagonal < outer.length(); diagonal++) {
      double offset = offsets.next().number();
      for (long column = 0; column < blockColumns; column++) {
        double row = (double) column - offset;
        double cell = value.next().number();
        if (row >= 0 && row < (double) rows && column < columns) {
          visitor.visit((int) row, (int) column, cell);
        }
      }
    }
  }

  /**
   * Visits each cell once, with the sum of its entries, as SciPy defines it. Unless {@code
   * valuesMatter} or a negative entry could cancel another, repeated entries are visited as they
   * are, and merge later as repeated edges.
   */
  void forEachSum(boolean valuesMatter, CellVisitor visitor) throws IOException, BadRow {
    if (packing == Packing.DIA || !(valuesMatter || hasNegative()) || isOrdered()) {
      forEach(visitor);
      return;
    }
    LongStream.Builder places = LongStream.builder();
    forEach((row, column, value) -> places.add(place(row, column)));
    long[] sorted = places.build().sorted().toArray();
    double[] sums = new double[sorted.length];
    // The binary search gives the same index for all entries of one cell.
    forEach((row, column, value) -> sums[Arrays.binarySearch(sorted, place(row, column))] += value);
    for (int i = 0; i < sums.length; i++) {
      visitor.visit((int) (sorted[i] >>> Integer.SIZE), (int) sorted[i], sums[i]);
    }
  }

  private boolean hasNegative() throws IOException, BadRow {
    boolean found = false;
    try (VectorCursor value = values.open()) {
      for (long i = 0; "if".indexOf(values.kind()) >= 0 && !found && i < values.length(); i++) {
        found = value.next().number() < 0;
      }
    }
    return found;
  }

  private boolean isOrdered() throws IOException, BadRow {
    long[] last = {-1};
    forEach(
        (row, column, value) -> {
          long place = packing == Packing.CSC ? place(column, row) : place(row, column);
          last[0] = place > last[0] ? place : Long.MAX_VALUE;
        });
    return last[0] < Long.MAX_VALUE;
  }

  private static long place(int major, int minor) {
    return (long) major << Integer.SIZE | minor;
  }
}
