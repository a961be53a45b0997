package dev.tricover.io.internal.text;

import java.util.Arrays;

/**
 * The fast path: rows of small whole numbers in their plain spelling.
 *
 * <p>It stops at the first row about which there is any doubt, and {@link Fields} reads that one.
 * It takes few rows at a time because the JIT compiles a method that is called often much sooner
 * than a long loop.
 */
public final class NumberScanner {
  private static final int BATCH_ROWS = 64;
  private static final int INT_DIGITS = 10;

  private int[] ends = new int[2 * BATCH_ROWS];
  private final byte separator;
  private final byte otherSeparator;
  private final int width;
  private final int weight;
  private int count;

  /** What followed the two numbers of an earlier row, up to eight bytes with its line end. */
  private long tail = '\n';

  private int tailLength;

  /**
   * Makes a scanner of rows that have exactly {@code width} fields, in a simple dialect.
   *
   * @param weight a field after the first two, from 0, at whose zeros the scanner stops; or -1
   */
  public NumberScanner(Dialect dialect, int width, int weight) {
    this.separator = (byte) dialect.separator().charAt(0);
    this.otherSeparator = dialect.isSpaced() ? (byte) '\t' : separator;
    this.weight = weight;
    this.width = width;
    this.tailLength = width == 2 ? 1 : 0;
  }

  /** Returns the numbers of the last scan. */
  public int[] ends() {
    return ends;
  }

  /** Returns how many numbers the last scan found. */
  public int count() {
    return count;
  }

  /** Scans the two first numbers of some rows, up to a line end, and returns where it stopped. */
  public int scan(byte[] bytes, int from, int to) {
    int row = from;
    int found = 0;
    while (row < to && found < 2 * BATCH_ROWS) {
      int at = number(bytes, row, found);
      if (at < 0 || (bytes[at] != separator && bytes[at] != otherSeparator)) {
        break;
      }
      do {
        at++;
      } while (bytes[at] == ' ');
      at = number(bytes, at, found + 1);
      if (at < 0) {
        break;
      }
      at = hasTail(bytes, at, to) ? at + tailLength : rest(bytes, at, to);
      if (at < 0) {
        break;
      }
      row = at;
      found += 2;
    }
    count = found;
    return row;
  }

  /** Scans one row of spaced numbers, and returns the next row's start, or else {@code from}. */
  public int scanList(byte[] bytes, int from, int to) {
    int found = 0;
    for (int at = from; at < to && at >= 0; ) {
      byte c = bytes[at];
      if (c == ' ' || c == '\t') {
        at++;
      } else if (c == '\n' || c == '\r') {
        count = found;
        return Blanks.afterLineEnd(bytes, at, to);
      } else {
        ends = found < ends.length ? ends : Arrays.copyOf(ends, 2 * found);
        at = number(bytes, at, found++);
      }
    }
    return from;
  }

  /** Most rows end as the one before them does, and then need no second check. */
  private boolean hasTail(byte[] bytes, int at, int to) {
    return tailLength > 0
        && at <= to - Long.BYTES
        && ((long) Words.LONGS.get(bytes, at) ^ tail) << (-Byte.SIZE * tailLength) == 0;
  }

  /** Stores the number at {@code from} and returns its end, or returns -1. */
  private int number(byte[] bytes, int from, int index) {
    if (from > bytes.length - Long.BYTES) {
      return numberByDigits(bytes, from, index);
    }
    // Each byte that was a digit is now below 10. Up to seven digits are taken without a branch.
    long word = (long) Words.LONGS.get(bytes, from) ^ (Words.ONES * '0');
    int length = Words.firstMarked(((word + Words.ONES * (128 - 10)) | word) & Words.HIGH_BITS);
    if (length == 0 || (byte) word == 0) {
      return numberByDigits(bytes, from, index);
    }
    // Each product joins neighbouring numbers: of one digit, then of two, then of four.
    word <<= -Byte.SIZE * length;
    word = ((word * (1 + (10 << 8))) >>> 8) & 0x00ff00ff00ff00ffL;
    word = ((word * (1 + (100 << 16))) >>> 16) & 0x0000ffff0000ffffL;
    ends[index] = (int) ((word * (1 + (10000L << 32))) >>> 32);
    return from + length;
  }

  private int numberByDigits(byte[] bytes, int from, int index) {
    int at = from;
    long value = 0;
    for (int digit; (digit = (bytes[at] - '0') & 0xff) <= 9; at++) {
      value = value * 10 + digit;
    }
    int length = at - from;
    if (length == 0
        || length > INT_DIGITS
        || value > Integer.MAX_VALUE
        || (bytes[from] == '0' && length > 1)) {
      return -1;
    }
    ends[index] = (int) value;
    return at;
  }

  /** Returns the start of the next row if this one has the right number of simple fields. */
  private int rest(byte[] bytes, int from, int to) {
    boolean blanks = separator == ' ';
    boolean weighs = weight < 0;
    boolean exponent = false;
    boolean afterBlank = false;
    int fields = 2;
    int at = from;
    for (byte c; (c = bytes[at]) != '\n' && c != '\r'; at++) {
      if (c == separator || c == otherSeparator) {
        fields += blanks ? 0 : 1;
        afterBlank = blanks;
      } else if (c != ' ') {
        fields += afterBlank ? 1 : 0;
        afterBlank = false;
        // Control characters, quotes, comments, dictionaries and all that is not ASCII.
        if (fields == 2 || c <= '#' || c == '{') {
          return -1;
        }
        // A digit after the mark of an exponent says nothing of the value.
        weighs |= fields == weight + 1 && c >= '1' && c <= '9' && !exponent;
        exponent = fields == weight + 1 && (exponent || c > '9');
      }
    }
    if (fields != width || !weighs) {
      return -1;
    }
    int next = Blanks.afterLineEnd(bytes, at, to);
    // A lone CR is no tail, since an LF may follow the next one.
    tailLength = next - from <= Long.BYTES && bytes[next - 1] == '\n' ? next - from : 0;
    tail = Words.at(bytes, from);
    return next;
  }
}
