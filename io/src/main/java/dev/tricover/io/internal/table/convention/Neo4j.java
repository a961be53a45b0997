package dev.tricover.io.internal.table.convention;

import java.util.List;

/** Neo4j's import files name an id space in a column such as {@code :START_ID(Person)}. */
public final class Neo4j {
  private Neo4j() {}

  /** Returns the prefixes of the two sides if their id spaces differ, and else none. */
  public static List<String> sides(String source, String target) {
    String left = idSpace(source);
    String right = idSpace(target);
    return left.equals(right) || left.isEmpty() || right.isEmpty()
        ? List.of()
        : List.of(left + ":", right + ":");
  }

  private static String idSpace(String column) {
    int open = column.indexOf("_ID(");
    return open >= 0 && column.endsWith(")") ? column.substring(open + 4, column.length() - 1) : "";
  }
}
