package dev.tricover.io.internal.names;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.io.internal.Limits;
import dev.tricover.io.internal.text.BadRow;
import dev.tricover.io.internal.text.Blanks;
import dev.tricover.io.internal.text.Numerals;

/**
 * Takes the ends of edges. They come in twos; where a vertex has no partner, {@link #alone} stands
 * for the second.
 */
public interface EndpointSink {
  /** Takes a name that is exactly {@code Long.toString(id)}. */
  void number(long id);

  /** Takes any other name. The bytes are the input's own, and are valid only during the call. */
  void text(byte[] bytes, int from, int to);

  /** Says that the name just given is a vertex without an edge. */
  void alone();

  /** Takes {@code count} numbers that are not negative: the ends of half as many edges. */
  default void numbers(int[] ends, int count) {
    for (int i = 0; i < count; i++) {
      number(ends[i]);
    }
  }

  /** Checks a trimmed name, and passes it on as a number or as text. */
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

  /** Trims a name, and passes it on as a number or as text. */
  default void name(byte[] bytes) throws BadRow {
    int start = Blanks.trimStart(bytes, 0, bytes.length);
    name(bytes, start, Blanks.trimEnd(bytes, start, bytes.length));
  }

  default void name(String name) throws BadRow {
    name(name.getBytes(UTF_8));
  }
}
