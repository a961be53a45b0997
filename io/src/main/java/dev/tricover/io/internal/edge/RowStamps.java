package dev.tricover.io.internal.edge;

import dev.tricover.io.internal.text.Time;

/**
 * Packs an entry's data row, or 0, with the form of its time: bits 0 to 55 hold the row, 56 to 62
 * the time's decimals, and the sign whether it is a date. This <em>stamp</em> is the first number
 * kept beside an entry, before any time and group.
 */
public final class RowStamps {
  private static final int ROW_BITS = 56;

  private RowStamps() {}

  static long of(long row, Time time) {
    return row | (long) time.decimals() << ROW_BITS | (time.isDate() ? Long.MIN_VALUE : 0);
  }

  public static long row(long stamp) {
    return stamp & ((1L << ROW_BITS) - 1);
  }

  public static int decimals(long stamp) {
    return (int) ((stamp & Long.MAX_VALUE) >>> ROW_BITS);
  }

  public static boolean isDate(long stamp) {
    return stamp < 0;
  }
}
