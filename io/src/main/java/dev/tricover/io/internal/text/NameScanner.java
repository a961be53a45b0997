package dev.tricover.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.io.internal.message.Limits;
import java.util.List;

/**
 * The fast path for text: rows of unquoted fields, whose endpoints begin with a letter of ASCII.
 * Like {@link NumberScanner}, it takes few rows at a time, and stops at any doubt.
 */
public final class NameScanner {
  /** What a column must hold. */
  public enum Role {
    SOURCE,
    TARGET,
    /** Begins with a digit. */
    NUMBER,
    /** Begins with a digit, and is not zero. */
    WEIGHT,
    OTHER
  }

  private static final int BATCH_ROWS = 64;

  private final Dialect dialect;
  private final byte separator;
  private final Role[] roles;
  private final int[] bounds = new int[4 * BATCH_ROWS];

  /** For each first letter, a bit for the length, modulo 64, of each doubtful source. */
  private final long[] doubtful = new long[32];

  private int count;

  /** Makes a scanner for a simple dialect, which stops at any source that may be a given one. */
  public NameScanner(Dialect dialect, Role[] roles, List<String> doubtfulSources) {
    this.dialect = dialect;
    this.separator = (byte) dialect.separator().charAt(0);
    this.roles = roles;
    for (String source : doubtfulSources) {
      byte[] bytes = source.getBytes(UTF_8);
      if (bytes.length > 0) {
        doubtful[bytes[0] & 31] |= 1L << bytes.length;
      }
    }
  }

  /** Returns the start and the end of each name of the last scan: a source, then its target. */
  public int[] bounds() {
    return bounds;
  }

  /** Returns how many names the last scan found. */
  public int count() {
    return count;
  }

  /** Scans some rows of a range that ends with a line end, and returns where it stopped. */
  public int scan(byte[] bytes, int from, int to) {
    int row = from;
    int found = 0;
    for (int next; row < to && found < bounds.length; row = next, found += 4) {
      next = row(bytes, row, to, found);
      if (next < 0) {
        break;
      }
    }
    count = found / 2;
    return row;
  }

  /** Stores a row's bounds from an index on, and returns the start of the next row, or -1. */
  private int row(byte[] bytes, int from, int to, int index) {
    int start = from;
    for (int column = 0; ; column++) {
      int end = Words.find(bytes, start, to, separator);
      if (!accepts(roles[column], bytes, start, end, index)) {
        return -1;
      } else if (column == roles.length - 1) {
        return Blanks.isLineEnd(bytes[end]) ? Blanks.afterLineEnd(bytes, end, to) : -1;
      } else if (bytes[end] != separator) {
        return -1;
      }
      start = end + 1;
    }
  }

  private boolean accepts(Role role, byte[] bytes, int start, int end, int index) {
    byte first = bytes[start];
    if (role == Role.SOURCE) {
      bounds[index] = start;
      bounds[index + 1] = end;
      return isName(bytes, start, end) && (doubtful[first & 31] >>> (end - start) & 1) == 0;
    } else if (role == Role.TARGET) {
      bounds[index + 2] = start;
      bounds[index + 3] = end;
      return isName(bytes, start, end);
    } else if (role == Role.OTHER) {
      return start == end
          ? separator != ' '
          : first > '#' && first != '{' && !dialect.isMark(first);
    }
    return first >= '0'
        && first <= '9'
        && !dialect.isMark(first)
        && (role == Role.NUMBER || !Numerals.isZero(bytes, start, end));
  }

  /** A name that ends outside ASCII may end in a blank. */
  private static boolean isName(byte[] bytes, int start, int end) {
    int letter = bytes[start] | ' ';
    return letter >= 'a'
        && letter <= 'z'
        && start < end
        && bytes[end - 1] > ' '
        && end - start <= Limits.NAME_BYTES;
  }
}
