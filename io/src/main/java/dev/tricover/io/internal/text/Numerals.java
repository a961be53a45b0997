package dev.tricover.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Reads numbers from bytes. */
public final class Numerals {
  /** The result for text that is not the number asked for. */
  public static final long NONE = Long.MIN_VALUE;

  private static final int LONG_DIGITS = 19;

  private Numerals() {}

  /** Returns the value of text that {@link Long#toString} would give back exactly, or NONE. */
  public static long plain(byte[] bytes, int from, int to) {
    boolean negative = from < to && bytes[from] == '-';
    int first = negative ? from + 1 : from;
    if (first == to || to - first > LONG_DIGITS || (bytes[first] == '0' && to - from > 1)) {
      return NONE;
    }
    long value = 0;
    for (int i = first; i < to; i++) {
      int digit = bytes[i] - '0';
      if (digit < 0 || digit > 9) {
        return NONE;
      }
      value = value * 10 + digit;
    }
    return value < 0 ? NONE : negative ? -value : value;
  }

  public static long plain(String text) {
    byte[] bytes = text.getBytes(ISO_8859_1);
    return plain(bytes, 0, bytes.length);
  }

  /** Returns whether this is a decimal number, with any point or comma, and any exponent. */
  public static boolean isNumber(byte[] bytes, int from, int to) {
    int start = afterSign(bytes, from, to);
    int at = afterDigits(bytes, start, to);
    int digits = at - start;
    if (at < to && (bytes[at] == '.' || (bytes[at] == ',' && digits > 0 && at + 1 < to))) {
      start = at + 1;
      at = afterDigits(bytes, start, to);
      digits += at - start;
    }
    if (digits > 0 && at < to && isExponentMark(bytes[at])) {
      start = afterSign(bytes, at + 1, to);
      at = afterDigits(bytes, start, to);
      digits = at - start;
    }
    return digits > 0 && at == to;
  }

  public static boolean isNumber(String text) {
    byte[] bytes = text.getBytes(ISO_8859_1);
    return isNumber(bytes, 0, bytes.length);
  }

  /**
   * Returns whether a number's comma or point may mark thousands as well as decimals, as in 1,500.
   */
  public static boolean mayGroupDigits(String number, char mark) {
    return number.length() > 4
        && number.charAt(number.length() - 4) == mark
        && number.matches("[-+]?[1-9][0-9]{0,2}[,.][0-9]{3}");
  }

  /** Returns the value of a decimal number or of an infinity, or NaN for any other text. */
  public static double value(String text) {
    if (isNumber(text)) {
      return Double.parseDouble(text.replace(',', '.').replace('D', 'e'));
    }
    String word = text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
    boolean infinite = word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
    return !infinite
        ? Double.NaN
        : text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns a stored number as a cell: nothing for NaN, and plain digits for a whole number that
   * cannot have been rounded.
   */
  public static String text(double number) {
    boolean whole = number == Math.rint(number) && Math.abs(number) < 0x1p53;
    return whole
        ? Long.toString((long) number)
        : Double.isNaN(number) ? "" : Double.toString(number);
  }

  /**
   * Returns the value of IEEE 754's binary16: a sign, five bits of exponent and ten of fraction.
   */
  public static double halfFloat(short bits) {
    int exponent = (bits >> 10) & 0x1f;
    int fraction = bits & 0x3ff;
    double magnitude =
        exponent == 0x1f
            ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
            : Math.scalb(exponent == 0 ? 2.0 * fraction : 1024.0 + fraction, exponent - 25);
    return bits < 0 ? -magnitude : magnitude;
  }

  /** Returns whether a text that {@link #isNumber} accepts is zero. */
  public static boolean isZero(byte[] bytes, int from, int to) {
    for (int i = from; i < to && !isExponentMark(bytes[i]); i++) {
      if (bytes[i] >= '1' && bytes[i] <= '9') {
        return false;
      }
    }
    return true;
  }

  /** Fortran writes D for the exponent of a double. */
  private static boolean isExponentMark(byte c) {
    return c == 'e' || c == 'E' || c == 'D';
  }

  private static int afterSign(byte[] bytes, int at, int to) {
    return at < to && (bytes[at] == '-' || bytes[at] == '+') ? at + 1 : at;
  }

  private static int afterDigits(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && bytes[at] >= '0' && bytes[at] <= '9') {
      at++;
    }
    return at;
  }
}
