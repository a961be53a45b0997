package dev.tricover.io.internal.table;

import dev.tricover.io.internal.edge.ColumnNames;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.text.Numerals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the top of a table: any titles, and a header. A row is a header if it names the endpoints
 * or is unlike the columns below it, and a title if it is above one and holds no edge.
 */
record Headers(Sample sample, ReadOptions options) {
  /** Below these chances, a row of two new names counts as two odd cells, or as one. */
  private static final double VERY_RARE = 0.005;

  private static final double RARE = 0.1;

  /**
   * The top of a table.
   *
   * @param skipped the rows before the data: titles, and then any header
   * @param guessed whether the header was told from an edge only by how its cells are spelled
   */
  record Top(int skipped, @Nullable SampleRow header, boolean guessed) {}

  /** Finds the top, given the header of the graph's previous part. */
  Top find(String file, List<String> previous) throws Refusal {
    if (sample.rows().isEmpty() || Boolean.FALSE.equals(options.header())) {
      return new Top(0, null, false);
    }
    // A table may have a single column, if a folder named key=value gives the other endpoint.
    boolean sole = row(0).width() == 1 && sample.after(1).width() == 1;
    boolean known = sole && Vocabulary.isKnown(Vocabulary.key(row(0).cell(0)));
    sole = known || (sole && row(0).wordsOverValues(sample.after(1).profile()) > 0);
    if (sole || row(0).cells().equals(previous) || Pandas.isHeader(row(0), sample.after(1))) {
      return at(0);
    } else if (sample.rule() > 0 && isUnderlined(sample.rule() - 1)) {
      return at(sample.rule() - 1);
    }
    boolean forced = options.header() != null;
    int titles = 0;
    for (; titles < Math.min(Dialects.MAX_TITLES, sample.rows().size()); titles++) {
      boolean wide = row(titles).filled().size() > 1 && !isRemark(titles);
      if (hasWantedName(row(titles)) || (forced && wide) || namesEndpoints(file, titles)) {
        return at(titles);
      } else if (!mayBeTitle(titles)) {
        break;
      }
    }
    Top top = forced ? at(0) : aboveNumbers(titles);
    return top != null ? top : aboveNames(Math.min(titles, sample.rows().size() - 1));
  }

  /** Finds rows of words above rows of numbers. Only the last may be as wide as the data. */
  private @Nullable Top aboveNumbers(int titles) {
    int count = 0;
    while (count < titles && row(count).startsWithWords()) {
      count++;
    }
    Sample below = sample.after(count);
    boolean numbers = count > 0 && below.mostly(SampleRow::startsWithTwoNumbers);
    if (!numbers || !row(count).startsWithTwoNumbers()) {
      return null;
    }
    int width = row(count).filled().size();
    SampleRow last = row(count - 1);
    boolean header =
        last.filled().size() > 1
            && last.width() <= below.width() + 1
            && !isRemark(count - 1)
            && (!sample.dialect().isSpaced() || last.width() == width || last.quoted());
    boolean edgeAbove = sample.before(count - 1).where(r -> r.filled().size() == width).width() > 0;
    return edgeAbove ? null : new Top(count, header ? last : null, false);
  }

  /** Finds the header above text. A title of several cells counts only above an empty line. */
  private Top aboveNames(int titles) {
    for (int i = 1; i <= titles && i + 1 < sample.rows().size(); i++) {
      Top top = row(i).apart() && !row(i + 1).apart() ? judge(i) : null;
      if (top != null && !top.guessed()) {
        return top;
      }
    }
    int index = 0;
    while (index < titles && (row(index).filled().size() == 1 || isRemark(index))) {
      index++;
    }
    Top top = judge(index);
    return top != null ? top : new Top(index > 0 && isRemark(index - 1) ? index : 0, null, false);
  }

  /** Judges a row against the columns below it, and returns null if it is no header. */
  @Nullable Top judge(int index) {
    SampleRow row = row(index);
    List<String> filled = row.filled();
    if (filled.size() < 2 || Numerals.isNumber(filled.get(0)) || Numerals.isNumber(filled.get(1))) {
      return null;
    }
    Sample below = sample.after(index + 1).where(other -> !other.cells().equals(row.cells()));
    Profile columns = below.profile();
    int overValues = row.wordsOverValues(columns);
    boolean indexed = row.cell(0).isEmpty() && columns.column(0).filled() > 0;
    if (below.recurs(row, indexed ? 1 : 0, indexed ? 2 : 1)) {
      // Its words recur as vertices, so it is a header only with two words above numeric columns.
      return overValues > 1 ? new Top(index + 1, row, true) : null;
    }
    List<String> keys = filled.stream().map(c -> c.length() > 1 ? Vocabulary.key(c) : "").toList();
    boolean plain =
        keys.stream().allMatch(Vocabulary::isKnown)
            || keys.stream().limit(2).allMatch(Vocabulary::isThing)
            || (indexed && columns.column(0).isDistinct())
            || isLettered(row, columns);
    // A header may hold a number, such as a year or pandas' 0. So does an edge with a weight, so
    // such a row needs two words above values.
    if (row.hasNumber() ? overValues > 1 : plain || overValues > 0) {
      return at(index);
    }
    filled.removeIf(Numerals::isNumber);
    boolean recurs =
        columns.rows().stream().anyMatch(cells -> !Collections.disjoint(cells, filled));
    // The chance that an edge would have two names that are found nowhere else.
    double lonely = columns.novelty(0) * columns.novelty(1);
    int odd = lonely < VERY_RARE ? 2 : lonely < RARE && below.rows().size() > 8 ? 1 : 0;
    int oddities = row.surprises(columns) + (resembles(row.cell(0), columns.column(0)) ? 0 : odd);
    return oddities >= (row.hasNumber() ? 4 : 2) && !recurs ? new Top(index + 1, row, true) : null;
  }

  private boolean namesEndpoints(String file, int index) throws Refusal {
    SampleRow row = row(index);
    // A number in the row may be a weight, so only names such as source and target count there.
    boolean number = index == 0 && row.hasNumber();
    EndpointNames pair = number ? EndpointNames.find(row.cells()) : row.endpointNames();
    if (pair == null) {
      return false;
    }
    Profile columns = sample.after(index + 1).profile();
    boolean recurs = sample.after(index + 1).recurs(row, pair.source(), pair.target());
    if (number) {
      return pair.isCertain() && !recurs;
    } else if (row.wordsOverValues(columns) > 0 && !columns.column(pair.source()).isNumeric()) {
      return true;
    } else if (!pair.isCertain()) {
      // Below a row of its own width, words such as "left right" are more likely an edge.
      boolean followsItsLike = index > 0 && row(index - 1).filled().size() == row.filled().size();
      String name = row.cell(pair.source());
      return !recurs && !followsItsLike && !resembles(name, columns.column(pair.source()));
    }
    // Tricover writes this header itself, and "source" may well be a vertex in a graph of words.
    boolean usual =
        row.cell(pair.source()).equalsIgnoreCase("source") && !sample.dialect().isSpaced();
    if (recurs && !usual && options.header() == null) {
      String text =
          "this row looks like a header, but its words are also vertices further down. Give %s or %s.";
      throw Messages.refusal(file, row.line(), text.formatted(Advice.HEADER, Advice.NO_HEADER));
    }
    return true;
  }

  private boolean hasWantedName(SampleRow row) {
    List<@Nullable String> wanted = new ArrayList<>(options.wantedColumns());
    Collections.addAll(wanted, options.source(), options.target());
    // Columns are numbered from 1, so "0" can only be a name.
    boolean found = wanted.contains("0") && row.countsFromZero(0);
    for (String name : wanted) {
      found |=
          name != null && !Numerals.isNumber(name) && ColumnNames.byName(row.cells(), name) >= 0;
    }
    return found;
  }

  /** A title does not look like an edge: it has no two numbers, and no name that recurs below. */
  private boolean mayBeTitle(int index) {
    SampleRow row = row(index);
    return !(row.startsWithTwoNumbers() || row.isNaturals(1, 1))
        && (row.filled().size() < 2
            || isRemark(index)
            || !sample.after(index + 1).recurs(row, 0, 1));
  }

  /** Returns whether a row is a comment that was kept, as when the user has turned comments off. */
  private boolean isRemark(int index) {
    SampleRow row = row(index);
    return (row.isMark(0) || row.isTag(0) || row.cell(0).startsWith("# "))
        && row.width() != row(sample.rows().size() - 1).width();
  }

  /** Returns whether the row above a rule is a header. A rule may also follow a title, or edges. */
  private boolean isUnderlined(int index) {
    SampleRow row = row(index);
    Sample below = sample.after(index + 1);
    boolean markdown = sample.dialect().separator().equals("|") && (index == 0 || !row.hasNumber());
    boolean words = index == 0 && !row.hasNumber() && !below.recurs(row, 0, 1);
    return index < Dialects.MAX_TITLES
        && (below.rows().isEmpty() || below.width() == row.width())
        && (markdown || (words && (below.rows().isEmpty() || row(1).endpointNames() == null)));
  }

  /** Returns whether a name is one of a series in a column, as "v1" or "Team A" may be. */
  private static boolean resembles(String name, ColumnSample column) {
    if (name.matches(".*([_ ][A-Za-z]|[a-z][A-Z])")) {
      String series = Pattern.quote(name.substring(0, name.length() - 1)) + ".";
      return column.cells().stream()
          .anyMatch(value -> value.matches(series) && !value.equals(name));
    }
    return name.matches(".|.*[0-9].*") && column.hasSpellingOf(name);
  }

  /** Returns whether the row starts as {@code a,b} or {@code u,v}, above longer names only. */
  private static boolean isLettered(SampleRow row, Profile below) {
    return below.rows().size() > 1
        && (row.cell(0) + " " + row.cell(1)).matches("(?i)a b|i j|s t|s d|u v|v w|x y")
        && !below.column(0).hasSpellingOf("?")
        && !below.column(1).hasSpellingOf("?");
  }

  private SampleRow row(int index) {
    return sample.rows().get(index);
  }

  private Top at(int index) {
    return new Top(index + 1, row(index), false);
  }
}
