package dev.tricover.io.internal.memory;

import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.text.WholeNumbers;
import java.nio.DoubleBuffer;
import java.nio.LongBuffer;
import java.util.List;

/** The cells of one column, in a buffer that stays with its owner. */
public interface MemoryColumn {
  boolean isPresent(int row);

  /** Gives the sink the vertex in a cell that is present. */
  void name(int row, EdgeSink sink) throws BadRow;

  /** Returns a cell as a table of text would hold it. */
  String text(int row);

  /** Returns a cell as a number, or NaN if only its text can tell. */
  default double number(int row) {
    return Double.NaN;
  }

  /** Whole numbers, with {@link Long#MIN_VALUE} for a missing one. */
  record Wholes(LongBuffer values) implements MemoryColumn {
    @Override
    public boolean isPresent(int row) {
      return values.get(row) != Long.MIN_VALUE;
    }

    @Override
    public void name(int row, EdgeSink sink) {
      sink.number(values.get(row));
    }

    @Override
    public String text(int row) {
      return isPresent(row) ? Long.toString(values.get(row)) : "";
    }

    @Override
    public double number(int row) {
      return isPresent(row) ? (double) values.get(row) : Double.NaN;
    }
  }

  /**
   * Floating-point numbers, with NaN for a missing one.
   *
   * @param bits the precision of the type that they were stored in
   */
  record Reals(DoubleBuffer values, int bits) implements MemoryColumn {
    @Override
    public boolean isPresent(int row) {
      return !Double.isNaN(values.get(row));
    }

    @Override
    public void name(int row, EdgeSink sink) throws BadRow {
      double real = values.get(row);
      if (WholeNumbers.isId(real, bits)) {
        sink.number((long) real);
      } else {
        sink.name(text(row));
      }
    }

    @Override
    public String text(int row) {
      double real = values.get(row);
      boolean single = bits < WholeNumbers.DOUBLE_BITS;
      return !isPresent(row) ? "" : single ? Float.toString((float) real) : Double.toString(real);
    }

    @Override
    public double number(int row) {
      return values.get(row);
    }
  }

  /**
   * Any other values, as places in a list of their texts, with -1 for a missing one.
   *
   * @param byText whether a vertex is known by its text, and not by its place
   */
  record Coded(LongBuffer places, List<String> texts, boolean byText) implements MemoryColumn {
    @Override
    public boolean isPresent(int row) {
      return places.get(row) >= 0;
    }

    @Override
    public void name(int row, EdgeSink sink) throws BadRow {
      if (byText) {
        sink.name(text(row));
      } else {
        sink.number(places.get(row));
      }
    }

    @Override
    public String text(int row) {
      return isPresent(row) ? texts.get((int) places.get(row)).strip() : "";
    }
  }
}
