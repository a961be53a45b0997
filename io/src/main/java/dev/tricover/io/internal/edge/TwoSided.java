package dev.tricover.io.internal.edge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.WholeNumbers;
import java.util.List;

/** Keeps the two sides of a two-mode graph apart, by putting a side's prefix before each name. */
public final class TwoSided implements EdgeSink {
  public static final String LEFT = "left:";
  public static final String RIGHT = "right:";
  public static final List<String> PREFIXES = List.of(LEFT, RIGHT);

  private final EdgeSink sink;
  private byte[] name = new byte[0];
  private final byte[] prefix;

  /** Takes the names of the side with this prefix. */
  public TwoSided(EdgeSink sink, String prefix) {
    this.prefix = prefix.getBytes(UTF_8);
    this.sink = sink;
  }

  /** Returns the refusal of a two-mode read, for a format that has one set of vertices. */
  public static Refusal unsupported(String file) {
    return Messages.refusal(
        file,
        Option.TWO_MODE
            + " is for tables, rows of neighbours and plain matrices, and this file names each vertex once for both ends.");
  }

  /** Neo4j's import files name an id space in a column such as {@code :START_ID(Person)}. */
  public static String idSpace(String column) {
    int open = column.indexOf("_ID(");
    return open >= 0 && column.endsWith(")") ? column.substring(open + 4, column.length() - 1) : "";
  }

  @Override
  public void number(long id) {
    byte[] digits = Long.toString(id).getBytes(UTF_8);
    pass(digits, 0, digits.length);
  }

  /** Makes 7.0 into 7 now, since behind a prefix it would no longer be seen as a number. */
  @Override
  public void text(byte[] bytes, int from, int to) {
    String text =
        Numerals.isNumber(bytes, from, to) ? new String(bytes, from, to - from, UTF_8) : "";
    String whole = WholeNumbers.hasLostDigits(text) ? null : WholeNumbers.canonical(text);
    if (whole == null) {
      pass(bytes, from, to);
    } else {
      pass(whole.getBytes(UTF_8), 0, whole.length());
    }
  }

  @Override
  public void join(Direction direction, double value) {
    sink.join(direction, value);
  }

  @Override
  public void alone() {
    sink.alone();
  }

  @Override
  public void keep(long[] cells, int from) {
    sink.keep(cells, from);
  }

  private void pass(byte[] bytes, int from, int to) {
    int length = prefix.length + to - from;
    name = name.length < length + Long.BYTES ? new byte[2 * length + Long.BYTES] : name;
    System.arraycopy(prefix, 0, name, 0, prefix.length);
    System.arraycopy(bytes, from, name, prefix.length, to - from);
    sink.text(name, 0, length);
  }
}
