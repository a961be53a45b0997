package dev.tricover.io.internal.table.profile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A sample of a table's rows, by column. Columns and pools are worked out when first asked for. */
public final class Profile {
  /** Enough rows for names to recur. */
  public static final int ROWS = 2000;

  /** Endpoints are sought among so many columns, since every pair of them is compared. */
  public static final int MOST_COLUMNS = 64;

  private final List<String> names;
  private final List<List<String>> rows;
  private final boolean complete;
  private boolean headed;
  private final Map<Integer, Column.Kind> declared;
  private final Map<Integer, Column> columns = new HashMap<>();
  private final Map<List<Integer>, Pool> pools = new HashMap<>();

  /**
   * Takes a sample.
   *
   * @param names one for each column, which is empty if it has none
   * @param rows the first rows, of any width
   * @param complete whether the table has no others
   * @param declared the kinds that a typed format gives some columns
   */
  public Profile(
      List<String> names,
      List<List<String>> rows,
      boolean complete,
      Map<Integer, Column.Kind> declared) {
    this.names = List.copyOf(names);
    this.rows = rows;
    this.complete = complete;
    this.headed = !String.join("", names).isEmpty();
    this.declared = declared;
  }

  public List<String> names() {
    return names;
  }

  /** Returns the name of a column as {@link Vocabulary#key} gives it. */
  public String key(int column) {
    return Vocabulary.key(names.get(column));
  }

  /** Returns whether the stored columns have names. */
  public boolean isHeaded() {
    return headed;
  }

  public int width() {
    return names.size();
  }

  public List<List<String>> rows() {
    return rows;
  }

  public boolean isComplete() {
    return complete;
  }

  /** Returns whether all rows have as many cells as the first. */
  public boolean isUniform() {
    boolean uniform = true;
    for (List<String> row : rows) {
      uniform &= row.size() == rows.get(0).size();
    }
    return uniform;
  }

  public Column column(int index) {
    Column column = columns.get(index);
    if (column == null) {
      List<String> cells = new ArrayList<>();
      for (List<String> row : rows) {
        cells.add(index < row.size() ? row.get(index) : "");
      }
      column = new Column(cells, declared.get(index));
      columns.put(index, column);
    }
    return column;
  }

  public Pool pool(int first, int second) {
    return pools.computeIfAbsent(
        List.of(first, second), unused -> Pool.of(column(first), column(second)));
  }

  /**
   * Returns whether two columns hold a value in common, which is quicker to find than their pool.
   */
  public boolean share(int first, int second) {
    return !Collections.disjoint(column(first).counts().keySet(), column(second).counts().keySet());
  }

  /** Returns the chance that one more row brings a name to a column that stands nowhere else. */
  public double novelty(int index) {
    int alone = 0;
    for (Map.Entry<String, Integer> value : column(index).counts().entrySet()) {
      boolean elsewhere = value.getValue() > 1;
      for (int other = 0; !elsewhere && other < Math.min(MOST_COLUMNS, width()); other++) {
        elsewhere = other != index && column(other).holds(value.getKey());
      }
      alone += elsewhere ? 0 : 1;
    }
    return (alone + 1.0) / (rows.size() + 1);
  }

  /** Returns this sample with further columns, each of which has one value. */
  public Profile withConstants(Map<String, String> constants) {
    if (constants.isEmpty()) {
      return this;
    }
    List<String> wider = new ArrayList<>(names);
    wider.addAll(constants.keySet());
    List<List<String>> filled = new ArrayList<>();
    for (List<String> row : rows) {
      List<String> cells = new ArrayList<>(row.subList(0, Math.min(row.size(), width())));
      cells.addAll(Collections.nCopies(width() - cells.size(), ""));
      cells.addAll(constants.values());
      filled.add(cells);
    }
    Profile profile = new Profile(wider, filled, complete, declared);
    profile.headed = headed;
    return profile;
  }
}
