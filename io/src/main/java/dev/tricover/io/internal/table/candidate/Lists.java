package dev.tricover.io.internal.table.candidate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tricover.io.internal.table.profile.Column;
import dev.tricover.io.internal.table.profile.Profile;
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
 * @param mark what parts the items
 * @param certain whether the items are surely names: numbers, or names that the vertices have too
 */
public record Lists(int vertex, int column, char mark, boolean certain) implements Serializable {
  private static final String MARKS = ";|,&/: ";

  /** These part a list only if its items are known vertices, since names often hold them. */
  private static final String WEAK_MARKS = "&/: ";

  /** Returns the lists in the usual columns, or certain ones in any other; or null. */
  public static @Nullable Lists find(Pair usual) {
    Profile profile = usual.profile();
    Lists found = of(profile, usual.source(), usual.target(), true);
    found = found != null ? found : of(profile, usual.target(), usual.source(), false);
    boolean open =
        profile.width() > 2 && !usual.isNamed() && !profile.share(usual.source(), usual.target());
    int width = open ? Math.min(Profile.MOST_COLUMNS, profile.width()) : 0;
    for (int i = 0; found == null && i < width * width; i++) {
      boolean keyed = i / width != i % width && profile.column(i / width).isDistinct();
      found = keyed ? of(profile, i / width, i % width, false) : null;
    }
    return found;
  }

  /**
   * Returns the items of a cell, without the brackets and quotes that a program writes round them.
   */
  public List<String> items(String cell) {
    return items(cell, mark);
  }

  private static @Nullable Lists of(Profile profile, int vertex, int column, boolean mayGuess) {
    Column vertices = profile.column(vertex);
    Set<String> cells = profile.column(column).counts().keySet();
    // A plain number is no list, though 1,5 and 1,006 are numbers too.
    for (int i = 0;
        i < MARKS.length()
            && !(profile.column(column).isNumeric() && profile.column(column).fraction() == null);
        i++) {
      char mark = MARKS.charAt(i);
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
      if (lists == 0 || wholes > 0 || profile.column(column).kind() == Column.Kind.TIME) {
        continue;
      }
      boolean numbers =
          vertices.isNumeric()
              && (mark != '/' && mark != ':')
              && !profile.column(column).isNumeric()
              && items.stream().allMatch(item -> Numerals.plain(item) != Numerals.NONE);
      boolean known =
          2 * items.stream().filter(vertices::holds).count() > items.size()
              && (longest > 2 || vertices.isDistinct());
      boolean marked =
          WEAK_MARKS.indexOf(mark) < 0
              && 4 * lists >= cells.size()
              && (mark != ',' || longest > 3)
              && vertices.counts().keySet().stream().noneMatch(name -> name.indexOf(mark) >= 0);
      if (known || (mayGuess && (numbers || marked))) {
        return new Lists(vertex, column, mark, known || numbers);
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
