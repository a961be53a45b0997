package dev.tricover.io.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.table.TableRow;
import dev.tricover.io.internal.text.Blanks;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The fast path of {@link JsonLines}. It scans a line that differs from the file's first only in
 * its values, which must be decimal numbers, or ASCII strings without escapes. Any other line is
 * left to the JSON parser.
 */
final class FlatRecord implements TableRow {
  private static final Pattern MEMBER =
      Pattern.compile("\\G([{,] *\"([ !#-\\[\\]-~]*)\" *: *)(?:\"[^\"\\\\]*\"|[-+.\\w]+)");

  /** A longer value may be over one of the JSON parser's limits. */
  private static final int LONGEST = 1000;

  /** The fixed text before each value and after the last; empty if the first line is not flat. */
  private final byte[][] fixedTexts;

  private final int[] columnOfValue;
  private final int[] starts;
  private final int[] ends;
  private byte[] bytes = new byte[0];

  /** Takes a first line that is sound JSON, and the key of each column. */
  FlatRecord(String first, List<String> keys) {
    List<byte[]> texts = new ArrayList<>();
    List<Integer> columns = new ArrayList<>();
    int end = 0;
    for (Matcher member = MEMBER.matcher(first); member.find(); end = member.end()) {
      texts.add(member.group(1).getBytes(ISO_8859_1));
      columns.add(keys.indexOf(member.group(2)));
    }
    texts.add(first.substring(end).getBytes(ISO_8859_1));
    boolean flat = first.substring(end).strip().equals("}") && !columns.contains(-1);
    this.fixedTexts = flat ? texts.toArray(byte[][]::new) : new byte[0][];
    this.columnOfValue = columns.stream().mapToInt(column -> column).toArray();
    this.starts = new int[keys.size()];
    this.ends = new int[keys.size()];
  }

  /**
   * Scans a line of a range that ends with a line end, and returns where the next starts, or -1.
   */
  int scan(byte[] text, int from, int to) {
    if (bytes != text) {
      // Storing a reference costs the garbage collector's write barrier.
      bytes = text;
    }
    for (int i = 0, at = from; i < fixedTexts.length && at >= 0; i++) {
      for (byte expected : fixedTexts[i]) {
        if (text[at++] != expected) {
          return -1;
        }
      }
      if (i == fixedTexts.length - 1) {
        return Blanks.isLineEnd(text[at]) ? Blanks.afterLineEnd(text, at, to) : -1;
      }
      at = text[at] == '"' ? string(at + 1, columnOfValue[i]) : decimal(at, columnOfValue[i]);
    }
    return -1;
  }

  @Override
  public String text(int column) {
    return new String(bytes, starts[column], ends[column] - starts[column], ISO_8859_1);
  }

  @Override
  public boolean hasName(int column) {
    return ends[column] > starts[column];
  }

  @Override
  public void name(int column, EdgeSink sink) throws BadRow {
    sink.name(bytes, starts[column], ends[column]);
  }

  private int string(int from, int column) {
    int at = from;
    for (byte c; (c = bytes[at]) >= ' ' && c != '"' && c != '\\'; ) {
      at++;
    }
    boolean plain = bytes[at] == '"' && bytes[from] != ' ' && bytes[at - 1] != ' ';
    return plain && keep(column, from, at) ? at + 1 : -1;
  }

  private int decimal(int from, int column) {
    int first = bytes[from] == '-' ? from + 1 : from;
    int point = bytes[first] == '0' ? first + 1 : afterDigits(first);
    int end = bytes[point] == '.' ? afterDigits(point + 1) : point;
    return point > first && end != point + 1 && keep(column, from, end) ? end : -1;
  }

  private int afterDigits(int from) {
    byte[] text = bytes;
    int at = from;
    while ((char) (text[at] - '0') <= 9) {
      at++;
    }
    return at;
  }

  private boolean keep(int column, int from, int to) {
    starts[column] = from;
    ends[column] = to;
    return to - from < LONGEST;
  }
}
