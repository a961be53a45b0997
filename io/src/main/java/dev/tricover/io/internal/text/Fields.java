package dev.tricover.io.internal.text;

import dev.tricover.io.internal.names.EndpointSink;
import dev.tricover.io.internal.source.Encodings;
import java.util.Arrays;

/**
 * The trimmed fields of one row, as ranges of the bytes that hold it. Reused for row after row.
 *
 * <p>Quotes follow RFC 4180. A field that only starts with a quoted word is plain text. From the
 * third field on, a Python dictionary is one field to the end of the line, and between blanks a
 * lone {@code #} starts a comment.
 */
public final class Fields {
  /** The separator that stands for any run of spaces and tabs. */
  public static final char BLANKS = ' ';

  private static final byte PLAIN = 0;
  private static final byte QUOTED = 1;

  /** Quoted, with doubled quotes or line ends inside. */
  private static final byte ESCAPED = 2;

  private final byte separator;
  private byte[] bytes = new byte[0];
  private int[] starts = new int[8];
  private int[] ends = new int[8];
  private byte[] kinds = new byte[8];
  private int count;
  private int lines;
  private boolean marked;
  private boolean terminated;

  public Fields(char separator) {
    this.separator = (byte) separator;
  }

  /** Returns whether this character can start a comment. */
  public static boolean isMarker(int c) {
    return c == '#' || c == '%';
  }

  /** Splits the row that starts at {@code from}, and returns where the next one starts. */
  public int split(byte[] text, int from, int to) throws BadRow {
    bytes = text;
    count = 0;
    lines = 1;
    int at = skipBlanks(from, to);
    marked = at < to && isMarker(text[at]);
    at = separator == BLANKS ? splitAtBlanks(at, to) : splitAtSeparator(at, to);
    terminated = at < to;
    return Blanks.afterLineEnd(text, at, to);
  }

  public int count() {
    return count;
  }

  /** Returns the number of fields up to the last one that is not empty. */
  public int filled() {
    int filled = count;
    while (filled > 0 && isEmpty(filled - 1)) {
      filled--;
    }
    return filled;
  }

  /** Returns the number of lines that the row spans. */
  public int lines() {
    return lines;
  }

  /** Returns whether a line end follows the row. */
  public boolean isTerminated() {
    return terminated;
  }

  /** Returns whether the row starts with an unquoted {@code #} or {@code %}. */
  public boolean isMarked() {
    return marked;
  }

  /** Returns whether a field is a {@code #} or {@code %} with a word attached, as a hashtag is. */
  public boolean isTag(int field) {
    int start = starts[field];
    return ends[field] - start > 1
        && isMarker(bytes[start])
        && !isMarker(bytes[start + 1])
        && !Blanks.isBlank(bytes[start + 1]);
  }

  /** Returns whether the row only draws a line, as {@code |---|:-:|} or {@code ==== ====}. */
  public boolean isRule() {
    boolean drawn = false;
    for (int field = 0; field < count; field++) {
      for (int at = starts[field]; at < ends[field]; at++) {
        if ("-=:+|".indexOf(bytes[at]) < 0) {
          return false;
        }
        drawn |= (bytes[at] == '-' || bytes[at] == '=') && (length(field) > 2 || separator == '|');
      }
    }
    return drawn;
  }

  public boolean isEmpty(int field) {
    return starts[field] == ends[field];
  }

  public int length(int field) {
    return ends[field] - starts[field];
  }

  public boolean isQuoted(int field) {
    return kinds[field] != PLAIN;
  }

  /** Returns whether the field is exactly these bytes. */
  public boolean is(int field, byte[] text) {
    return Arrays.equals(bytes, starts[field], ends[field], text, 0, text.length);
  }

  /** Returns whether the field is this one character. */
  public boolean is(int field, char c) {
    return ends[field] - starts[field] == 1 && bytes[starts[field]] == c;
  }

  public boolean isNumber(int field) {
    return Numerals.isNumber(bytes, starts[field], ends[field]);
  }

  /** Returns whether a field that {@link #isNumber} is zero. */
  public boolean isZero(int field) {
    return Numerals.isZero(bytes, starts[field], ends[field]);
  }

  /** Returns the value of a whole number in its plain spelling, or {@link Numerals#NONE}. */
  public long plainNumber(int field) {
    return Numerals.plain(bytes, starts[field], ends[field]);
  }

  /** Returns the value of a whole number in any spelling, or {@link Numerals#NONE}. */
  public long wholeNumber(int field) throws BadRow {
    long value = plainNumber(field);
    return value != Numerals.NONE || !isNumber(field) ? value : WholeNumbers.value(text(field));
  }

  public String text(int field) throws BadRow {
    byte[] content = content(field);
    return Encodings.text(content, 0, content.length);
  }

  /** Returns a copy of the field's text, in the input's own bytes. */
  public byte[] content(int field) throws BadRow {
    if (kinds[field] != ESCAPED) {
      return Arrays.copyOfRange(bytes, starts[field], ends[field]);
    }
    byte[] content = QuotedText.decode(bytes, starts[field], ends[field]);
    int start = Blanks.trimStart(content, 0, content.length);
    return Arrays.copyOfRange(content, start, Blanks.trimEnd(content, start, content.length));
  }

  /** Gives a field that is not empty to the sink, as an endpoint. */
  public void emit(int field, EndpointSink sink) throws BadRow {
    if (kinds[field] == ESCAPED) {
      byte[] content = content(field);
      sink.name(content, 0, content.length);
    } else {
      sink.name(bytes, starts[field], ends[field]);
    }
  }

  private int splitAtBlanks(int from, int to) throws BadRow {
    int at = from;
    while (at < to && !Blanks.isLineEnd(bytes[at])) {
      if (count >= 2 && bytes[at] == '#' && (at + 1 == to || endsWord(bytes[at + 1]))) {
        return Blanks.lineEnd(bytes, at, to);
      }
      int end = special(at, to);
      if (end < 0) {
        end = at + 1;
        while (end < to && (bytes[end] > ' ' || !endsWord(bytes[end]))) {
          end++;
        }
        add(at, end, PLAIN);
        count -= isEmpty(count - 1) ? 1 : 0;
      }
      at = skipBlanks(end, to);
    }
    return at;
  }

  private int splitAtSeparator(int from, int to) throws BadRow {
    for (int at = from; ; ) {
      int end = at < to ? special(at, to) : -1;
      if (end < 0) {
        end = at;
        while (end < to && bytes[end] != separator && !Blanks.isLineEnd(bytes[end])) {
          end++;
        }
        add(at, end, PLAIN);
      }
      if (end == to || bytes[end] != separator) {
        return end;
      }
      at = skipBlanks(end + 1, to);
    }
  }

  /** Adds a quoted field or a dictionary and returns its end; or returns -1 for plain text. */
  private int special(int at, int to) throws BadRow {
    if (bytes[at] == '"') {
      return quoted(at, to);
    } else if (bytes[at] == '{' && count >= 2 && at + 1 < to) {
      byte next = bytes[at + 1];
      int end = Blanks.lineEnd(bytes, at, to);
      boolean opens = next == '\'' || next == '"' || next == '}';
      if (opens && bytes[Blanks.trimEnd(bytes, at, end) - 1] == '}') {
        add(at, end, PLAIN);
        return end;
      }
    }
    return -1;
  }

  private int quoted(int open, int to) throws BadRow {
    boolean oneLine = separator == BLANKS || marked;
    boolean doubled = false;
    int breaks = 0;
    for (int at = open + 1; at < to; at++) {
      if (Blanks.isLineEnd(bytes[at])) {
        if (oneLine) {
          return -1;
        }
        at = Blanks.afterLineEnd(bytes, at, to) - 1;
        breaks++;
      } else if (bytes[at] == '"') {
        if (at + 1 == to || bytes[at + 1] != '"') {
          return close(open, at, to, doubled, breaks);
        }
        doubled = true;
        at++;
      }
    }
    if (oneLine) {
      return -1;
    }
    throw BadRow.openQuote();
  }

  private int close(int open, int close, int to, boolean doubled, int breaks) throws BadRow {
    int end = separator == BLANKS ? close + 1 : skipBlanks(close + 1, to);
    if (end < to && bytes[end] != separator && !endsWord(bytes[end])) {
      if (breaks > 0) {
        throw new BadRow("a quote opens here and does not close at the end of a field.");
      }
      return -1;
    }
    lines += breaks;
    if ((doubled || breaks > 0) && Blanks.trimStart(bytes, open + 1, close) < close) {
      add(open, close + 1, ESCAPED);
    } else {
      add(open + 1, close, QUOTED);
    }
    return end;
  }

  private void add(int from, int to, byte kind) {
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
      kinds = Arrays.copyOf(kinds, 2 * count);
    }
    int start = Blanks.trimStart(bytes, from, to);
    starts[count] = start;
    ends[count] = Blanks.trimEnd(bytes, start, to);
    kinds[count++] = kind;
  }

  private int skipBlanks(int from, int to) {
    int at = from;
    while (at < to
        && Blanks.isBlank(bytes[at])
        && (separator == BLANKS || bytes[at] != separator)) {
      at++;
    }
    return at;
  }

  private static boolean endsWord(byte c) {
    return Blanks.isBlank(c) || Blanks.isLineEnd(c);
  }
}
