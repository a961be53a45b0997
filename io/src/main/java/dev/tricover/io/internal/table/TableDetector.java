package dev.tricover.io.internal.table;

import dev.tricover.io.Format;
import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.ReadOptions;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.table.TableLayout.Trait;
import dev.tricover.io.internal.text.Fields;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Settles the layout of a table of edges from its first rows. */
public final class TableDetector {
  private final Input in;
  private final ReadOptions options;
  private final @Nullable TableLayout previous;
  private final Sample spaced;
  private final Sample sample;
  private final Set<Trait> traits = new HashSet<>();
  private final List<String> notes = new ArrayList<>();
  private List<String> names = List.of();
  private boolean headed;

  /**
   * Prepares to look at a table.
   *
   * @param spaced its first rows, split at blanks
   * @param split the same under its separator
   * @param previous the layout of the graph's part before this one, whose columns it may share
   */
  public TableDetector(
      Input in, Sample spaced, Sample split, ReadOptions options, @Nullable TableLayout previous)
      throws IOException {
    this.in = in;
    this.options = options;
    this.previous = previous;
    this.spaced = spaced;
    Body body = new Body(split.rows());
    boolean enough = split.complete() || body.startsWithNumbers();
    Sample longer = enough ? split : Sample.take(in, split.separator(), Sample.MANY_ROWS);
    boolean tags = !body.startsWithNumbers() && showsTags(longer);
    if (tags) {
      traits.add(Trait.TAGS_ARE_NAMES);
    }
    this.sample = tags ? longer.withTagsAsRows() : longer.withIndexCell();
  }

  /** Returns the layout of text that was converted from {@code encoding}, if that is not null. */
  public TableLayout detect(@Nullable String encoding) throws GraphFormatException {
    Headers.Top top =
        new Headers(in.name(), sample, options)
            .find(previous == null ? List.of() : previous.header());
    Body body = new Body(sample.rows()).after(top.skipped());
    SampleRow first = body.rows().isEmpty() ? null : body.rows().get(0);
    int offset = first == null ? sample.end() : first.start();
    int width = nameColumns(top, body, offset);
    Columns columns = chooseColumns(body, width);
    Preamble preamble = Preamble.of(spaced, offset);
    findTraits(body, columns, width, preamble);
    notes.addAll(
        new TableNotes(sample, options, previous != null).of(top, body, columns, names, width));
    List<String> sides = sides(preamble, columns);
    SampleRow start = firstToParse(top, first, width);
    return new TableLayout(
        encoding,
        sample.separator(),
        in.position() + (start == null ? sample.end() : start.start()),
        start == null ? sample.endLine() : start.line(),
        headed ? List.copyOf(names) : List.of(),
        width,
        columns.source(),
        columns.target(),
        Set.copyOf(traits),
        sides.get(0),
        sides.get(1),
        preamble.claimedEdges(),
        first == null || top.skipped() > 0 || options.header() != null
            ? List.of()
            : List.copyOf(first.cells()),
        List.copyOf(notes));
  }

  /** Hashtags are names where one stands in the second column, or every row starts with one. */
  private static boolean showsTags(Sample sample) {
    int tagged = 0;
    for (SampleRow comment : sample.comments()) {
      if ((comment.isTag(0) && comment.isTag(1)) || comment.startsWithColor()) {
        return true;
      }
      tagged += comment.isTag(0) && comment.width() > 1 ? 1 : 0;
    }
    for (SampleRow row : sample.rows()) {
      if (row.isTag(1)) {
        return true;
      }
    }
    return tagged > 1 && sample.rows().isEmpty() && sample.separator() != Fields.BLANKS;
  }

  /** The parser starts at any comment that could be an edge, so that it judges and counts it. */
  private @Nullable SampleRow firstToParse(Headers.Top top, @Nullable SampleRow first, int width) {
    int after = top.skipped() == 0 ? -1 : sample.rows().get(top.skipped() - 1).start();
    for (SampleRow comment : sample.comments()) {
      boolean between =
          comment.start() > after && (first == null || comment.start() < first.start());
      if (between
          && comment.isTag(0)
          && comment.width() == width
          && (headed || EndpointNames.find(Preamble.words(comment)) == null)) {
        return comment;
      }
    }
    return first;
  }

  /** Sets the names of the columns, and returns how many there are. */
  private int nameColumns(Headers.Top top, Body body, int offset) {
    SampleRow header = top.header();
    int width = body.rows().isEmpty() ? 2 : Math.max(2, body.rows().get(0).width());
    if (header != null
        && header.width() >= 2
        && (!header.isNaturals(2, 3) || (header.countsFromZero(0) && header.width() == width))) {
      headed = true;
      names = new ArrayList<>(header.cells());
      if (header.width() + 1 == width && hasRowNames(header, body)) {
        // R's write.table gives the row names no column name.
        names.add(0, "");
        return width;
      }
      return header.width();
    }
    if (previous != null
        && previous.separator() == sample.separator()
        && previous.width() == width) {
      names = previous.header();
      headed = !names.isEmpty();
    }
    if (!headed) {
      names = Preamble.of(sample, offset).columnNames(width, options);
    }
    return width;
  }

  /** Without R's quotes, the field too many might as well be a weight that has no column name. */
  private static boolean hasRowNames(SampleRow header, Body body) {
    boolean beforeNames = body.isNumeric(0) && body.isText(1) && body.isText(2);
    boolean beforeIds = body.countsRows(0) && !body.isDistinct(1) && body.holdsIds(2);
    boolean namesBeforeIds = body.isText(0) && body.holdsIds(2) && body.overlap(1, 2);
    return body.isUniform()
        && (namesBeforeIds
            || (body.isDistinct(0) && (header.quoted() || beforeNames || beforeIds)));
  }

  private Columns chooseColumns(Body body, int width) throws GraphFormatException {
    if (previous != null
        && previous.width() == width
        && previous.header().equals(headed ? names : List.of())
        && previous.separator() == sample.separator()) {
      return new Columns(previous.source(), previous.target(), true);
    } else if (body.rows().isEmpty() && !headed) {
      return new Columns(0, 1, true);
    }
    Set<Integer> unused = new HashSet<>();
    for (int column = 0;
        width > 2 && !headed && column < Math.min(width, body.rows().get(0).cells().size());
        column++) {
      if (body.rows().get(0).cell(column).isEmpty() && body.values(column).isEmpty()) {
        unused.add(column);
      }
    }
    Columns columns = Columns.choose(in.name(), names, width, unused, options);
    if (!columns.named() && options.format() != Format.EDGELIST) {
      new LookAlikes(in.name(), body, names, columns, sample.separator()).check();
    }
    return columns;
  }

  private void findTraits(Body body, Columns columns, int width, Preamble preamble) {
    boolean numeric =
        isNumeric(body, columns)
            || (body.startsWithNumbers() && isNumeric(StrayRows.without(body), columns));
    boolean delimited = sample.separator() != Fields.BLANKS;
    set(Trait.NUMERIC, numeric);
    set(Trait.MULTI_LINE, sample.multiLine());
    set(Trait.TAGS_ARE_NAMES, headed && delimited && !numeric);
    set(Trait.ANY_WIDTH, options.format() == Format.EDGELIST || preamble.isKonect());
    List<SampleRow> rows = sample.rows();
    set(
        Trait.COUNTS_ROWS,
        rows.size() >= Sample.FEW_ROWS && new Body(rows.subList(0, Sample.FEW_ROWS)).countsRows(0));
    set(Trait.OPTIONAL_VALUES, headed);
    set(Trait.RULED, sample.rule() >= 0);
    set(Trait.NO_HEADER, Boolean.FALSE.equals(options.header()));
    if (body.rows().isEmpty()) {
      return;
    }
    SampleRow first = body.rows().get(0);
    set(Trait.QUOTED_NAMES, first.quoted() && (headed && sample.rows().get(0).quoted()));
    for (int column = 2; column < first.cells().size(); column++) {
      set(Trait.OPTIONAL_VALUES, TableParser.isValue(first.cell(column), first.cell(0)));
    }
    for (SampleRow row : body.rows().subList(0, body.rows().size() - 1)) {
      set(Trait.UNEVEN, row.width() < width);
    }
  }

  private static boolean isNumeric(Body body, Columns columns) {
    return !body.rows().isEmpty()
        && isNumeric(body, columns.source())
        && isNumeric(body, columns.target());
  }

  private static boolean isNumeric(Body body, int column) {
    return body.isNumeric(column) || body.values(column).isEmpty();
  }

  private void set(Trait trait, boolean condition) {
    if (condition) {
      traits.add(trait);
    }
  }

  /** Returns the prefixes of the two sides, where each side has ids of its own. */
  private List<String> sides(Preamble preamble, Columns columns) {
    String left = preamble.isTwoSided() ? "left" : idSpace(columns.source());
    String right = preamble.isTwoSided() ? "right" : idSpace(columns.target());
    if (left.equals(right) || left.isEmpty() || right.isEmpty()) {
      boolean inherits =
          previous != null && preamble.comments().isEmpty() && previous.header().equals(names);
      return inherits && previous != null
          ? List.of(previous.sourcePrefix(), previous.targetPrefix())
          : List.of("", "");
    }
    notes.add(
        "The graph is bipartite and each side has ids of its own, so they stay apart as "
            + Messages.quote(left + ":1")
            + " and "
            + Messages.quote(right + ":1")
            + ".");
    return List.of(left + ":", right + ":");
  }

  /** Returns the id space in a Neo4j column such as {@code :START_ID(Person)}, or nothing. */
  private String idSpace(int column) {
    String name = column < names.size() ? names.get(column) : "";
    int open = name.indexOf("_ID(");
    return open >= 0 && name.endsWith(")") ? name.substring(open + 4, name.length() - 1) : "";
  }
}
