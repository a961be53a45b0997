package dev.tricover.io.internal.table.candidate;

import dev.tricover.io.internal.edge.ColumnNames;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.table.convention.Pandas;
import dev.tricover.io.internal.table.dialect.Dialects;
import dev.tricover.io.internal.table.dialect.Sample;
import dev.tricover.io.internal.table.dialect.SampleRow;
import dev.tricover.io.internal.table.profile.Column;
import dev.tricover.io.internal.table.profile.EndpointNames;
import dev.tricover.io.internal.table.profile.Profile;
import dev.tricover.io.internal.table.profile.Vocabulary;
import dev.tricover.io.internal.text.MissingValues;
import dev.tricover.io.internal.text.Numerals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Finds the top of a table of text: any titles, and a header. A row is a header if it names the
 * endpoints or is unlike the columns below it, and a title if it is above one and holds no edge.
 */
public final class Headers {
  /**
   * The top of a table.
   *
   * @param skipped the rows before the data: titles, and then any header
   * @param guessed whether only its spelling tells the header from an edge
   */
  public record Top(int skipped, @Nullable SampleRow header, boolean guessed) {}

  private static final Top NONE = new Top(0, null, false);

  private final Sample sample;
  private final List<SampleRow> rows;
  private final ReadOptions options;

  private Headers(Sample sample, ReadOptions options) {
    this.sample = sample;
    this.rows = sample.rows();
    this.options = options;
  }

  /** Finds the top, given the header of the graph's previous part. */
  public static Top find(String file, Sample sample, ReadOptions options, List<String> previous)
      throws Refusal {
    if (sample.rows().isEmpty() || Boolean.FALSE.equals(options.header())) {
      return NONE;
    }
    Headers headers = new Headers(sample, options);
    SampleRow first = sample.rows().get(0);
    // One column can be a table, where a folder's key is the other.
    boolean sole =
        first.width() == 1
            && sample.after(1).width() == 1
            && (Vocabulary.isKnown(Vocabulary.key(first.cell(0)))
                || first.wordsOverValues(sample.after(1).profile()) > 0);
    if (sole || first.cells().equals(previous) || Pandas.isHeader(first, sample.after(1))) {
      return headers.at(0);
    } else if (sample.rule() > 0
        && sample.rule() <= Dialects.MAX_TITLES
        && headers.mayBeUnderlined(sample.rule() - 1)) {
      return headers.at(sample.rule() - 1);
    }
    return headers.search(file);
  }

  private Top search(String file) throws Refusal {
    boolean forced = Boolean.TRUE.equals(options.header());
    for (int i = 0;
        i < Math.min(Dialects.MAX_TITLES, rows.size()) && (i == 0 || mayBeTitle(i - 1));
        i++) {
      if (hasWantedName(rows.get(i))
          || (forced && rows.get(i).filled().size() > 1 && !isRemark(i))
          || namesEndpoints(file, i)) {
        return at(i);
      }
    }
    Top top = forced ? at(0) : aboveNumbers();
    top = top != null ? top : belowGap();
    if (top != null) {
      return top;
    }
    int index = 0;
    while (index < rows.size() - 1
        && (rows.get(index).filled().size() == 1 || isRemark(index))
        && mayBeTitle(index)) {
      index++;
    }
    top = judge(index);
    return top != null
        ? top
        : index > 0 && isRemark(index - 1) ? new Top(index, null, false) : NONE;
  }

  /**
   * Returns whether the first rows of data may be further titles, or the true header, where the top
   * does not name the endpoints.
   */
  public static boolean mayGoOn(Sample sample, Top top, ReadOptions options) {
    SampleRow header = top.header();
    if (header != null && header.endpointNames() != null) {
      return false;
    }
    Sample body = sample.after(top.skipped());
    Headers below = new Headers(body, options);
    for (int i = 0; top.guessed() && below.isAmongTitles(i) && below.mayBeTitle(i); i++) {
      if (below.judge(i) != null) {
        return true;
      }
    }
    return Margins.hasTitles(body);
  }

  /** Finds a plain header below titles and an empty line. Such titles may have several cells. */
  private @Nullable Top belowGap() {
    for (int i = 1; isAmongTitles(i) && mayBeTitle(i - 1); i++) {
      Top top = rows.get(i).apart() && !rows.get(i + 1).apart() ? judge(i) : null;
      if (top != null && !top.guessed()) {
        return top;
      }
    }
    return null;
  }

  /** Returns whether a row is early enough for a title or a header, and has another below it. */
  private boolean isAmongTitles(int index) {
    return index < Math.min(Dialects.MAX_TITLES, rows.size() - 1);
  }

  private Top at(int index) {
    return new Top(index + 1, rows.get(index), false);
  }

  /** A title holds no edge: no two numbers, and no name that comes again. */
  private boolean mayBeTitle(int index) {
    SampleRow row = rows.get(index);
    boolean numbers = row.startsWithTwoNumbers() || row.isNaturals(1, 1);
    return !numbers
        && (row.filled().size() < 2
            || isRemark(index)
            || !sample.after(index + 1).recurs(row, 0, 1));
  }

  /** Returns whether a row is a comment that was kept, as when the user has turned comments off. */
  private boolean isRemark(int index) {
    SampleRow row = rows.get(index);
    return (row.isMark(0) || row.isTag(0) || row.cell(0).startsWith("# "))
        && row.width() != rows.get(rows.size() - 1).width();
  }

  /** Returns whether the row above a rule is a header. A rule may also follow a title, or edges. */
  private boolean mayBeUnderlined(int index) {
    SampleRow row = rows.get(index);
    Sample below = sample.after(index + 1);
    boolean markdown = sample.dialect().separator().equals("|") && (index == 0 || !row.hasNumber());
    boolean words = index == 0 && !row.hasNumber() && !below.recurs(row, 0, 1);
    return below.rows().isEmpty()
        ? markdown || words
        : below.width() == row.width()
            && (markdown || (words && below.rows().get(0).endpointNames() == null));
  }

  private boolean hasWantedName(SampleRow row) {
    List<@Nullable String> wanted = new ArrayList<>(options.wantedColumns());
    wanted.addAll(Arrays.asList(options.source(), options.target()));
    // No column has the number 0, so that is a name.
    return wanted.stream()
        .anyMatch(
            name ->
                name != null
                    && (name.equals("0")
                        ? row.countsFromZero(0)
                        : !Numerals.isNumber(name) && ColumnNames.byName(row.cells(), name) >= 0));
  }

  private boolean namesEndpoints(String file, int index) throws Refusal {
    SampleRow row = rows.get(index);
    EndpointNames pair = row.endpointNames();
    Sample below = sample.after(index + 1);
    if (pair == null) {
      // Beside a number, which may be a weight, only the plainest names count.
      EndpointNames plain = index == 0 && row.hasNumber() ? EndpointNames.find(row.cells()) : null;
      return plain != null
          && plain.certainty() == EndpointNames.Certainty.HIGH
          && !below.recurs(row, plain.source(), plain.target());
    }
    Profile columns = below.profile();
    boolean recurs = below.recurs(row, pair.source(), pair.target());
    if (row.wordsOverValues(columns) > 0 && !columns.column(pair.source()).isNumeric()) {
      return true;
    } else if (pair.certainty() == EndpointNames.Certainty.LIKELY) {
      // Below a row of its own width, words such as "left right" are more likely an edge.
      boolean followsItsLike =
          index > 0 && rows.get(index - 1).filled().size() == row.filled().size();
      return !recurs
          && !followsItsLike
          && !resembles(row.cell(pair.source()), columns.column(pair.source()));
    }
    // Tricover's own tables start so, and "source" is a vertex in any graph of words.
    boolean usual =
        row.cell(pair.source()).equalsIgnoreCase("source") && !sample.dialect().isSpaced();
    if (recurs && !usual && options.header() == null) {
      throw Messages.refusal(
          file,
          row.line(),
          "this row looks like a header, but its words are also vertices further down. Give "
              + Advice.HEADER
              + " or "
              + Advice.NO_HEADER
              + ".");
    }
    return true;
  }

  /** Returns whether a name is one of a series in a column, as "v1" or "Team A" may be. */
  private static boolean resembles(String name, Column column) {
    String stem = name.substring(0, Math.max(0, name.length() - 1));
    boolean lettered = name.matches(".*([_ ][A-Za-z]|[a-z][A-Z])");
    return lettered
        ? column.counts().keySet().stream()
            .anyMatch(
                value ->
                    value.length() == name.length()
                        && value.startsWith(stem)
                        && !value.equals(name))
        : name.matches(".|.*[0-9].*") && column.hasSpellingOf(name);
  }

  /** Finds lines of words above rows of numbers, of which only the last may be shaped like them. */
  private @Nullable Top aboveNumbers() {
    int count = 0;
    while (count < Math.min(Dialects.MAX_TITLES, rows.size()) && isWords(count)) {
      count++;
    }
    Sample below = sample.after(count);
    if (count == 0
        || !below.mostly(SampleRow::startsWithTwoNumbers)
        || !below.rows().get(0).startsWithTwoNumbers()) {
      return null;
    }
    int width = below.rows().get(0).filled().size();
    SampleRow last = rows.get(count - 1);
    boolean header =
        last.filled().size() > 1
            && last.width() <= below.width() + 1
            && !isRemark(count - 1)
            && (!sample.dialect().isSpaced() || last.width() == width || last.quoted());
    boolean edgeAbove =
        rows.subList(0, count - 1).stream().anyMatch(title -> title.filled().size() == width);
    return edgeAbove ? null : new Top(count, header ? last : null, false);
  }

  private boolean isWords(int index) {
    List<String> cells = rows.get(index).filled();
    for (String cell : cells.subList(0, Math.min(2, cells.size()))) {
      if (Numerals.isNumber(cell) || MissingValues.isMissing(cell)) {
        return false;
      }
    }
    return mayBeTitle(index);
  }

  /** Judges the first row that has two cells, against the columns below it. */
  private @Nullable Top judge(int index) {
    SampleRow row = rows.get(index);
    Sample below = sample.after(index + 1);
    if (row.filled().size() < 2
        || Numerals.isNumber(row.filled().get(0))
        || Numerals.isNumber(row.filled().get(1))) {
      return null;
    }
    Profile columns =
        below
            .withRows(
                below.rows().stream().filter(other -> !other.cells().equals(row.cells())).toList())
            .profile();
    boolean indexed = row.cell(0).isEmpty() && columns.column(0).filled() > 0;
    if (below.recurs(row, indexed ? 1 : 0, indexed ? 2 : 1)) {
      // A vertex may share a column's name, but an edge seldom has a word for two of its values.
      return row.wordsOverValues(columns) > 1 ? new Top(index + 1, row, true) : null;
    }
    List<String> keys =
        row.filled().stream().map(cell -> cell.length() > 1 ? Vocabulary.key(cell) : "").toList();
    boolean known =
        keys.stream().allMatch(Vocabulary::isKnown)
            || keys.stream().limit(2).allMatch(Vocabulary::isThing);
    boolean plain =
        known
            || (indexed && columns.column(0).isDistinct())
            || row.wordsOverValues(columns) > 0
            || isLettered(row, columns);
    // A header may hold a number, such as a year or pandas' 0. So does an edge with a weight, so
    // such a row needs two words above values.
    if (row.hasNumber() ? row.wordsOverValues(columns) > 1 : plain) {
      return at(index);
    }
    List<String> words = row.filled().stream().filter(cell -> !Numerals.isNumber(cell)).toList();
    boolean recurs = columns.rows().stream().anyMatch(cells -> !Collections.disjoint(cells, words));
    // Where all other rows share a name with some row, it is a surprise that this one does not.
    double lonely = columns.novelty(0) * columns.novelty(1);
    int isolation =
        columns.rows().size() < 30 || resembles(row.cell(0), columns.column(0))
            ? 0
            : lonely < 0.005 ? 2 : lonely < 0.1 ? 1 : 0;
    return row.surprises(columns) + isolation >= (row.hasNumber() ? 4 : 2) && !recurs
        ? new Top(index + 1, row, true)
        : null;
  }

  /** Returns whether the row starts as {@code a,b} or {@code u,v}, above longer names only. */
  private static boolean isLettered(SampleRow row, Profile below) {
    String letters = (row.cell(0) + " " + row.cell(1)).toLowerCase(Locale.ROOT);
    return below.rows().size() > 1
        && List.of("a b", "i j", "s t", "s d", "u v", "v w", "x y").contains(letters)
        && !below.column(0).hasSpellingOf("?")
        && !below.column(1).hasSpellingOf("?");
  }
}
