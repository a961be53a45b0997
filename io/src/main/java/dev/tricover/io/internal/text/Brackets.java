package dev.tricover.io.internal.text;

/** Brackets within one line of text. */
public final class Brackets {
  private Brackets() {}

  public static boolean opens(int c) {
    return c == '(' || c == '[' || c == '{';
  }

  private static boolean closes(int c) {
    return c == ')' || c == ']' || c == '}';
  }

  /** Returns the position after the bracket that closes the one at {@code open}, or -1. */
  public static int afterGroup(byte[] bytes, int open, int to) {
    int depth = 0;
    for (int at = open; at < to && !Blanks.isLineEnd(bytes[at]); at++) {
      depth += opens(bytes[at]) ? 1 : closes(bytes[at]) ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
    }
    return -1;
  }

  /**
   * Narrows the bounds of a line to what is inside its wrapping: a last comma or semicolon, a pair
   * of brackets round all of it, and those of a list that begins or ends on this line.
   */
  public static void unwrap(byte[] bytes, int[] bounds) {
    int from = Blanks.trimStart(bytes, bounds[0], bounds[1]);
    int to = Blanks.trimEnd(bytes, from, bounds[1]);
    to -= to > from && (bytes[to - 1] == ',' || bytes[to - 1] == ';') ? 1 : 0;
    from += from < to && bytes[from] == '[' && afterGroup(bytes, from, to) < 0 ? 1 : 0;
    int end = from < to && opens(bytes[from]) ? afterGroup(bytes, from, to) : -1;
    boolean enclosed = end == to || (end == to - 1 && end > 0 && bytes[end] == ']');
    bounds[0] = enclosed ? from + 1 : from;
    bounds[1] = enclosed ? end - 1 : to;
  }
}
