package dev.tricover.io.internal.edge;

import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.option.Condition;
import dev.tricover.io.internal.option.GroupKeys;
import dev.tricover.io.internal.option.KeptColumn;
import dev.tricover.io.internal.option.ReadOptions;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The user's filters and column of values, bound to the columns of one input.
 *
 * @param names the names of all columns, for messages
 * @param valueColumn the column of values from 0, or -1
 * @param doubtfulMark the comma or point that may mark thousands in this input, or null
 * @param unitDecimals as {@link ReadOptions#unitDecimals}
 * @param kept the time and group columns; null unless the read keeps its rows
 */
public record EdgeSelection(
    List<String> names,
    List<Filter> filters,
    int valueColumn,
    @Nullable Character doubtfulMark,
    int unitDecimals,
    @Nullable List<Kept> kept)
    implements Serializable {
  /** A {@link KeptColumn}, bound to its index. */
  public record Kept(int column, @Nullable GroupKeys keys) implements Serializable {}

  /** The name of a format's own value, such as the cell of a matrix. */
  public static final String WEIGHT = "weight";

  /** The selection of two columns that have no names. */
  public static final EdgeSelection NONE =
      new EdgeSelection(List.of("", ""), List.of(), -1, null, -1, null);

  /**
   * Binds the options to a table's columns.
   *
   * @param weight the column that {@link #WEIGHT} stands for if none has that name, or -1
   */
  public static EdgeSelection of(String file, ReadOptions options, List<String> names, int weight)
      throws Refusal {
    List<Filter> filters = new ArrayList<>();
    for (Condition condition : options.conditions()) {
      try {
        filters.add(Filter.of(condition, find(file, condition.column(), names, weight)));
      } catch (BadRow e) {
        throw Messages.refusal(file, e.reason() + " " + ColumnNames.describe(names));
      }
    }
    List<Kept> kept = new ArrayList<>();
    for (KeptColumn column : Objects.requireNonNullElse(options.kept(), List.<KeptColumn>of())) {
      kept.add(new Kept(find(file, column.name(), names, weight), column.keys()));
    }
    int values = options.weight() == null ? -1 : find(file, options.weight(), names, weight);
    return new EdgeSelection(
        names, filters, values, null, options.unitDecimals(), options.kept() == null ? null : kept);
  }

  /** Returns this selection for a table in which 1,500 or 1.500 may be either number. */
  public EdgeSelection withDoubtfulMark(@Nullable Character mark) {
    return new EdgeSelection(names, filters, valueColumn, mark, unitDecimals, kept);
  }

  /**
   * Refuses an endpoint column that also holds the weights. One that holds the times or groups is
   * refused too, unless the endpoints were {@code named}.
   */
  public void requireApart(String file, IntPredicate isEnd, boolean named) throws Refusal {
    requireApart(file, isEnd, valueColumn, "weights");
    for (int i = 0; kept != null && !named && i < kept.size(); i++) {
      requireApart(
          file, isEnd, kept.get(i).column(), kept.get(i).keys() == null ? "times" : "groups");
    }
  }

  private void requireApart(String file, IntPredicate isEnd, int column, String held)
      throws Refusal {
    if (isEnd.test(column)) {
      String cause = "column " + ColumnNames.shown(names, column) + " was taken as an endpoint,";
      cause += " and so cannot hold the " + held + ". Choose another, or " + Advice.NAME_ENDPOINTS;
      throw Messages.refusal(file, cause);
    }
  }

  /** Returns whether any cell beside the endpoints matters. */
  public boolean readsCells() {
    return valueColumn >= 0 || !filters.isEmpty() || kept != null;
  }

  public boolean reads(int column) {
    boolean read = column == valueColumn;
    for (Filter filter : filters) {
      read |= filter.column() == column;
    }
    for (int i = 0; kept != null && i < kept.size(); i++) {
      read |= kept.get(i).column() == column;
    }
    return read;
  }

  private static int find(String file, String wanted, List<String> names, int weight)
      throws Refusal {
    int column = ColumnNames.find(names, wanted);
    column = column < 0 && wanted.equalsIgnoreCase(WEIGHT) ? weight : column;
    if (column < 0) {
      boolean period = ColumnNames.find(names, wanted.replaceFirst(":[^:]*$", "")) >= 0;
      throw Messages.refusal(
          file,
          ("there is no column " + Messages.quote(wanted) + ". " + ColumnNames.describe(names))
              + (period ? " A period of groups is year, month, week, day or hour." : ""));
    }
    return column;
  }
}
