package dev.tricover.cli.python;

import dev.tricover.internal.graph.Rows;
import java.util.Arrays;

/** A column of ints whose length is not known ahead. */
final class Growing {
  private int[] values = new int[16];
  private int size;

  void add(int value) {
    if (size == Rows.MAX_ARRAY) {
      throw new IllegalArgumentException("the table has over 2^31 rows. The command can write it.");
    } else if (size == values.length) {
      values = Arrays.copyOf(values, (int) Math.min(Rows.MAX_ARRAY, 2L * size));
    }
    values[size++] = value;
  }

  int size() {
    return size;
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
