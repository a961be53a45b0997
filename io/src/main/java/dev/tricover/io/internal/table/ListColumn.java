package dev.tricover.io.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tricover.io.internal.text.Brackets;
import dev.tricover.io.internal.text.Numerals;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A column whose cells each list several neighbours of the row's vertex.
 *
 * @param vertex the column of that vertex
 * @param mark the character between the items
 * @param certain whether the items are surely names: numbers, or names that the vertices have too
 */
public record ListColumn(int vertex, int column, char mark, boolean certain)
    implements Serializable {
  private static final String MARKS = ";|,&/: ";

  /** Names often contain these, so they separate items only if the items are known vertices. */
  private static final String WEAK_MARKS = "&/: ";

  /**
   * Looks for lists in the pair's columns. Unless names or shared values show that those are the
   * endpoints, it then looks for certain lists in any other.
   */
  static @Nullable ListColumn find(Pair pair) {
    Profile profile = pair.profile();
    ListColumn found = of(profile, pair.source(), pair.target(), true);
    found = found != null ? found : of(profile, pair.target(), pair.source(), false);
    boolean open = profile.width() > 2 && !pair.isNamed() && !pair.shares();
    int width = open ? profile.searchedWidth() : 0;
    for (int i = 0; found == null && i < width * width; i++) {
      boolean keyed = i / width != i % width && profile.column(i / width).isDistinct();
      found = keyed ? of(profile, i / width, i % width, false) : null;
    }
    return found;
  }

  /** Returns the items of a cell, without the brackets and quotes round them. */
  public List<String> items(String cell) {
    return items(cell, mark);
  }

  /** Returns whether a row lists several neighbours, or its vertex is listed in other rows. */
  public boolean isAmong(List<String> row, Profile others) {
    return row.size() > Math.max(column, vertex)
        && (items(row.get(column)).size() > 1
            || others.column(column).cells().stream()
                .anyMatch(cell -> items(cell).contains(row.get(vertex))));
  }

  private static @Nullable ListColumn of(
      Profile profile, int vertex, int column, boolean mayGuess) {
    ColumnSample vertices = profile.column(vertex);
    ColumnSample values = profile.column(column);
    Set<String> cells = values.counts().keySet();
    // Whole numbers are no lists, but "1,5" may be a decimal or a list.
    for (char mark : (values.isNumeric() && values.fraction() == null ? "" : MARKS).toCharArray()) {
      List<String> items = new ArrayList<>();
      int lists = 0;
      int wholes = 0;
      int longest = 0;
      for (String cell : cells) {
        boolean pair = cell.startsWith("(") && cell.indexOf(',') == cell.lastIndexOf(',');
        if ((cell.indexOf(mark) >= 0 && !pair) || cell.startsWith("[")) {
          List<String> own = items(cell, mark);
          lists += own.size() > 1 ? 1 : 0;
          longest = Math.max(longest, own.size());
          wholes += vertices.holds(cell) ? 1 : 0;
          items.addAll(own);
        }
      }
      if (lists == 0 || wholes > 0 || values.kind() == ColumnSample.Kind.TIME) {
        continue;
      }
      boolean digits = items.stream().allMatch(item -> Numerals.plain(item) != Numerals.NONE);
      boolean numbers =
          digits && vertices.isNumeric() && !values.isNumeric() && mark != '/' && mark != ':';
      boolean known = 2 * items.stream().filter(vertices::holds).count() > items.size();
      known &= longest > 2 || vertices.isDistinct();
      boolean marked = WEAK_MARKS.indexOf(mark) < 0 && 4 * lists >= cells.size();
      marked &= (mark != ',' || longest > 3) && String.join("", vertices.cells()).indexOf(mark) < 0;
      if (known || (mayGuess && (numbers || marked))) {
        return new ListColumn(vertex, column, mark, known || numbers);
      }
    }
    return null;
  }

  private static List<String> items(String text, char mark) {
    // NumPy wraps a long array over several lines.
    String cell = text.replace('\n', ' ');
    boolean enclosed =
        cell.length() > 1
            && Brackets.opens(cell.charAt(0))
            && Brackets.afterGroup(cell.getBytes(ISO_8859_1), 0, cell.length()) == cell.length();
    String inside = enclosed ? cell.substring(1, cell.length() - 1) : cell;
    List<String> items = new ArrayList<>();
    for (int at = 0; at < inside.length(); at++) {
      char first = inside.charAt(at);
      if (first != ' ' && first != mark) {
        int close =
            enclosed && (first == '\'' || first == '"') ? inside.indexOf(first, at + 1) : -1;
        int next = inside.indexOf(mark, Math.max(at, close));
        int end = next < 0 ? inside.length() : next;
        items.add(
            (close < 0 ? inside.substring(at, end) : inside.substring(at + 1, close)).strip());
        at = end;
      }
    }
    return items;
  }
}
