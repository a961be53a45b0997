package dev.tricover.io.internal.table.convention;

import dev.tricover.io.internal.edge.Link;
import dev.tricover.io.internal.table.profile.Profile;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gephi gives each edge's direction in a column, "Type". People put an arrow between the ends. */
public final class Directions {
  private Directions() {}

  /** Returns what a cell or a separator says of an edge's direction, or null if nothing. */
  public static @Nullable Link of(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "directed", "->", "-->", "=>" -> Link.FORWARD;
      case "<-", "<--" -> Link.BACKWARD;
      case "undirected", "mutual", "--", "<->" -> Link.BOTH;
      default -> null;
    };
  }

  /** Returns whether a column of directions has any that is one-way. */
  public static boolean hasArcs(Profile profile, int column) {
    return profile.column(column).counts().keySet().stream()
        .anyMatch(word -> of(word) != Link.BOTH);
  }

  /** Returns the column that holds nothing but directions, or -1. */
  public static int column(Profile profile) {
    for (int column = 0; column < Math.min(Profile.MOST_COLUMNS, profile.width()); column++) {
      Set<String> values = profile.column(column).counts().keySet();
      if (!values.isEmpty() && values.stream().allMatch(value -> of(value) != null)) {
        return column;
      }
    }
    return -1;
  }
}
