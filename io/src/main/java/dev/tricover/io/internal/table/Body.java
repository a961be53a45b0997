package dev.tricover.io.internal.table;

import dev.tricover.io.internal.names.MissingValues;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.WholeNumbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions about the columns of some sampled rows. */
public record Body(List<SampleRow> rows) {
  private static final int MOST_RATINGS = 10;

  /** Returns whether all rows have one width. */
  boolean isUniform() {
    for (SampleRow row : rows) {
      if (row.width() != rows.get(0).width()) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether more than half of the rows start with two numbers. */
  boolean startsWithNumbers() {
    int numeric = 0;
    for (SampleRow row : rows) {
      numeric += row.startsWithTwoNumbers() ? 1 : 0;
    }
    return 2 * numeric > rows.size();
  }

  /** Returns whether more than half of the rows have two fields or more. */
  boolean splits() {
    int split = 0;
    for (SampleRow row : rows) {
      split += row.width() >= 2 ? 1 : 0;
    }
    return 2 * split > rows.size();
  }

  /** Returns the cells of a column that are not empty. */
  public List<String> values(int column) {
    List<String> values = new ArrayList<>();
    for (SampleRow row : rows) {
      if (!row.cell(column).isEmpty()) {
        values.add(row.cell(column));
      }
    }
    return values;
  }

  /** Returns whether a column holds a number, and otherwise only missing values. */
  boolean isNumeric(int column) {
    boolean some = false;
    for (String value : values(column)) {
      boolean number = Numerals.isNumber(value);
      if (!number && !MissingValues.isMissing(value)) {
        return false;
      }
      some |= number;
    }
    return some;
  }

  /** Returns whether a column holds something, and no number. */
  boolean isText(int column) {
    List<String> values = values(column);
    for (String value : values) {
      if (Numerals.isNumber(value)) {
        return false;
      }
    }
    return !values.isEmpty();
  }

  /** Returns the first cell of a column that is a number but not a whole one, or null. */
  @Nullable String fraction(int column) {
    for (String value : values(column)) {
      if (WholeNumbers.isFraction(value)) {
        return value;
      }
    }
    return null;
  }

  /** Returns whether a column holds 0, 1, true or false in at least two rows of three. */
  boolean isMostlyBinary(int column) {
    int binary = 0;
    for (String value : values(column)) {
      long number = WholeNumbers.value(value);
      binary +=
          number == 0
                  || number == 1
                  || value.equalsIgnoreCase("true")
                  || value.equalsIgnoreCase("false")
              ? 1
              : 0;
    }
    return 3 * binary >= 2 * rows.size();
  }

  public boolean isDistinct(int column) {
    List<String> values = values(column);
    return new HashSet<>(values).size() == values.size();
  }

  /** Returns whether a column counts up by one from row to row, starting at 0 or 1. */
  public boolean countsRows(int column) {
    long start = rows.isEmpty() ? -1 : rows.get(0).natural(column);
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).natural(column) != start + i) {
        return false;
      }
    }
    return start == 0 || start == 1;
  }

  /** Returns whether a column holds whole numbers, and more of them than ratings or signs have. */
  boolean holdsIds(int column) {
    int different = new HashSet<>(values(column)).size();
    return different > MOST_RATINGS && isNumeric(column) && fraction(column) == null;
  }

  /** Returns whether two columns share a value, as the endpoint columns of most graphs do. */
  boolean overlap(int first, int second) {
    return !Collections.disjoint(new HashSet<>(values(first)), values(second));
  }

  /** Returns whether a name of the given row occurs in either column of a different row. */
  boolean recurs(SampleRow row, int first, int second) {
    for (SampleRow other : rows) {
      for (String name : List.of(other.cell(first), other.cell(second))) {
        boolean same = name.equals(row.cell(first)) || name.equals(row.cell(second));
        if (same && !name.isEmpty() && !other.cells().equals(row.cells())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the rows that do not repeat this one. */
  Body without(SampleRow row) {
    List<SampleRow> others = new ArrayList<>();
    for (SampleRow other : rows) {
      if (!other.cells().equals(row.cells())) {
        others.add(other);
      }
    }
    return new Body(others);
  }

  Body after(int count) {
    return new Body(rows.subList(Math.min(count, rows.size()), rows.size()));
  }
}
