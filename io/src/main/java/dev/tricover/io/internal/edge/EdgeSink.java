package dev.tricover.io.internal.edge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.text.Blanks;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.Numerals;

/** Takes entries. An entry is two names and then {@link #join}, or one and then {@link #alone}. */
public interface EdgeSink {
  /** Takes a name that is exactly {@code Long.toString(id)}. */
  void number(long id);

  /** Takes any other name. The bytes hold no NUL, and are valid only during the call. */
  void text(byte[] bytes, int from, int to);

  /** Ends the entry of the two names just given. The value counts only if one was asked for. */
  void join(Direction direction, double value);

  /** Ends the entry of the one name just given: a vertex without an edge. */
  void alone();

  /** Takes the last entry's {@link RowStamps stamp}, time and group, starting at {@code from}. */
  default void keep(long[] cells, int from) {}

  /** Takes {@code count} numbers that are not negative: the ends of half as many arcs. */
  default void numbers(int[] ends, int count) {
    for (int i = 0; i < count; i += 2) {
      number(ends[i]);
      number(ends[i + 1]);
      join(Direction.FORWARD, 1);
    }
  }

  /** Takes the arcs from one number to a range of others, none of which is negative. */
  default void arcsFrom(int source, int[] targets, int from, int to) {
    for (int i = from; i < to; i++) {
      number(source);
      number(targets[i]);
      join(Direction.FORWARD, 1);
    }
  }

  /** Takes the start and end of {@code count} texts: the ends of half as many arcs. */
  default void texts(byte[] bytes, int[] bounds, int count) {
    for (int i = 0; i < 2 * count; i += 4) {
      text(bytes, bounds[i], bounds[i + 1]);
      text(bytes, bounds[i + 2], bounds[i + 3]);
      join(Direction.FORWARD, 1);
    }
  }

  /** Checks a name, and passes it on untrimmed, as a number or as text. */
  default void name(byte[] bytes, int from, int to) throws BadRow {
    long id = Numerals.plain(bytes, from, to);
    if (id != Numerals.NONE) {
      number(id);
      return;
    }
    if (from == to) {
      throw new BadRow("the name of a vertex is empty.");
    } else if (to - from > Limits.NAME_BYTES) {
      throw BadRow.nameTooLong();
    }
    for (int i = from; i < to; i++) {
      if (bytes[i] == 0) {
        throw new BadRow("a name holds a NUL byte, so the file is damaged or is not text.");
      }
    }
    text(bytes, from, to);
  }

  /** Trims a name, and passes it on. */
  default void name(byte[] bytes) throws BadRow {
    int start = Blanks.trimStart(bytes, 0, bytes.length);
    name(bytes, start, Blanks.trimEnd(bytes, start, bytes.length));
  }

  default void name(String name) throws BadRow {
    name(name.getBytes(UTF_8));
  }

  /** Passes on a field that is not empty. */
  default void name(Fields row, int field) throws BadRow {
    int from = row.start(field);
    int to = from + row.length(field);
    if (row.isEscaped(field)) {
      name(row.content(field));
    } else if (row.isPlainText(field)) {
      text(row.bytes(), from, to);
    } else {
      name(row.bytes(), from, to);
    }
  }
}
