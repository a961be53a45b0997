package dev.tricover.io.internal.layout;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tricover.io.internal.edge.Cells;
import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSelection;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Ledger.Reason;
import dev.tricover.io.internal.edge.RowParser;
import dev.tricover.io.internal.edge.Selector;
import dev.tricover.io.internal.edge.TwoSided;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.table.MarkedNames;
import dev.tricover.io.internal.text.Dialect;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.NumberScanner;
import dev.tricover.io.internal.text.Numerals;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses rows of a vertex and its neighbours, on one thread. */
final class NeighborRows extends RowParser {
  /**
   * How the rows of one input are written.
   *
   * @param numbers whether the names are numbers
   * @param mayNameWithMarks whether a name may start with the mark of a comment
   */
  record Style(
      Dialect dialect,
      boolean numbers,
      NameMarks marks,
      boolean mayNameWithMarks,
      MarkedNames marked,
      Set<String> sampledNames) {}

  private static final byte[] ARROW = {'-', '>'};

  private final Style style;
  private final EdgeSink left;
  private final EdgeSink right;
  private final Selector edges;
  private final @Nullable NumberScanner scanner;

  /** False for the first line, which is a comment whenever it looks like one. */
  boolean isBelowTop = true;

  /** The current row's vertex, once it is known, and whether a neighbour has followed. */
  private byte @Nullable [] vertex;

  private boolean joined;

  NeighborRows(Style style, EdgeSelection selection, EdgeSink sink, Reading reading) {
    super(style.dialect);
    this.style = style;
    this.left = reading.side(TwoSided.LEFT, sink);
    this.right = reading.side(TwoSided.RIGHT, sink);
    this.edges = new Selector(selection, sink, ledger);
    boolean twoMode = reading.options().has(Option.TWO_MODE);
    boolean plain = style.numbers && !twoMode && !selection.readsCells() && dialect().isSpaced();
    this.scanner = plain ? new NumberScanner(dialect(), 2, -1) : null;
  }

  @Override
  public int rowLimit() {
    return Limits.NEIGHBOR_ROW_BYTES;
  }

  @Override
  protected int plainRows(byte[] bytes, int from, int to) {
    int next = scanner == null ? from : scanner.scanList(bytes, from, to);
    if (scanner == null || next == from || scanner.count() < 2) {
      return from;
    }
    left.arcsFrom(scanner.ends()[0], scanner.ends(), 1, scanner.count());
    ledger.count(Reason.DATA);
    return next;
  }

  @Override
  protected void row(Fields row, byte[] bytes, int from, int to) throws BadRow {
    if (row.filled() == 0) {
      ledger.count(Reason.BLANK);
    } else if (!isComment(row)) {
      readRow(row);
    }
  }

  /**
   * Returns whether a row is a comment, and counts it in the ledger if so. Where names are words, a
   * row that starts with a mark may be a vertex's row instead, and counts as doubtful.
   */
  private boolean isComment(Fields row) throws BadRow {
    boolean open = style.mayNameWithMarks;
    if (!row.isMarked()) {
      String word = row.trailingComment();
      ledger.countIf(
          Reason.DOUBTFUL_COMMENT,
          open && word != null && (word.isEmpty() || style.sampledNames.contains(word)));
      return false;
    } else if (row.isTag(0) && style.marked.tags()) {
      return false;
    }
    boolean doubtful =
        open
            && (row.isTag(0)
                || (row.count() > 1 && style.sampledNames.contains(row.text(1)))
                || (style.marked.marks() && isBelowTop));
    ledger.count(doubtful ? Reason.DOUBTFUL_COMMENT : Reason.COMMENT);
    return true;
  }

  private void readRow(Fields row) throws BadRow {
    if (row.isEmpty(0)) {
      throw new BadRow("the row has neighbours but no vertex.");
    }
    vertex = null;
    joined = false;
    for (int field = 0; field < row.count(); field++) {
      if (row.isEmpty(field) || (field == 1 && row.is(field, ARROW))) {
        continue;
      }
      if (row.plainNumber(field) != Numerals.NONE || row.isQuoted(field)) {
        take(row.content(field));
      } else {
        readNames(row.content(field), field);
      }
    }
    if (vertex != null && !joined) {
      left.name(vertex);
      left.alone();
    }
  }

  private void take(byte[] name) throws BadRow {
    if (vertex == null) {
      vertex = name;
      return;
    }
    left.name(vertex);
    right.name(name);
    edges.join(Direction.FORWARD, Cells.NONE);
    joined = true;
  }

  private void readNames(byte[] field, int index) throws BadRow {
    String content = new String(field, ISO_8859_1);
    if (content.contains("\033[")) {
      throw new BadRow(
          "the row holds a terminal's colour codes, which would become part of the names. Save the text without colour.");
    } else if (index > 0
        && (content.startsWith("{'") || (content.startsWith("{}") && !style.numbers))) {
      throw new BadRow(
          "the row holds a dictionary, so it is an edge and its attributes, or a multi-line list is damaged. For edges, give "
              + Advice.EDGELIST
              + ".");
    } else if (content.contains("['") || content.contains("[\"")) {
      throw new BadRow("the row holds a list of quoted names. Remove the brackets and quotes.");
    }
    int start = 0;
    for (int at = 0; at <= field.length; at++) {
      int mark = at == field.length ? 1 : style.marks.lengthAt(content, at, index);
      if (mark > 0) {
        if (at > start) {
          take(Arrays.copyOfRange(field, start, at));
        }
        start = at + mark;
      }
    }
  }
}
