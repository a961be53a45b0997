package dev.tricover.io.internal.table;

import dev.tricover.io.internal.text.MissingValues;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.Times;
import dev.tricover.io.internal.text.WholeNumbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The sampled values of one column.
 *
 * @param cells each row's value, with one spelling for a whole number; empty where it is missing
 * @param numbers each row's whole number, or 0 if it has none
 * @param counts how often each value occurs
 * @param filled the number of cells that are not missing
 * @param isNumeric whether it holds a number, and nothing but numbers and missing values
 * @param fraction the first number that is not whole, if the column is numeric and has one
 * @param isSorted whether the table seems sorted by it, so that the first rows are a biased sample
 * @param declared the kind that a typed format gives it
 */
@SuppressWarnings("ArrayRecordComponent")
public record ColumnSample(
    List<String> cells,
    long[] numbers,
    Map<String, Integer> counts,
    int filled,
    boolean isNumeric,
    @Nullable String fraction,
    long least,
    long most,
    boolean isSorted,
    @Nullable Kind declared) {
  /** What a column holds. */
  public enum Kind {
    /** Text or whole numbers that could name vertices. */
    NAME,
    /** Few values, each of them many times. */
    CATEGORY,
    ROW_NUMBER,
    /** Dates, times of day, or numbers in the range of Unix times. */
    TIME,
    DECIMAL,
    /** Several names in a cell. */
    LIST,
    EMPTY
  }

  /** A column of categories has at least this many rows for each different value. */
  private static final int ROWS_PER_CATEGORY = 8;

  static ColumnSample of(List<String> raw, @Nullable Kind declared) {
    boolean numeric = true;
    for (String cell : raw) {
      numeric &= cell.isEmpty() || MissingValues.isMissingNumber(cell) || Numerals.isNumber(cell);
    }
    List<String> cells = new ArrayList<>();
    long[] numbers = new long[raw.size()];
    Map<String, Integer> counts = new HashMap<>();
    String fraction = null;
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    int filled = 0;
    int runs = 0;
    boolean ascends = numeric;
    for (String cell : raw) {
      if (cell.isEmpty()
          || cell.equals("\\N")
          || (numeric && MissingValues.isMissingNumber(cell))) {
        cells.add("");
        continue;
      }
      String whole = numeric ? WholeNumbers.canonical(cell) : null;
      long value = whole == null ? Numerals.NONE : Numerals.plain(whole);
      ascends &= value >= most && whole != null;
      if (value != Numerals.NONE) {
        numbers[cells.size()] = value;
        least = Math.min(least, value);
        most = Math.max(most, value);
      } else if (numeric && fraction == null && WholeNumbers.isFraction(cell)) {
        fraction = Numerals.mayGroupDigits(cell, ',') ? null : cell;
      }
      String name = whole == null ? cell : whole;
      runs += cells.isEmpty() || !cells.get(cells.size() - 1).equals(name) ? 1 : 0;
      counts.put(name, counts.getOrDefault(name, 0) + 1);
      cells.add(name);
      filled++;
    }
    // Fewer than three rows fit any pattern by chance.
    boolean sorted = filled >= 3 && (ascends || (runs == counts.size() && 2 * runs <= filled));
    numeric &= filled > 0;
    return new ColumnSample(
        cells, numbers, counts, filled, numeric, fraction, least, most, sorted, declared);
  }

  public Kind kind() {
    if (declared != null || filled == 0 || fraction != null) {
      return declared != null ? declared : filled == 0 ? Kind.EMPTY : Kind.DECIMAL;
    } else if (holdsTimes()) {
      return Kind.TIME;
    } else if (isAscending() && most - least < (filled < 10 ? filled : 2L * filled)) {
      // Row numbers may have gaps, where rows were filtered out.
      return Kind.ROW_NUMBER;
    }
    return ROWS_PER_CATEGORY * distinct() <= filled && !isSorted ? Kind.CATEGORY : Kind.NAME;
  }

  public boolean holds(String value) {
    return counts.containsKey(value);
  }

  public int distinct() {
    return counts.size();
  }

  public boolean isDistinct() {
    return counts.size() == filled;
  }

  /** Returns whether each row has a larger whole number than the one before it. */
  public boolean isAscending() {
    return isSorted && isDistinct();
  }

  /** Returns whether it holds text, with too many different values to be categories. */
  public boolean isWords() {
    return !isNumeric && kind() == Kind.NAME;
  }

  public boolean holdsYears() {
    return isNumeric && 1800 <= least && least <= most && most <= 2100;
  }

  /** Returns whether it holds decimals or dates. Whole numbers that look like times may be ids. */
  public boolean isMeasure() {
    return kind() == Kind.DECIMAL || (kind() == Kind.TIME && (!isNumeric || declared != null));
  }

  /** Returns whether another value has this one's pattern, as {@code v1} has that of {@code v7}. */
  public boolean hasSpellingOf(String value) {
    String wanted = spelling(value);
    return cells.stream().anyMatch(own -> !own.equals(value) && spelling(own).equals(wanted));
  }

  /** Returns whether the column has only a few values or patterns, and this fits none of them. */
  public boolean isSurprisedBy(String value) {
    List<String> spellings =
        counts.keySet().stream().map(ColumnSample::spelling).distinct().toList();
    boolean few = filled > 0 && ROWS_PER_CATEGORY * spellings.size() <= filled;
    return (kind() == Kind.CATEGORY && !counts.containsValue(1) && !holds(value) && distinct() < 10)
        || (few && !spellings.contains(spelling(value)));
  }

  /** Returns a name's pattern: "v#" for "v7", and "Aa Aa" for "Ann Lee". */
  private static String spelling(String name) {
    String pattern = name.replaceAll("[0-9]+", "#");
    int number = pattern.indexOf('#');
    if (number >= 0) {
      return number == pattern.lastIndexOf('#') ? pattern : "code";
    }
    String cases = name.replaceAll("\\p{Lu}+", "A").replaceAll("[\\p{L}&&[^A]]+", "a");
    return name.length() == 1 ? "letter" : cases;
  }

  /** Numbers are times if all lie from 1995 to 2036, as Unix time in s, ms, us or ns. */
  private boolean holdsTimes() {
    long unit = 1;
    while (unit < 1_000_000_000 && most / unit > 2_100_000_000) {
      unit *= 1000;
    }
    return isNumeric
        ? least <= most && least / unit >= 800_000_000 && most / unit <= 2_100_000_000
        : counts.keySet().stream().allMatch(Times::isTime);
  }
}
