package dev.tricover.io.internal.table;

import dev.tricover.io.internal.edge.Direction;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads edge directions from a column, such as Gephi's "Type", or from an arrow as separator. */
public final class Directions {
  private Directions() {}

  /** Returns what a cell or a separator says of an edge's direction, or null if nothing. */
  public static @Nullable Direction of(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "directed", "->", "-->", "=>" -> Direction.FORWARD;
      case "<-", "<--" -> Direction.BACKWARD;
      case "undirected", "mutual", "--", "<->" -> Direction.BOTH;
      default -> null;
    };
  }

  /** As {@link #of}, for a cell in a column of directions. That may be a column of flags. */
  public static @Nullable Direction ofCell(String cell) {
    return cell.equalsIgnoreCase("false") ? Direction.BOTH : of(cell);
  }

  /** Returns whether a column of directions has any that is one-way. */
  public static boolean hasArcs(Profile profile, int column) {
    return profile.column(column).counts().keySet().stream()
        .map(word -> word.equalsIgnoreCase("true") ? Direction.FORWARD : of(word))
        .anyMatch(link -> link != null && link != Direction.BOTH);
  }

  /** Returns the column that holds only directions; else one that is named for them; or -1. */
  public static int column(Profile profile) {
    int named = -1;
    for (int column = 0; column < profile.searchedWidth(); column++) {
      Set<String> values = profile.column(column).counts().keySet();
      String key = profile.key(column);
      if (!values.isEmpty() && values.stream().allMatch(value -> of(value) != null)) {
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
