package dev.tricover.io.internal.table;

import dev.tricover.io.internal.edge.ColumnNames;
import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSelection;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.edge.Ledger.Reason;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Option;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What each column of a table is for. They count from 0: first the {@code width} stored ones, then
 * the constants, and then the keys of a dictionary in the last stored one.
 *
 * @param lists the endpoint column whose cells list neighbours, if one does
 * @param sides the prefixes that keep the two sides of a two-mode graph apart, or none
 * @param direction the direction of a row that does not give its own
 * @param directionColumn the column that gives directions, or -1
 * @param weight the column whose zeros are counted, or -1
 * @param twoKinds the warning to give if all rows show two kinds of id, or null
 * @param constants the keys and values of the folders above the file
 */
public record UsedColumns(
    int width,
    int source,
    int target,
    @Nullable ListColumn lists,
    List<String> sides,
    Direction direction,
    int directionColumn,
    int weight,
    @Nullable String twoKinds,
    Map<String, String> constants,
    EdgeSelection selection)
    implements Serializable {
  /** Returns the use of a table whose first two columns are the endpoints. */
  public static UsedColumns firstTwo(
      List<String> sides, Direction direction, EdgeSelection selection) {
    int width = selection.names().size();
    return new UsedColumns(width, 0, 1, null, sides, direction, -1, -1, null, Map.of(), selection);
  }

  public List<String> names() {
    return selection.names();
  }

  /** Returns the same columns, for a file in other folders. */
  public UsedColumns withConstants(Map<String, String> others) {
    return new UsedColumns(
        width,
        source,
        target,
        lists,
        sides,
        direction,
        directionColumn,
        weight,
        twoKinds,
        others,
        selection);
  }

  /** Returns whether each row is an arc between two stored cells, and no other cell matters. */
  public boolean isPlain() {
    boolean stored = Math.max(Math.max(source, target), weight) < width && lists == null;
    boolean forward = direction == Direction.FORWARD && directionColumn < 0;
    return stored && forward && sides.isEmpty() && !selection.readsCells();
  }

  /** Returns the last stored column that holds an endpoint. */
  public int lastEnd() {
    return Math.max(source < width ? source : 0, target < width ? target : 0);
  }

  String role(int column) {
    boolean weighs = column == weight || column == selection.valueColumn();
    String other = weighs ? "weight" : selection.reads(column) ? "filter" : "";
    return column == source ? "source" : column == target ? "target" : other;
  }

  /** Returns whether any row needs the cell in this stored column. */
  public boolean reads(int column) {
    boolean dictionary = column == width - 1 && names().size() > width + constants.size();
    return dictionary || column == directionColumn || !role(column).isEmpty();
  }

  /** Warns if no row has both ends, and of weights that are 0 or may be cut. */
  public void review(Ledger ledger, Notes notes) {
    if (ledger.hasOnlyIncompleteRows()) {
      String text = "no row has an endpoint in both " + ColumnNames.shown(names(), source);
      text += " and " + ColumnNames.shown(names(), target) + ". Fill those columns, or ";
      notes.warn(text + Advice.NAME_ENDPOINTS);
    }
    if (selection.valueColumn() >= 0 && ledger.rows(Reason.SURPLUS) > 0) {
      notes.warn(
          ledger.firstLine(Reason.SURPLUS),
          "the row has more fields than the header, so its weight may be cut at a decimal comma."
              + " Put such numbers in quotes, or name every column.");
    }
    if (ledger.rows(Reason.ZERO_WEIGHT) > 0) {
      String filter = Option.WHERE.is(ColumnNames.word(names(), weight) + "!=0");
      notes.warn(
          ledger.firstLine(Reason.ZERO_WEIGHT),
          "rows of weight 0 in column %s were read as edges. If 0 means no edge, give %s; if not, %s."
              .formatted(ColumnNames.shown(names(), weight), filter, Advice.EDGELIST));
    }
  }
}
