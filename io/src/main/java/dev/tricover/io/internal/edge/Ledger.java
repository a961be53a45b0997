package dev.tricover.io.internal.edge;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts rows by what became of them, and keeps the first line of each kind. Workers keep their
 * own, which are added up in the order of the input.
 */
@SuppressWarnings("EnumOrdinal") // An array by reason is cheap enough to count every row in.
public final class Ledger implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Why a row is no edge. Loops and repeats are only known once the graph is built. */
  public enum Reason {
    TITLE("title"),
    HEADER("header"),
    /** A header in mid-file that is not the table's own, or a row of totals. */
    STRAY("header"),
    COMMENT("comment"),
    /** A comment that has the shape of an edge. */
    DOUBTFUL_COMMENT("comment"),
    BLANK("blank"),
    /** One endpoint is missing, and the other stays as a vertex. */
    ONE_END("incomplete"),
    NO_END("incomplete"),
    FILTERED("filtered"),
    LOOP("loop"),
    REPEAT("repeat"),

    // The rest are remarks on rows that are counted elsewhere.
    /** The row is neither a comment nor a header. */
    DATA(""),
    /** It has cells, and all are empty. */
    EMPTY_CELLS(""),
    /** Its first name begins with the mark of a comment. */
    MARKED_NAME(""),
    /** It looks like a header or a total, among names of text. */
    LIKE_HEADER(""),
    /** It is the same two numbers as the header. */
    LIKE_NUMBERED_HEADER(""),
    ZERO_WEIGHT(""),
    /** It is declared undirected, in a directed read. */
    BOTH_ARCS(""),
    /** Its time was read as seconds since 1970; and is large for that, or small. */
    SECONDS(""),
    LIKE_MILLISECONDS(""),
    LIKE_STEPS(""),
    UNEVEN(""),
    /** It has more fields than the header. */
    SURPLUS(""),
    MULTI_LINE(""),

    /** It is only a {@code #}. */
    LONE_MARK(""),
    /** It has no line end. */
    UNTERMINATED("");

    private final String heading;

    Reason(String heading) {
      this.heading = heading;
    }
  }

  private static final List<Reason> REASONS = List.of(Reason.values());

  private final long[] counts = new long[REASONS.size()];
  private final long[] firstLines = new long[REASONS.size()];
  private long line;

  /** Sets the line of the rows that are counted next, from 1; 0 where rows have no lines. */
  public void at(long rowLine) {
    line = rowLine;
  }

  public void count(Reason reason) {
    count(reason, 1);
  }

  public void count(Reason reason, long rows) {
    if (counts[reason.ordinal()] == 0) {
      firstLines[reason.ordinal()] = line;
    }
    counts[reason.ordinal()] += rows;
  }

  /** Counts one row if a condition holds, and returns the condition. */
  public boolean countIf(Reason reason, boolean holds) {
    count(reason, holds ? 1 : 0);
    return holds;
  }

  public long rows(Reason reason) {
    return counts[reason.ordinal()];
  }

  /** Returns the rows that a DataFrame of the table would have, by which users number them. */
  public long numberedRows() {
    return rows(Reason.DATA) + rows(Reason.EMPTY_CELLS) + rows(Reason.STRAY);
  }

  /** Returns whether there are rows of data, and each lacks an endpoint. */
  public boolean hasOnlyIncompleteRows() {
    long data = rows(Reason.DATA);
    return data > 0 && data == rows(Reason.ONE_END) + rows(Reason.NO_END);
  }

  public long firstLine(Reason reason) {
    return firstLines[reason.ordinal()];
  }

  /** Adds the ledger of later rows, whose line 1 follows so many lines of this one. */
  public void add(Ledger later, long linesBefore) {
    for (Reason reason : REASONS) {
      at(later.firstLine(reason) == 0 ? 0 : linesBefore + later.firstLine(reason));
      count(reason, later.rows(reason));
    }
  }

  /** Returns what was counted so far, and starts again from nothing. */
  public Ledger drain() {
    Ledger copy = new Ledger();
    copy.add(this, 0);
    Arrays.fill(counts, 0);
    return copy;
  }

  /** Returns the number of rows under each heading, starting with those that became edges. */
  public Map<String, Long> headings(long edges) {
    Map<String, Long> rows = new LinkedHashMap<>(Map.of("edge", edges));
    for (Reason reason : REASONS) {
      if (!reason.heading.isEmpty()) {
        rows.merge(reason.heading, rows(reason), Long::sum);
      }
    }
    return rows;
  }
}
