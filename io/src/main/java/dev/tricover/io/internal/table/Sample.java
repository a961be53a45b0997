package dev.tricover.io.internal.table;

import dev.tricover.io.internal.Limits;
import dev.tricover.io.internal.ReadOptions;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.text.BadRow;
import dev.tricover.io.internal.text.Blanks;
import dev.tricover.io.internal.text.Fields;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of an input, split at one separator. Empty rows and rules are left out.
 *
 * @param rows the rows that are not comments
 * @param comments the rows that start with {@code #} or {@code %}
 * @param complete whether the input has no other rows
 * @param multiLine whether some quoted field holds a line end
 * @param rule the number of rows above a rule at the top, as in a Markdown table; or -1
 * @param end the offset in the head after the last row that was looked at
 */
public record Sample(
    char separator,
    List<SampleRow> rows,
    List<SampleRow> comments,
    boolean complete,
    boolean multiLine,
    int rule,
    int end,
    long endLine) {

  /** Enough to tell formats and separators apart, and quick before the JIT has started. */
  public static final int FEW_ROWS = 64;

  /** Enough for names to recur. */
  public static final int MANY_ROWS = 2000;

  private static final int FIRST_BYTES = 1 << 16;
  private static final int LEAST_ROWS = 8;
  private static final int MAX_CELLS = 512;

  /** Samples an input without consuming it. A first line {@code sep=;} is passed over. */
  public static Sample take(Input in, char separator, int maxRows) throws IOException {
    for (int size = FIRST_BYTES; ; size = Math.min(8 * size, Limits.ROW_BYTES + 2)) {
      in.peek(size);
      Sample sample = ofHead(in, separator, maxRows);
      if (sample.rows.size() >= Math.min(LEAST_ROWS, maxRows)
          || in.headIsAll()
          || size > Limits.ROW_BYTES) {
        return sample;
      }
    }
  }

  /** Returns the separator that the user or the input's first line names, or null. */
  public static @Nullable Character givenSeparator(Input in, ReadOptions options) {
    return options.separator() != null ? options.separator() : declaredSeparator(in);
  }

  /** Returns the separator that a first line names for Excel, or null. */
  public static @Nullable Character declaredSeparator(Input in) {
    int at = in.has(0, "\"") ? 5 : 4;
    boolean declares = in.has(at - 4, "sep=") || in.has(at - 4, "SEP=");
    if (!declares || at >= in.headLength() || in.head()[at] < '\t') {
      return null;
    }
    char separator = (char) in.head()[at];
    boolean usable = !Character.isLetterOrDigit(separator) && "\r\n\"".indexOf(separator) < 0;
    return usable ? Character.valueOf(separator) : null;
  }

  /** Returns whether a character stands anywhere from the first row to the last. */
  public boolean holds(Input in, char c) {
    for (int at = rows.isEmpty() ? 0 : rows.get(0).start(); at < end; at++) {
      if (in.head()[at] == c) {
        return true;
      }
    }
    return false;
  }

  /** Returns the sample in which comments that start with a tag are rows. */
  public Sample withTagsAsRows() {
    List<SampleRow> all = new ArrayList<>(rows);
    List<SampleRow> others = new ArrayList<>();
    for (SampleRow comment : comments) {
      (comment.isTag(0) && comment.width() > 1 ? all : others).add(comment);
    }
    all.sort(Comparator.comparingInt(SampleRow::start));
    return new Sample(separator, all, others, complete, multiLine, rule, end, endLine);
  }

  /**
   * Between blanks, pandas and R leave only an indent above their row numbers. Makes a cell of it.
   */
  Sample withIndexCell() {
    if (separator != Fields.BLANKS || rows.size() < 3 || !rows.get(0).indented()) {
      return this;
    }
    SampleRow top = rows.get(0);
    Body body = new Body(rows).after(1);
    boolean indexed =
        (!top.hasNumber() || top.countsFromZero(0))
            && (body.countsRows(0) || (top.width() > 1 && body.isUniform() && body.isDistinct(0)));
    for (SampleRow row : body.rows()) {
      indexed &= row.width() > top.width() && row.natural(0) >= 0;
    }
    if (!indexed) {
      return this;
    }
    List<String> cells = new ArrayList<>(top.cells());
    cells.add(0, "");
    List<SampleRow> all = new ArrayList<>(rows);
    all.set(0, top.withCells(cells));
    return new Sample(separator, all, comments, complete, multiLine, rule, end, endLine);
  }

  private static Sample ofHead(Input in, char separator, int maxRows) {
    byte[] bytes = in.head();
    int length = in.headLength();
    int to = in.headIsAll() ? length : Blanks.afterLastLine(bytes, 0, length - 1);
    boolean declared = declaredSeparator(in) != null;
    int at = declared ? Blanks.afterLineEnd(bytes, Blanks.lineEnd(bytes, 0, to), to) : 0;
    long line = declared ? 2 : 1;
    List<SampleRow> rows = new ArrayList<>();
    List<SampleRow> comments = new ArrayList<>();
    Fields fields = new Fields(separator);
    boolean multiLine = false;
    boolean broken = false;
    int rule = -1;
    try {
      while (at < to && rows.size() < maxRows) {
        int next = fields.split(bytes, at, to);
        List<SampleRow> list = fields.isMarked() ? comments : rows;
        if ((rows.size() <= 1 || rule >= 0 || separator == '|') && fields.isRule()) {
          rule = rule > 0 ? rule : rows.size();
        } else if (fields.filled() > 0 && list.size() < MANY_ROWS) {
          list.add(row(fields, at, line, bytes[at] == ' '));
        }
        multiLine |= fields.lines() > 1;
        line += fields.lines();
        at = next;
      }
    } catch (BadRow e) {
      // This may be the wrong separator. Under the right one, the parser reports the row.
      broken = true;
    }
    boolean complete = in.headIsAll() && at == to;
    return new Sample(separator, rows, comments, complete, multiLine || broken, rule, at, line);
  }

  private static SampleRow row(Fields fields, int start, long line, boolean indented)
      throws BadRow {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < Math.min(fields.count(), MAX_CELLS); i++) {
      cells.add(fields.text(i));
    }
    return new SampleRow(cells, fields.count(), start, line, fields.isQuoted(0), indented);
  }
}
