package dev.tricover.io.internal.table;

import dev.tricover.io.Format;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.text.Numerals;

/** Tells the user what was taken for titles and a header, where that was not plain. */
record TopNotes(Sample sample, Headers.Top top, ReadOptions options, Notes notes) {
  /** Adds the notes and warnings. A table {@code continues} a graph if it is not its first part. */
  void tell(UsedColumns columns, boolean continues) {
    SampleRow header = top.header();
    int titles = top.skipped() - (header == null ? 0 : 1);
    if (titles > 0) {
      String lines = Messages.count(titles, "line");
      notes.note("Skipped " + lines + " above the table, starting with " + shown(0) + ".");
    }
    if (options.header() != null || sample.rows().isEmpty()) {
      return;
    }
    SampleRow first = sample.rows().get(0);
    Sample body = sample.after(top.skipped());
    boolean open =
        options.format() != Format.EDGELIST && (header == null || header.endpointNames() == null);
    boolean titled = open && body.before(body.gap()).isForeignTo(body.after(body.gap()));
    if (titled || (open && top.guessed() && new Headers(body, options).judge(0) != null)) {
      String text =
          "read %s as data, but it may be a title or the header. If so, remove the titles; if not, give %s.";
      notes.warn(body.rows().get(0).line(), text.formatted(shown(top.skipped()), Advice.EDGELIST));
    } else if (header != null && (top.guessed() || header.hasNumber())) {
      notes.note(
          "Took " + shown(titles) + " as a header; " + Advice.NO_HEADER + " reads it as an edge.");
    } else if (top.skipped() == 0 && Pandas.mayBeHeader(sample)) {
      doubt("numbers the columns, as pandas does", !Pandas.isInOrder(sample));
    } else if (top.skipped() == 0 && !continues && mayBeHeader(first, columns)) {
      // In the top of a large graph, most rows have names that have not come again yet.
      Profile rows = sample.after(1).profile();
      boolean dense = 4 * rows.column(columns.source()).distinct() < 3 * rows.rows().size();
      boolean odd = first.endpointNames() != null || first.surprises(rows) > 0;
      doubt("is a header", sample.complete() || dense || odd);
    }
  }

  /** Returns whether the first row, which was read as an edge, could be a header after all. */
  private boolean mayBeHeader(SampleRow first, UsedColumns columns) {
    String source = first.cell(columns.source());
    Sample rest = sample.after(1);
    Profile below = rest.profile();
    ListColumn lists = columns.lists();
    boolean numbers = Numerals.isNumber(source) && Numerals.isNumber(first.cell(columns.target()));
    if (numbers || (lists != null && lists.isAmong(first.cells(), below))) {
      return false;
    } else if (rest.recurs(first, columns.source(), columns.target())) {
      return !first.hasNumber() && rest.rows().size() > 2 && first.wordsOverValues(below) > 0;
    }
    boolean series =
        source.matches(".*[0-9].*") && below.column(columns.source()).hasSpellingOf(source);
    // A row with numbers where the others have them is an edge, unless new names are rare here.
    boolean values =
        first.hasNumber()
            && first.wordsOverValues(below) + first.surprises(below) == 0
            && EndpointNames.find(first.cells()) == null
            && below.novelty(columns.source()) * below.novelty(columns.target()) > 0.02;
    return !(series && first.endpointNames() == null) && !values;
  }

  private void doubt(String other, boolean grave) {
    String text = "the first row, " + shown(0) + ", as an edge. If it " + other + ", ";
    text += Advice.HEADER + " skips it; if not, " + Advice.NO_HEADER + " says so.";
    if (grave) {
      notes.warn(sample.rows().get(0).line(), "took " + text);
    } else {
      notes.note("Took " + text);
    }
  }

  private String shown(int row) {
    return Messages.quote(
        String.join(sample.dialect().separator(), sample.rows().get(row).cells()));
  }
}
