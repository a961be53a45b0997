package dev.tricover.io.internal.write;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.function.Consumer;

/**
 * Takes a table's cells from left to right; a row ends by itself after its last column. A failed
 * write is an {@link UncheckedIOException}, so that it can leave a callback.
 */
public interface TableWriter {
  /** Writes the name of a vertex, and may remember its spelling for the next time. */
  TableWriter vertex(int vertex);

  /** Writes a name, which a narrow terminal may cut short. */
  default TableWriter name(String name) {
    return text(name);
  }

  /** Writes any text, quoted and guarded as a name is. */
  TableWriter text(String text);

  TableWriter number(long value);

  TableWriter number(BigInteger value);

  /** Writes a fraction; one that is not finite is a missing cell. */
  TableWriter decimal(double value);

  /** Writes a count if {@code whole}, and otherwise a fraction. */
  default TableWriter figure(double value, boolean whole) {
    return whole ? number((long) value) : decimal(value);
  }

  /** Writes an empty cell, which is null in JSON. */
  TableWriter missing();

  /** Writes what is still held, and whatever ends the table. */
  void finish();

  /** Writes the whole table, whose cells {@code rows} gives. */
  default void writeAll(Consumer<TableWriter> rows) throws IOException {
    try {
      rows.accept(this);
      finish();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
