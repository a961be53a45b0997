package dev.tricover.io.internal.text;

/**
 * The fast path: rows that start with two small whole numbers in their plain spelling.
 *
 * <p>It stops at the first row about which there is any doubt, and {@link Fields} reads that one.
 * It takes few rows at a time because the JIT compiles a method that is called often much sooner
 * than a long loop.
 */
public final class NumberScanner {
  private static final int BATCH_ROWS = 64;
  private static final int INT_DIGITS = 10;

  private final int[] ends = new int[2 * BATCH_ROWS];
  private final byte separator;
  private final byte otherSeparator;
  private final int width;
  private final int weight;
  private int count;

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
  }

  /** Returns the numbers of the last scan, two for each row. */
  public int[] ends() {
    return ends;
  }

  /** Returns how many numbers the last scan found. */
  public int count() {
    return count;
  }

  /** Scans some rows of a range that ends with a line end, and returns where it stopped. */
  public int scan(byte[] bytes, int from, int to) {
    int row = from;
    int found = 0;
    while (row < to && found < ends.length) {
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
      at = bytes[at] == '\n' && width == 2 ? at + 1 : rest(bytes, at, to);
      if (at < 0) {
        break;
      }
      row = at;
      found += 2;
    }
    count = found;
    return row;
  }

  /** Stores the number at {@code from} and returns its end, or returns -1. */
  private int number(byte[] bytes, int from, int index) {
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
    return fields == width && weighs ? Blanks.afterLineEnd(bytes, at, to) : -1;
  }
}
