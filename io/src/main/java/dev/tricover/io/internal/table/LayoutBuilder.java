package dev.tricover.io.internal.table;

import dev.tricover.io.Format;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.table.TableLayout.Trait;
import dev.tricover.io.internal.text.Numerals;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns what the sample showed into the {@link TableLayout} by which all rows are parsed. */
record LayoutBuilder(
    Sample sample, Headers.Top top, List<String> header, Profile profile, UsedColumns columns) {
  /** Takes the {@code position} in the plain text at which the sample starts. */
  TableLayout build(
      long position,
      @Nullable String encoding,
      MarkedNames marked,
      Preamble preamble,
      ReadOptions options) {
    List<SampleRow> body = sample.after(top.skipped()).rows();
    SampleRow start = firstToParse(body.isEmpty() ? null : body.get(0));
    int offset = start == null ? sample.end() : start.start();
    long line = start == null ? sample.endLine() : start.line();
    Ledger above = new Ledger();
    int headers = top.header() == null ? 0 : 1;
    int comments = Preamble.of(sample, offset).comments().size();
    above.count(Ledger.Reason.HEADER, headers);
    above.count(Ledger.Reason.TITLE, top.skipped() - headers);
    above.count(Ledger.Reason.COMMENT, comments);
    above.count(Ledger.Reason.BLANK, line - 1 - top.skipped() - comments);
    boolean bare = !body.isEmpty() && top.skipped() == 0 && options.header() == null;
    return new TableLayout(
        encoding,
        sample.dialect(),
        position + offset,
        line,
        header,
        columns,
        traits(body, marked, preamble, options),
        valueColumn(sample.after(top.skipped())),
        preamble.claimedEdges(),
        bare ? List.copyOf(body.get(0).cells()) : List.of(),
        above);
  }

  /** The parser starts at any comment that could be an edge, so that it judges and counts it. */
  private @Nullable SampleRow firstToParse(@Nullable SampleRow first) {
    int after = top.skipped() == 0 ? -1 : sample.rows().get(top.skipped() - 1).start();
    for (SampleRow comment : sample.comments()) {
      boolean above = comment.start() > after && (first == null || comment.start() < first.start());
      boolean fits = above && comment.width() == columns.width();
      if (fits && (top.header() != null || mayBeEdge(comment))) {
        return comment;
      }
    }
    return first;
  }

  /** A comment at the top may be an edge if it holds a vertex, or a tag beside a likely name. */
  private boolean mayBeEdge(SampleRow comment) {
    String other = comment.cell(Math.max(columns.source(), columns.target()));
    boolean known = isVertex(other);
    boolean words =
        !isNumeric() && comment.isTag(0) && EndpointNames.find(Preamble.words(comment)) == null;
    boolean named = words || comment.isTag(1) || (isNumeric() && Numerals.isNumber(other));
    return comment.isTag(0) ? known || named : known && !isNumeric();
  }

  private boolean isNumeric() {
    ColumnSample sources = profile.column(columns.source());
    ColumnSample targets = profile.column(columns.target());
    boolean source = sources.isNumeric() || sources.filled() == 0;
    return !profile.rows().isEmpty() && source && (targets.isNumeric() || targets.filled() == 0);
  }

  /** Returns a numeric column beside text endpoints, or -1. A word in it reveals a later header. */
  private int valueColumn(Sample body) {
    if (isNumeric() || !body.mostly(SampleRow::hasNumber)) {
      return -1;
    }
    Profile values = body.where(SampleRow::hasNumber).profile();
    for (int i = 0; i < Math.min(Profile.MOST_COLUMNS, columns.width()); i++) {
      if (i != columns.source() && i != columns.target() && values.column(i).isNumeric()) {
        return i;
      }
    }
    return -1;
  }

  private Set<Trait> traits(
      List<SampleRow> body, MarkedNames marked, Preamble preamble, ReadOptions options) {
    boolean headed = !header.isEmpty();
    boolean headedNames =
        headed && !sample.dialect().isSpaced() && !isNumeric() && options.comments() == null;
    boolean optional = headed;
    boolean uneven = false;
    for (int i = 0; i < body.size() - 1; i++) {
      uneven |= body.get(i).width() < columns.width();
    }
    for (int column = 2; !body.isEmpty() && column < body.get(0).cells().size(); column++) {
      optional |= TableParser.isValue(body.get(0).cell(column), body.get(0).cell(0));
    }
    boolean quoted = !body.isEmpty() && body.get(0).quoted() && sample.rows().get(0).quoted();
    boolean recurs = headed && isVertex(columns.names().get(columns.source()));
    recurs &= isVertex(columns.names().get(columns.target()));
    boolean counts = body.size() >= Sample.FEW_ROWS - 1 && body.get(0).natural(0) < 3;
    for (int i = 1; counts && i < Sample.FEW_ROWS - 1; i++) {
      counts = body.get(i).natural(0) == body.get(i - 1).natural(0) + 1;
    }
    Set<Trait> traits = new HashSet<>();
    add(traits, Trait.COUNTS_ROWS, counts);
    add(traits, Trait.NUMERIC, isNumeric());
    add(traits, Trait.QUOTED_NAMES, headed && quoted);
    add(traits, Trait.MULTI_LINE, sample.multiLine());
    add(traits, Trait.TAGS_ARE_NAMES, marked.tags() || headedNames);
    add(traits, Trait.MARKS_ARE_NAMES, marked.marks() || headedNames);
    add(traits, Trait.SURE_COMMENTS, options.comments() != null);
    add(traits, Trait.OPTIONAL_VALUES, optional);
    add(traits, Trait.UNEVEN, uneven);
    add(traits, Trait.MAY_END_IN_NOTES, !isNumeric() && mayEndInNotes(sample.after(top.skipped())));
    add(traits, Trait.HEADER_RECURS, recurs);
    add(traits, Trait.RULED, sample.rule() >= 0);
    add(traits, Trait.NO_HEADER, Boolean.FALSE.equals(options.header()));
    add(traits, Trait.ANY_WIDTH, options.format() == Format.EDGELIST || preamble.isKonect());
    return Set.copyOf(traits);
  }

  /** Returns whether the rows below the first empty line, as far as sampled, may all be notes. */
  private static boolean mayEndInNotes(Sample body) {
    Sample below = body.after(body.gap());
    return below.rows().isEmpty() ? !body.complete() : below.isForeignTo(body.before(body.gap()));
  }

  private boolean isVertex(String name) {
    return profile.column(columns.source()).holds(name)
        || profile.column(columns.target()).holds(name);
  }

  private static void add(Set<Trait> traits, Trait trait, boolean holds) {
    if (holds) {
      traits.add(trait);
    }
  }
}
