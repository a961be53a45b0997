package dev.tricover.io.internal.table.profile;

import dev.tricover.io.internal.text.MissingValues;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.Times;
import dev.tricover.io.internal.text.WholeNumbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The sampled values of one column. */
public final class Column {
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

  /** A category has so many rows for each value at least. */
  private static final int ROWS_PER_CATEGORY = 8;

  /** Fewer rows fit any pattern by chance. */
  private static final int LEAST_ROWS = 3;

  /** Each row's value, with one spelling for a whole number; empty where it is missing. */
  private final List<String> cells = new ArrayList<>();

  private final Map<String, Integer> counts = new HashMap<>();
  private final long[] numbers;
  private final @Nullable Kind declared;
  private final boolean numeric;
  private @Nullable String fraction;
  private @Nullable Kind kind;
  private int filled;
  private long least = Long.MAX_VALUE;
  private long most = Long.MIN_VALUE;
  private int runs;
  private boolean ascends = true;

  /** Takes the cells, and the kind that a typed format declares, if any. */
  Column(List<String> raw, @Nullable Kind declared) {
    this.declared = declared;
    this.numbers = new long[raw.size()];
    boolean all = true;
    for (int i = 0; all && i < raw.size(); i++) {
      all =
          Numerals.isNumber(raw.get(i))
              || raw.get(i).isEmpty()
              || MissingValues.isMissing(raw.get(i));
    }
    for (String cell : raw) {
      boolean missing = cell.equals("\\N") || (all && MissingValues.isMissing(cell));
      add(missing ? "" : all && !cell.isEmpty() ? asNumber(cell) : cell);
    }
    numeric = all && filled > 0;
  }

  public Kind kind() {
    if (kind == null) {
      kind = declared != null ? declared : judge();
    }
    return kind;
  }

  public List<String> cells() {
    return cells;
  }

  /** Returns how often each value occurs. */
  public Map<String, Integer> counts() {
    return counts;
  }

  public boolean holds(String value) {
    return counts.containsKey(value);
  }

  /** Returns the number of cells that are not missing. */
  public int filled() {
    return filled;
  }

  public int distinct() {
    return counts.size();
  }

  public boolean isDistinct() {
    return counts.size() == filled;
  }

  /** Returns whether there is a number, and otherwise only missing values. */
  public boolean isNumeric() {
    return numeric;
  }

  /** Returns the first number that is not whole, if the column is numeric and has one. */
  public @Nullable String fraction() {
    return fraction;
  }

  /** Returns a row's whole number, or 0 if it has none. */
  long number(int row) {
    return numbers[row];
  }

  /** Returns whether it could number the rows: no value repeats, or the count starts over. */
  public boolean mayNumberRows() {
    boolean counts = numeric;
    for (int row = 1; counts && row < numbers.length; row++) {
      counts = numbers[row] == numbers[row - 1] + 1 || numbers[row] == least;
    }
    return isDistinct() || (counts && least < most);
  }

  public boolean holdsYears() {
    return numeric && 1800 <= least && least <= most && most <= 2100;
  }

  public long least() {
    return least;
  }

  public long most() {
    return most;
  }

  /** Returns whether the table seems sorted by this column, so that its top is no fair sample. */
  public boolean isSorted() {
    return filled >= LEAST_ROWS
        && ((numeric && ascends) || (runs == counts.size() && 2 * runs <= filled));
  }

  /** Returns whether the values are measurements or dates, which are never vertices by chance. */
  public boolean isMeasure() {
    return kind() == Kind.DECIMAL || (kind() == Kind.TIME && (!numeric || declared != null));
  }

  /**
   * Returns whether a value is written as one of the column's is, as {@code v7} is like {@code v1}.
   */
  public boolean hasSpellingOf(String value) {
    String wanted = spelling(value);
    return counts.keySet().stream()
        .anyMatch(own -> !own.equals(value) && spelling(own).equals(wanted));
  }

  /**
   * Returns whether a new value would be a surprise, as nearly all rows share theirs or its
   * spelling.
   */
  public boolean isSurprisedBy(String value) {
    Set<String> spellings = new HashSet<>();
    counts.keySet().forEach(own -> spellings.add(spelling(own)));
    return (kind() == Kind.CATEGORY && !counts.containsValue(1) && !holds(value) && distinct() < 10)
        || (filled > 0
            && ROWS_PER_CATEGORY * spellings.size() <= filled
            && !spellings.contains(spelling(value)));
  }

  /** Keeps the letters round a number, and of other names only the case and the punctuation. */
  private static String spelling(String name) {
    String pattern = name.replaceAll("[0-9]+", "#");
    int number = pattern.indexOf('#');
    if (number >= 0) {
      return number == pattern.lastIndexOf('#') ? pattern : "code";
    }
    return name.length() == 1
        ? "letter"
        : name.replaceAll("\\p{Lu}+", "A").replaceAll("[\\p{L}&&[^A]]+", "a");
  }

  private String asNumber(String cell) {
    String whole = WholeNumbers.canonical(cell);
    if (whole == null
        && fraction == null
        && WholeNumbers.isFraction(cell)
        && !Numerals.mayGroupDigits(cell, ',')) {
      fraction = cell;
    }
    long value = whole == null ? Numerals.NONE : Numerals.plain(whole);
    ascends &= value >= most && whole != null;
    if (value != Numerals.NONE) {
      numbers[cells.size()] = value;
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
    return whole == null ? cell : whole;
  }

  private void add(String value) {
    if (!value.isEmpty()) {
      runs += cells.isEmpty() || !cells.get(cells.size() - 1).equals(value) ? 1 : 0;
      counts.put(value, counts.getOrDefault(value, 0) + 1);
      filled++;
    }
    cells.add(value);
  }

  private Kind judge() {
    if (filled == 0) {
      return Kind.EMPTY;
    } else if (fraction != null) {
      return Kind.DECIMAL;
    } else if (numeric ? holdsUnixTimes() : counts.keySet().stream().allMatch(Times::isTime)) {
      return Kind.TIME;
    } else if (numeric
        && ascends
        && isDistinct()
        && filled >= LEAST_ROWS
        && most - least == filled - 1) {
      return Kind.ROW_NUMBER;
    }
    return ROWS_PER_CATEGORY * counts.size() <= filled && !isSorted() ? Kind.CATEGORY : Kind.NAME;
  }

  /** Seconds from 1995 to 2036, or their thousandths, millionths or billionths. */
  private boolean holdsUnixTimes() {
    long unit = 1;
    while (unit < 1_000_000_000 && most / unit > 2_100_000_000) {
      unit *= 1000;
    }
    return least <= most && least / unit >= 800_000_000 && most / unit <= 2_100_000_000;
  }
}
