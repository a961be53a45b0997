package dev.tricover.io.internal.table;

import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.ReadOptions;
import dev.tricover.io.internal.names.MissingValues;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.Numerals;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Decides which of a table's first rows is its header, and so where the data starts. A row is only
 * taken from the data on evidence, and the caller notes every such row.
 */
public final class Headers {
  /**
   * The top of a table.
   *
   * @param skipped the rows before the data: titles, and then any header
   */
  record Top(int skipped, @Nullable SampleRow header) {}

  private static final int MAX_TITLES = 20;
  private static final Top NONE = new Top(0, null);

  private final String file;
  private final Sample sample;
  private final Body all;
  private final ReadOptions options;

  Headers(String file, Sample sample, ReadOptions options) {
    this.file = file;
    this.sample = sample;
    this.all = new Body(sample.rows());
    this.options = options;
  }

  /** Returns whether an early row names the endpoint columns, and the rows below it split too. */
  public static boolean namesEndpoints(Sample sample) {
    Body all = new Body(sample.rows());
    for (int i = 0; i < Math.min(MAX_TITLES, all.rows().size()); i++) {
      if (endpointNames(all.rows().get(i)) != null) {
        return i + 1 == all.rows().size() || all.after(i + 1).splits();
      }
    }
    return false;
  }

  /** Finds the top, given the header of the graph's previous part. */
  Top find(List<String> previous) throws GraphFormatException {
    if (all.rows().isEmpty() || Boolean.FALSE.equals(options.header())) {
      return NONE;
    }
    SampleRow first = all.rows().get(0);
    boolean forced = Boolean.TRUE.equals(options.header());
    if (first.cells().equals(previous)) {
      return new Top(1, first);
    }
    if (sample.rule() > 0 && sample.rule() <= MAX_TITLES && mayBeUnderlined(sample.rule() - 1)) {
      return new Top(sample.rule(), all.rows().get(sample.rule() - 1));
    } else if (standsOverIndex(first, all.after(1))) {
      return new Top(1, first);
    }
    for (int i = 0; i < Math.min(MAX_TITLES, all.rows().size()) && mayBeTitle(i - 1); i++) {
      SampleRow row = all.rows().get(i);
      if (hasWantedName(row) || (!(forced && i == 0) && isNamedHeader(row, all.after(i + 1)))) {
        return new Top(i + 1, row);
      } else if (forced && row.filled().size() > 1) {
        return new Top(i + 1, row);
      }
    }
    if (forced) {
      return new Top(1, first);
    }
    Top top = aboveNumbers();
    return top != null ? top : afterTitles();
  }

  private static @Nullable EndpointNames endpointNames(SampleRow row) {
    EndpointNames pair = row.hasNumber() ? null : EndpointNames.find(row.cells());
    return pair == null || pair.certainty() == EndpointNames.Certainty.NONE ? null : pair;
  }

  /** A rule may also underline a title, or part groups of edges. */
  private boolean mayBeUnderlined(int index) {
    SampleRow row = all.rows().get(index);
    Body below = all.after(index + 1);
    if (!below.rows().isEmpty() && below.rows().get(0).width() != row.width()) {
      return false;
    }
    boolean markdown = sample.separator() == '|' && (index == 0 || !row.hasNumber());
    return markdown
        || (index == 0
            && !row.hasNumber()
            && !below.recurs(row, 0, 1)
            && (below.rows().isEmpty() || endpointNames(below.rows().get(0)) == null));
  }

  /** The header that pandas writes above row numbers and one column, or columns without names. */
  private static boolean standsOverIndex(SampleRow row, Body below) {
    int indexes = 0;
    while (indexes < row.cells().size()
        && row.natural(indexes) < 0
        && Vocabulary.isIndex(Vocabulary.key(row.cell(indexes)))) {
      indexes++;
    }
    if (indexes == 0 || !below.isNumeric(0)) {
      return false;
    } else if (row.width() == 2 && row.cell(0).isEmpty()) {
      boolean counted =
          below.rows().size() > 1 && below.countsRows(0) && below.rows().get(0).natural(0) == 0;
      return counted || Vocabulary.DIRECTIONS.contains(Vocabulary.key(row.cell(1)));
    }
    return row.countsFromZero(indexes);
  }

  /** A title holds no edge: no two numbers, and no name that comes again. */
  private boolean mayBeTitle(int index) {
    if (index < 0) {
      return true;
    }
    SampleRow row = all.rows().get(index);
    boolean numbers = row.startsWithTwoNumbers() || row.isNaturals(1, 1);
    return !numbers && (row.filled().size() < 2 || !all.after(index + 1).recurs(row, 0, 1));
  }

  private boolean hasWantedName(SampleRow row) {
    for (String wanted : Arrays.asList(options.source(), options.target())) {
      if (wanted != null
          && !Numerals.isNumber(wanted)
          && Columns.indexOf(row.cells(), wanted) >= 0) {
        return true;
      }
    }
    return false;
  }

  private boolean isNamedHeader(SampleRow row, Body below) throws GraphFormatException {
    EndpointNames pair = endpointNames(row);
    if (pair == null) {
      return false;
    } else if (standsOverNumbers(row, below) && !below.isNumeric(pair.source())) {
      return true;
    }
    boolean recurs = below.recurs(row, pair.source(), pair.target());
    if (pair.certainty() == EndpointNames.Certainty.LIKELY) {
      return !recurs
          && !resembles(row.cell(pair.source()), below.values(pair.source()))
          && (row.equals(all.rows().get(0)) || !followsRowsLikeIt(row));
    }
    // Tricover's own tables start so, and "source" is a vertex in any graph of words.
    boolean usual =
        row.cell(pair.source()).equalsIgnoreCase("source") && sample.separator() != Fields.BLANKS;
    if (recurs && !usual && options.header() == null) {
      throw Messages.refusal(
          file,
          row.line(),
          "this row looks like a header, but its words are also vertices further down. Give"
              + " --header or --no-header.");
    }
    return true;
  }

  /** Below a row of its own width, words such as "left right" are more likely an edge. */
  private boolean followsRowsLikeIt(SampleRow row) {
    return all.rows().get(all.rows().indexOf(row) - 1).filled().size() == row.filled().size();
  }

  /** Returns whether data is spelled like this name, as {@code v7} is like {@code v1}. */
  private static boolean resembles(String name, List<String> values) {
    String shape = shape(name);
    return values.stream().anyMatch(value -> !value.equals(name) && shape(value).equals(shape));
  }

  private static String shape(String name) {
    boolean letter = name.length() == 1 && Character.isLetter(name.charAt(0));
    return letter ? "letter" : name.replaceAll("[0-9]+|(?<=[_ ])[A-Za-z]$|(?<=[a-z])[A-Z]$", "#");
  }

  /** Returns whether the row has no number, and some column below it has only numbers. */
  private static boolean standsOverNumbers(SampleRow row, Body below) {
    for (int column = 0; column < row.cells().size() && !row.hasNumber(); column++) {
      String cell = row.cell(column);
      if (!cell.isEmpty() && !MissingValues.isMissing(cell) && below.isNumeric(column)) {
        return true;
      }
    }
    return false;
  }

  /** Finds lines of words above rows of numbers, of which only the last may be shaped like them. */
  private @Nullable Top aboveNumbers() {
    int count = 0;
    while (count < Math.min(MAX_TITLES, all.rows().size()) && isWords(count)) {
      count++;
    }
    Body below = all.after(count);
    if (count == 0 || !below.startsWithNumbers() || !below.rows().get(0).startsWithTwoNumbers()) {
      return null;
    }
    int width = below.rows().get(0).filled().size();
    for (SampleRow title : all.rows().subList(0, count - 1)) {
      if (title.filled().size() == width) {
        return null;
      }
    }
    SampleRow last = all.rows().get(count - 1);
    boolean header = last.filled().size() > 1 && last.width() <= below.rows().get(0).width() + 1;
    boolean fits = sample.separator() != Fields.BLANKS || last.width() == width || last.quoted();
    return new Top(count, header && fits ? last : null);
  }

  private boolean isWords(int index) {
    List<String> cells = all.rows().get(index).filled();
    for (String cell : cells.subList(0, Math.min(2, cells.size()))) {
      if (Numerals.isNumber(cell) || MissingValues.isMissing(cell)) {
        return false;
      }
    }
    return mayBeTitle(index);
  }

  /** Judges the first row that has two cells. Lines of one cell are titles only above a header. */
  private Top afterTitles() {
    int index = 0;
    while (index < all.rows().size() - 1
        && all.rows().get(index).filled().size() == 1
        && mayBeTitle(index)) {
      index++;
    }
    SampleRow row = all.rows().get(index);
    return isHeader(row, all.after(index + 1)) ? new Top(index + 1, row) : NONE;
  }

  private static boolean isHeader(SampleRow row, Body below) {
    if (row.filled().size() < 2) {
      return false;
    }
    boolean indexed = row.cell(0).isEmpty() && !below.values(0).isEmpty();
    int first = indexed ? 1 : 0;
    if (row.countsFromZero(first)) {
      // The header that pandas gives to columns without names.
      Body others = below.without(row);
      return indexed
          || (others.isText(0) && others.isText(1))
          || (isRespelled(below, 0) && isRespelled(below, 1));
    }
    if (row.hasNumber() || below.recurs(row, first, first + 1)) {
      return false;
    }
    boolean known = true;
    boolean things = true;
    for (String cell : row.filled()) {
      known &= cell.length() > 1 && Vocabulary.isKnown(Vocabulary.key(cell));
    }
    for (String cell : row.filled().subList(0, 2)) {
      things &= cell.length() > 1 && Vocabulary.isThing(Vocabulary.key(cell));
    }
    return known
        || things
        || isLettered(row, below.without(row))
        || (indexed && below.isDistinct(0))
        || standsOverNumbers(row, below);
  }

  /** Returns whether a column holds numbers, all with a point, as {@code 7.0}. */
  private static boolean isRespelled(Body below, int column) {
    for (String value : below.values(column)) {
      if (value.indexOf('.') < 0) {
        return false;
      }
    }
    return below.isNumeric(column);
  }

  /** Returns whether the row starts as {@code a,b} or {@code u,v}, above longer names only. */
  private static boolean isLettered(SampleRow row, Body below) {
    String letters = (row.cell(0) + " " + row.cell(1)).toLowerCase(Locale.ROOT);
    boolean lettered =
        below.rows().size() > 1
            && List.of("a b", "i j", "s t", "s d", "u v", "v w", "x y").contains(letters);
    for (SampleRow other : below.rows()) {
      lettered &= other.cell(0).length() != 1 && other.cell(1).length() != 1;
    }
    return lettered;
  }
}
