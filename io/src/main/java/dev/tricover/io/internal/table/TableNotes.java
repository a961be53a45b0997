package dev.tricover.io.internal.table;

import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.ReadOptions;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.Numerals;
import java.util.List;
import java.util.StringJoiner;

/** Tells the user what was taken for titles, a header and endpoints, and how to overrule it. */
final class TableNotes {
  private final Sample sample;
  private final ReadOptions options;
  private final boolean continues;

  /** Takes the first rows of a table, which {@code continues} a graph if it is a later part. */
  TableNotes(Sample sample, ReadOptions options, boolean continues) {
    this.sample = sample;
    this.options = options;
    this.continues = continues;
  }

  /** Returns the note on the top and the columns of the table, if one is needed. */
  List<String> of(Headers.Top top, Body body, Columns columns, List<String> names, int width) {
    SampleRow header = top.header();
    int titles = top.skipped() - (header == null ? 0 : 1);
    StringJoiner note = new StringJoiner(" ");
    if (titles > 0) {
      String first = Messages.quote(String.join(" ", sample.rows().get(0).filled()));
      note.add(
          "Skipped "
              + Messages.count(titles, "line")
              + " above the table, starting with "
              + first
              + ".");
    }
    if (header != null && options.header() == null) {
      note.add("Took " + shown(header) + " as a header; --no-header reads it as an edge.");
    } else if (top.skipped() == 0 && mayBeHeader(body, columns)) {
      note.add(
          "Took the first row, " + shown(body.rows().get(0)) + ", as an edge; --header skips it.");
    } else if (top.skipped() == 0 && mayNumberColumns(body)) {
      note.add(
          "Took the first row, "
              + shown(body.rows().get(0))
              + ", as an edge. If it numbers the columns, as pandas does, --header skips it.");
    }
    if (width > 2 && !continues && (options.source() == null || options.target() == null)) {
      note.add(columns.describe(names, width));
      if (names.isEmpty() && body.rows().size() > 2 && body.isDistinct(0) && body.overlap(0, 2)) {
        note.add("For rows of neighbours, give --format adjlist.");
      }
    }
    return note.length() == 0 ? List.of() : List.of(note.toString());
  }

  private boolean mayBeHeader(Body body, Columns columns) {
    if (options.header() != null || continues || body.rows().isEmpty()) {
      return false;
    }
    SampleRow first = body.rows().get(0);
    boolean words =
        !Numerals.isNumber(first.cell(columns.source()))
            || !Numerals.isNumber(first.cell(columns.target()));
    return words && !body.after(1).recurs(first, columns.source(), columns.target());
  }

  /**
   * Many a list starts with the edge 0 1, and so does every table that pandas saves without names.
   * Commas are its default; other separators need a sign, such as rows that go on elsewhere.
   */
  private boolean mayNumberColumns(Body body) {
    if (options.header() != null
        || body.rows().size() < 2
        || !body.rows().get(0).countsFromZero(0)) {
      return false;
    }
    boolean zeroRecurs = false;
    for (SampleRow row : body.after(1).rows()) {
      if (row.natural(0) == 1 && row.natural(1) == 0) {
        // The edge is there either way.
        return false;
      }
      zeroRecurs |= row.natural(0) == 0 || row.natural(1) == 0;
    }
    SampleRow next = body.rows().get(1);
    boolean goesOn =
        next.natural(0) == 0
            || next.natural(0) == 1
            || next.natural(1) == 0
            || next.natural(1) == 1;
    return sample.separator() == ','
        || next.width() > 2
        || !goesOn
        || (sample.separator() != Fields.BLANKS && !zeroRecurs);
  }

  private String shown(SampleRow row) {
    return Messages.quote(String.join(String.valueOf(sample.separator()), row.cells()));
  }
}
