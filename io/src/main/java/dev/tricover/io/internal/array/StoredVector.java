package dev.tricover.io.internal.array;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.source.StreamOpener;
import java.io.IOException;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * A run of values of one type, which can be read any number of times.
 *
 * @param origin opens the bytes in which the values lie
 * @param offset the bytes before the first value
 * @param kind NumPy's letter: b, i, u, f or c for numbers, and S or U for text
 * @param size the bytes of a value
 * @param imaginary the imaginary parts, where those are stored apart
 */
record StoredVector(
    StreamOpener origin,
    long offset,
    long length,
    char kind,
    int size,
    ByteOrder order,
    @Nullable StoredVector imaginary) {

  boolean isText() {
    return kind == 'S' || kind == 'U';
  }

  /** Returns the values from an index on. */
  StoredVector from(long index) {
    StoredVector rest = imaginary == null ? null : imaginary.from(index);
    return new StoredVector(origin, offset + index * size, length - index, kind, size, order, rest);
  }

  /** Returns whether the first {@code count} values could be ids: text or whole numbers. */
  boolean startsWithIds(long count) throws IOException, BadRow {
    try (VectorCursor cell = open()) {
      for (long i = 0; !isText() && i < Math.min(count, length); i++) {
        if (Math.abs(cell.next().number() % 1) > 0) {
          return false;
        }
      }
    }
    return true;
  }

  StoredVector withImaginary(StoredVector parts) {
    return new StoredVector(origin, offset, length, kind, size, order, parts);
  }

  /** Returns a cursor before the first value. The caller closes it. */
  VectorCursor open() {
    return open(1);
  }

  /** Returns a cursor that advances by a row of {@code width} values at each step. */
  VectorCursor open(int width) {
    return new VectorCursor(this, width);
  }
}
