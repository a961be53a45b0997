package dev.tricover.io.internal.table;

import dev.tricover.io.internal.edge.Direction;
import java.util.Set;

/** Finds a table's column of edge directions, such as Gephi's "Type". */
final class DirectionColumn {
  private DirectionColumn() {}

  /** Returns whether a column of directions has any that is one-way. */
  static boolean hasArcs(Profile profile, int column) {
    return profile.column(column).counts().keySet().stream()
        .map(word -> word.equalsIgnoreCase("true") ? Direction.FORWARD : Direction.of(word))
        .anyMatch(direction -> direction != null && direction != Direction.BOTH);
  }

  /** Returns the column that holds only directions; else one that is named for them; or -1. */
  static int find(Profile profile) {
    int named = -1;
    for (int column = 0; column < profile.searchedWidth(); column++) {
      Set<String> values = profile.column(column).counts().keySet();
      String key = profile.key(column);
      if (!values.isEmpty() && values.stream().allMatch(value -> Direction.of(value) != null)) {
        return column;
      } else if (key.equals("directed")
          || ((key.equals("type") || key.equals("direction"))
              && values.stream().noneMatch("false"::equalsIgnoreCase))) {
        named = column;
      }
    }
    return named;
  }
}
