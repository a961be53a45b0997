package dev.tricover.io.internal.edge;

import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.text.Numerals;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the column that an option names. A column without a name has an empty one. */
public final class ColumnNames {
  private ColumnNames() {}

  /** Returns the index of a column, by its number from 1 or else by its name; or -1. */
  public static int find(List<String> names, String wanted) {
    int numbered = byNumber(names, wanted);
    return numbered >= 0 ? numbered : byName(names, wanted);
  }

  public static int byNumber(List<String> names, String wanted) {
    long number = Numerals.plain(wanted.strip());
    return number >= 1 && number <= names.size() ? (int) number - 1 : -1;
  }

  /** Returns the index of the column with this name, in any letter case; or -1. */
  public static int byName(List<String> names, String wanted) {
    int found = names.indexOf(wanted);
    for (int i = 0; found < 0 && i < names.size(); i++) {
      found = names.get(i).equalsIgnoreCase(wanted.strip()) ? i : -1;
    }
    return found;
  }

  /**
   * Returns the source and target columns that the options give, from 0; or -1 for one that they do
   * not. Where columns are named by numbers, both are taken as positions or both as names, and
   * never one of each.
   */
  public static int[] endpoints(String file, List<String> names, ReadOptions options, Notes notes)
      throws Refusal {
    List<@Nullable String> wanted = Arrays.asList(options.source(), options.target());
    boolean byName = false;
    for (String word : wanted) {
      boolean number = word != null && Numerals.isNumber(word);
      byName |= word != null && number && byNumber(names, word) < 0 && names.contains(word);
    }
    int[] columns = {-1, -1};
    boolean bothWays = !byName && options.namesColumns();
    for (int end = 0; end < 2; end++) {
      String word = wanted.get(end);
      if (word != null) {
        int named = byName(names, word);
        columns[end] = byName ? named : find(names, word);
        bothWays &= named >= 0 && named != columns[end];
        if (columns[end] < 0) {
          String option = (end == 0 ? Option.SOURCE : Option.TARGET).is(word);
          throw Messages.refusal(file, option + " names no column. " + describe(names));
        }
      }
    }
    if (columns[0] >= 0 && columns[0] == columns[1]) {
      throw Messages.refusal(file, Advice.ENDPOINTS + " name the same column.");
    } else if (bothWays) {
      String why = " as positions from 1, though the header has those numbers as names too.";
      notes.note("Took " + Advice.ENDPOINTS + why);
    }
    return columns;
  }

  /**
   * Returns what advice tells the user to type for a column: a plain name, or else its number. A
   * name such as {@code [3]} is plain too. The Python package gives it to a column whose label is
   * the number 3.
   */
  public static String word(List<String> names, int column) {
    String name = names.get(column);
    boolean usable = name.matches("[A-Za-z_]\\w{0,40}|\\[-?\\d+]") && byName(names, name) == column;
    return usable ? name : Integer.toString(column + 1);
  }

  /** Returns what a message calls a column: its name in quotes, or its number. */
  public static String shown(List<String> names, int column) {
    String name = names.get(column);
    return name.isEmpty() ? Integer.toString(column + 1) : Messages.quote(name);
  }

  /** Returns a sentence that lists the columns. */
  public static String describe(List<String> names) {
    if (names.isEmpty()) {
      return "The edges of this input have no columns or attributes.";
    }
    return String.join("", names).isEmpty()
        ? "The columns have no names, and are numbered 1 to " + names.size() + "."
        : "The columns, numbered from 1, are " + Messages.listed(names) + ".";
  }
}
