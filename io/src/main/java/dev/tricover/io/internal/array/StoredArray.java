package dev.tricover.io.internal.array;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import java.io.IOException;
import java.util.List;

/** One named thing in a file of arrays. */
sealed interface StoredArray
    permits StoredArray.Matrix, StoredArray.Stack, StoredArray.Unusable, VectorTable {
  /** Returns whether this is a matrix of at least two rows and two columns. */
  default boolean hasRowsAndColumns() {
    return this instanceof Matrix matrix && matrix.shorterSide() > 1;
  }

  /** Takes one cell of a matrix, whose row and column count from 0. */
  interface CellVisitor {
    void visit(int row, int column, double value) throws BadRow;
  }

  /** An array of two dimensions. */
  sealed interface Matrix extends StoredArray permits DenseArray, SparseArray {
    long rows();

    long columns();

    default long shorterSide() {
      return Math.min(rows(), columns());
    }

    /** Visits each stored cell. The matrix holds numbers, and its sides fit an int. */
    void forEach(CellVisitor visitor) throws IOException, BadRow;
  }

  /** An array of three dimensions, which holds a matrix at each index of its first or last. */
  record Stack(List<Long> sides, boolean byColumn, StoredVector values) implements StoredArray {}

  /**
   * Something that can be no graph.
   *
   * @param problem what it is and what to do, as the end of a sentence that begins with "is"
   */
  record Unusable(String problem) implements StoredArray {
    static Unusable ofDimensions(int count) {
      return new Unusable(
          "an array of "
              + Messages.count(count, "dimension")
              + ", and a graph needs two. Save an adjacency matrix, or an array with an edge in each row.");
    }
  }
}
