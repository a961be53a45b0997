package dev.tricover.io.internal.edge;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The direction of the edge between the two names of an entry. */
public enum Direction {
  /** An arc runs from the first to the second. */
  FORWARD,
  BACKWARD,
  /** The edge is undirected, and so is both arcs. */
  BOTH,
  /** There is no edge, as in a filtered row, but both names are vertices. */
  NONE;

  /** Returns what a cell or a separator says of an edge's direction, or null if nothing. */
  public static @Nullable Direction of(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "directed", "->", "-->", "=>" -> FORWARD;
      case "<-", "<--" -> BACKWARD;
      case "undirected", "mutual", "--", "<->" -> BOTH;
      default -> null;
    };
  }

  /** As {@link #of}, for a cell in a column of directions. That may be a column of flags. */
  public static @Nullable Direction ofCell(String cell) {
    return cell.equalsIgnoreCase("false") ? BOTH : of(cell);
  }
}
