package dev.tricover.io.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A sample of a table's rows, by column. Columns and overlaps are worked out when first asked for.
 *
 * @param names one for each column, which is empty if it has none
 * @param rows the first rows, of any width
 * @param isComplete whether the table has no others
 * @param declared the kinds that a typed format gives some columns
 * @param isHeaded whether the stored columns have names
 */
public record Profile(
    List<String> names,
    List<List<String>> rows,
    boolean isComplete,
    Map<Integer, ColumnSample.Kind> declared,
    boolean isHeaded,
    Map<Integer, ColumnSample> columns,
    Map<List<Integer>, Overlap> overlaps) {
  /** Enough rows for names to recur. */
  public static final int ROWS = 2000;

  /** Endpoints are sought among so many columns, since every pair of them is compared. */
  public static final int MOST_COLUMNS = 64;

  public Profile(
      List<String> names,
      List<List<String>> rows,
      boolean all,
      Map<Integer, ColumnSample.Kind> kinds) {
    this(
        names,
        rows,
        all,
        kinds,
        !String.join("", names).isEmpty(),
        new HashMap<>(),
        new HashMap<>());
  }

  /** Returns the name of a column as {@link Vocabulary#key} gives it. */
  public String key(int column) {
    return Vocabulary.key(names.get(column));
  }

  public int width() {
    return names.size();
  }

  /** Returns whether all rows have as many cells as the first. */
  public boolean isUniform() {
    return rows.stream().allMatch(row -> row.size() == rows.get(0).size());
  }

  public ColumnSample column(int index) {
    ColumnSample column = columns.get(index);
    if (column == null) {
      List<String> cells = new ArrayList<>();
      for (List<String> row : rows) {
        cells.add(index < row.size() ? row.get(index) : "");
      }
      column = ColumnSample.of(cells, declared.get(index));
      columns.put(index, column);
    }
    return column;
  }

  public Overlap overlap(int first, int second) {
    return overlaps.computeIfAbsent(
        List.of(first, second), unused -> Overlap.of(column(first), column(second)));
  }

  /** Returns whether two columns hold a value in common. That is quicker than their pool. */
  public boolean share(int first, int second) {
    return !Collections.disjoint(column(first).counts().keySet(), column(second).counts().keySet());
  }

  /** Estimates the chance that a new row has, in this column, a name found nowhere else. */
  public double novelty(int index) {
    int alone = 0;
    for (Map.Entry<String, Integer> value : column(index).counts().entrySet()) {
      boolean elsewhere = value.getValue() > 1;
      for (int other = 0; !elsewhere && other < searchedWidth(); other++) {
        elsewhere = other != index && column(other).holds(value.getKey());
      }
      alone += elsewhere ? 0 : 1;
    }
    return (alone + 1.0) / (rows.size() + 1);
  }

  /** Returns this sample with further columns, each of which has one value. */
  Profile withConstants(Map<String, String> constants) {
    if (constants.isEmpty()) {
      return this;
    }
    List<String> wider = new ArrayList<>(names);
    wider.addAll(constants.keySet());
    List<List<String>> all = new ArrayList<>();
    for (List<String> row : rows) {
      List<String> cells = new ArrayList<>(row.subList(0, Math.min(row.size(), width())));
      cells.addAll(Collections.nCopies(width() - cells.size(), ""));
      cells.addAll(constants.values());
      all.add(cells);
    }
    return new Profile(wider, all, isComplete, declared, isHeaded, new HashMap<>(), overlaps);
  }

  /** Returns the number of columns among which endpoints are sought. */
  public int searchedWidth() {
    return Math.min(MOST_COLUMNS, width());
  }

  /** Returns false for a row number, a time or a decimal, and for a name such as "weight". */
  public boolean mayBeEndpoint(int index) {
    ColumnSample.Kind kind = column(index).kind();
    String name = names.get(index);
    // The last word tells what a column holds, as in "home_score".
    String last = name.substring(Math.max(name.lastIndexOf('_'), name.lastIndexOf(' ')) + 1);
    return (kind == ColumnSample.Kind.NAME || kind == ColumnSample.Kind.CATEGORY)
        && !(isHeaded && Vocabulary.isIndex(key(index)) && column(index).isNumeric())
        && !key(index).endsWith("edgeid")
        && !Vocabulary.isAttribute(Vocabulary.key(last));
  }
}
