package dev.tricover.io.internal.table;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.text.Blanks;
import dev.tricover.io.internal.text.Dialect;
import dev.tricover.io.internal.text.Fields;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of an input, split in one dialect. Empty rows and rules are left out.
 *
 * @param rows the rows that are not comments
 * @param complete whether the input has no other rows
 * @param multiLine whether some quoted field holds a line end
 * @param rule the number of rows above a rule at the top, as in a Markdown table; or -1
 * @param end the offset in the head after the last row that was looked at
 */
public record Sample(
    Dialect dialect,
    List<SampleRow> rows,
    List<SampleRow> comments,
    boolean complete,
    boolean multiLine,
    int rule,
    int end,
    long endLine) {
  /** Enough to tell formats and dialects apart, and quick before the JIT has started. */
  public static final int FEW_ROWS = 64;

  private static final int FIRST_BYTES = 1 << 16;

  /** Beyond this many bytes, a sample grows only until it has a few rows. */
  private static final int USUAL_BYTES = 1 << 19;

  private static final int LEAST_ROWS = 8;
  private static final int MAX_CELLS = 512;

  /** Samples an input without consuming it. A first line {@code sep=;} is passed over. */
  public static Sample take(Input in, Dialect dialect, int maxRows) throws IOException {
    for (int size = maxRows > FEW_ROWS ? USUAL_BYTES : FIRST_BYTES; ; ) {
      in.peek(size);
      Sample sample = ofHead(in, dialect, maxRows);
      int top = sample.top();
      int limit = Math.min(top, Limits.NEIGHBOR_ROW_BYTES) + Limits.ROW_BYTES + 2;
      if (top > Limits.NEIGHBOR_ROW_BYTES) {
        throw Messages.refusal(in.name(), "the comments at its top exceed the limit of 256 MiB.");
      } else if (sample.rows.size() >= Math.min(LEAST_ROWS, maxRows)
          || in.headIsAll()
          || size >= limit) {
        return sample;
      }
      size = (int) Math.min(8L * size, limit);
    }
  }

  /** Samples the first rows of a table that is stored in cells, which may be {@code all}. */
  public static Sample of(List<List<String>> cells, boolean all, Dialect dialect, int maxRows)
      throws BadRow {
    Builder sample = new Builder(dialect, 1);
    int at = 0;
    for (; at < cells.size() && sample.rows.size() < maxRows; at++) {
      sample.fields.hold(cells.get(at));
      sample.add(at, false);
    }
    return sample.build(all && at == cells.size(), at);
  }

  /** Returns the separator that a first line names for Excel, or null. */
  public static @Nullable String declaredSeparator(Input in) {
    int at = in.has(0, "\"") ? 5 : 4;
    boolean declares = in.has(at - 4, "sep=") || in.has(at - 4, "SEP=");
    char separator = declares && at < in.headLength() ? (char) (in.head()[at] & 0xff) : 0;
    boolean mark = separator >= '\t' && separator < 128 && !Character.isLetterOrDigit(separator);
    return mark && "\r\n\"".indexOf(separator) < 0 ? String.valueOf(separator) : null;
  }

  /**
   * Returns the text from the first row to the last, without what stands in quotes. A quote opens
   * only before a word, unlike an inch mark, and closes on its line.
   */
  public String outsideQuotes(Input in) {
    byte[] bytes = in.head();
    StringBuilder text = new StringBuilder();
    for (int at = rows.isEmpty() ? 0 : rows.get(0).start(); at < end; at++) {
      int close = at;
      if (bytes[at] == '"' && (at == 0 || !Character.isLetterOrDigit(bytes[at - 1]))) {
        do {
          close++;
        } while (close < end && bytes[close] != '"' && !Blanks.isLineEnd(bytes[close]));
      }
      text.append((char) (bytes[at] & 0xff));
      at = close < end && bytes[close] == '"' ? close : at;
    }
    return text.toString();
  }

  /** Returns the sample in which the comments that pass a test are rows. */
  public Sample withComments(Predicate<SampleRow> isRow) {
    Stream<SampleRow> all = Stream.concat(rows.stream(), comments.stream().filter(isRow));
    List<SampleRow> merged = all.sorted(Comparator.comparingInt(SampleRow::start)).toList();
    List<SampleRow> others = comments.stream().filter(isRow.negate()).toList();
    return new Sample(dialect, merged, others, complete, multiLine, rule, end, endLine);
  }

  public Sample withRows(List<SampleRow> others) {
    return new Sample(dialect, others, comments, complete, multiLine, rule, end, endLine);
  }

  public Sample where(Predicate<SampleRow> test) {
    List<SampleRow> passed = new ArrayList<>();
    for (SampleRow row : rows) {
      if (test.test(row)) {
        passed.add(row);
      }
    }
    return withRows(passed);
  }

  /** Returns the sample without its first rows. */
  public Sample after(int count) {
    return withRows(rows.subList(Math.min(count, rows.size()), rows.size()));
  }

  Sample before(int count) {
    return withRows(rows.subList(0, count));
  }

  /** Returns the number of rows above the first empty line between two of them. */
  int gap() {
    int gap = Math.min(1, rows.size());
    while (gap < rows.size() && !rows.get(gap).apart()) {
      gap++;
    }
    return gap;
  }

  /** Returns whether these few rows look like notes: no vertex recurs, and some cell is odd. */
  boolean isForeignTo(Sample table) {
    return !table.rows.isEmpty()
        && rows.size() <= Dialects.MAX_TITLES
        && rows.stream().noneMatch(row -> row.startsWithTwoNumbers() || table.recurs(row, 0, 1))
        && rows.stream().anyMatch(row -> row.surprises(table.profile()) > 0);
  }

  /** Returns the number of fields in the first row, if there is one. */
  public int width() {
    return rows.isEmpty() ? 0 : rows.get(0).width();
  }

  /** Returns whether more than half of the rows pass a test. */
  public boolean mostly(Predicate<SampleRow> test) {
    return 2 * where(test).rows.size() > rows.size();
  }

  /** Returns the profile of the rows, under these names. */
  public Profile profile(List<String> names) {
    List<List<String>> cells = new ArrayList<>();
    for (SampleRow row : rows) {
      cells.add(row.cells());
    }
    return new Profile(names, cells, complete, Map.of());
  }

  public Profile profile() {
    return profile(Collections.nCopies(Math.min(MAX_CELLS, width()), ""));
  }

  /** Returns whether either of two cells of a row comes again in another, different row. */
  public boolean recurs(SampleRow row, int first, int second) {
    List<String> names = new ArrayList<>(List.of(row.cell(first), row.cell(second)));
    names.removeAll(List.of(""));
    for (SampleRow other : rows) {
      boolean same = names.contains(other.cell(first)) || names.contains(other.cell(second));
      if (same && !other.cells().equals(row.cells())) {
        return true;
      }
    }
    return false;
  }

  /** Returns where the comments at the top end. Rows of tags, as {@code #a,#b}, are none. */
  private int top() {
    SampleRow last = comments.isEmpty() ? null : comments.get(comments.size() - 1);
    boolean tags =
        last != null && last.isTag(0) && String.join("", last.cells()).indexOf('#', 2) > 0;
    return !rows.isEmpty() ? rows.get(0).start() : tags ? 0 : end;
  }

  private static Sample ofHead(Input in, Dialect dialect, int maxRows) {
    byte[] bytes = in.head();
    int length = in.headLength();
    int to = in.headIsAll() ? length : Blanks.afterLastLine(bytes, 0, length - 1);
    boolean declared = declaredSeparator(in) != null;
    int at = declared ? Blanks.afterLineEnd(bytes, Blanks.lineEnd(bytes, 0, to), to) : 0;
    Builder sample = new Builder(dialect, declared ? 2 : 1);
    try {
      for (int next; at < to && sample.rows.size() < maxRows; at = next) {
        next = sample.fields.split(bytes, at, to);
        sample.add(at, bytes[at] == ' ');
      }
    } catch (BadRow e) {
      // This may be the wrong dialect. Under the right one, the parser reports the row.
      sample.multiLine = true;
    }
    return sample.build(in.headIsAll() && at == to, at);
  }

  private static final class Builder {
    final Dialect dialect;
    final Fields fields;
    final List<SampleRow> rows = new ArrayList<>();
    final List<SampleRow> comments = new ArrayList<>();
    long line;
    boolean multiLine;
    boolean apart;
    int rule = -1;

    Builder(Dialect dialect, long line) {
      this.dialect = dialect;
      this.fields = new Fields(dialect);
      this.line = line;
    }

    /** Adds the row that the fields hold. */
    void add(int start, boolean indented) throws BadRow {
      List<SampleRow> list = fields.isMarked() ? comments : rows;
      if ((rows.size() <= 1 || rule >= 0 || dialect.separator().equals("|")) && fields.isRule()) {
        rule = rule > 0 ? rule : rows.size();
      } else if (fields.filled() > 0 && list.size() < Profile.ROWS) {
        List<String> cells = fields.texts(MAX_CELLS);
        boolean quoted = fields.isQuoted(0);
        list.add(new SampleRow(cells, fields.count(), start, line, quoted, indented, apart));
      }
      apart = fields.filled() == 0;
      multiLine |= fields.lines() > 1;
      line += fields.lines();
    }

    Sample build(boolean complete, int end) {
      return new Sample(dialect, rows, comments, complete, multiLine, rule, end, line);
    }
  }
}
