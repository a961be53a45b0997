package dev.tricover.io.internal.table;

import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.text.Fields;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a table whose endpoints were chosen by position, where a further column fits better: row
 * numbers or times come first, or the rows are triples.
 */
final class FurtherColumns {
  /** Weights close a triangle with the targets by chance, but not one in so many rows. */
  private static final int ROWS_PER_TRIANGLE = 8;

  private final String file;
  private final Body body;
  private final List<String> names;
  private final int source;
  private final int target;
  private final int third;
  private final char separator;

  /** Takes rows of one width, which have a column after the target. */
  FurtherColumns(String file, Body body, List<String> names, Columns columns, char separator) {
    this.file = file;
    this.body = body;
    this.names = names;
    this.source = columns.source();
    this.target = columns.target();
    this.third = target + 1;
    this.separator = separator;
  }

  void check() throws GraphFormatException {
    checkTriples();
    String leading = body.isNumeric(third) && body.fraction(third) == null ? leadingColumn() : null;
    if (leading != null) {
      throw Messages.refusal(
          file,
          String.format(
              Locale.ROOT,
              "column %d looks like %s, not vertices. Give --source %d --target %d for the columns"
                  + " after it, or --source %d --target %d if it is an endpoint.%s",
              source + 1,
              leading,
              target + 1,
              third + 1,
              source + 1,
              target + 1,
              names.isEmpty() && body.isDistinct(source)
                  ? " For rows of neighbours, give --format adjlist."
                  : ""));
    }
  }

  /** Triples such as {@code ann knows bo}, or names that hold the separator. */
  private void checkTriples() throws GraphFormatException {
    boolean text = body.isText(third) && !body.rows().get(0).cell(third).startsWith("{");
    boolean triple =
        body.isText(target)
            && (body.overlap(source, third)
                || (body.isText(third) && body.overlap(source, third + 1)));
    if ((!text && !triple) || body.overlap(source, target)) {
      return;
    }
    boolean spacedNames = separator == Fields.BLANKS && names.isEmpty() && body.isText(0);
    if (triple || spacedNames || body.overlap(target, third)) {
      throw Messages.refusal(
          file,
          "columns "
              + (source + 1)
              + " and "
              + (target + 1)
              + " share no name, and more text follows them, so the endpoints are unclear. Quote"
              + " any names that hold "
              + Separators.describe(separator)
              + (triple && names.isEmpty()
                  ? ", end the file's name in .sif if it is Cytoscape's, or "
                  : ", or ")
              + Columns.ADVICE);
    }
  }

  /** Returns what the source column seems to hold if that is not vertices, or null. */
  private @Nullable String leadingColumn() {
    boolean apart = !body.overlap(source, target);
    boolean ids = body.holdsIds(third);
    boolean linked = body.overlap(target, third) && !hasLoop(target, third);
    // An id may have ten digits too, so a number needs a further sign of being a time.
    if (!ids && !linked) {
      return null;
    } else if (apart
        && holdsTimes(source)
        && !holdsTimes(target)
        && (!body.isNumeric(source) || body.overlap(target, third) || ticks(source))) {
      return "times";
    }
    boolean counted = body.countsRows(source) && !holdsTimes(third);
    if (counted && ((ids && !body.isDistinct(target)) || (linked && hasLoop(source, target)))) {
      return "row numbers";
    }
    boolean closes =
        linked
            && (counted || isLarger(source) || (ids && (apart || body.isDistinct(source))))
            && body.isNumeric(source)
            && ROWS_PER_TRIANGLE * triangles(target, third) >= body.rows().size();
    return closes && triangles(source, target) == 0 ? "row numbers or times" : null;
  }

  /**
   * Returns whether a column holds only far larger numbers than both later ones, as a clock would.
   */
  private boolean isLarger(int column) {
    long least = Long.MAX_VALUE;
    long most = 0;
    for (SampleRow row : body.rows()) {
      least = Math.min(least, row.natural(column));
      most = Math.max(most, Math.max(row.natural(target), row.natural(third)));
    }
    return least / 2 > most;
  }

  private boolean hasLoop(int first, int second) {
    for (SampleRow row : body.rows()) {
      if (row.cell(first).equals(row.cell(second))) {
        return true;
      }
    }
    return false;
  }

  /** Counts the triangles that the rows would give with these endpoint columns. */
  private long triangles(int first, int second) {
    Map<String, Set<String>> later = new HashMap<>();
    for (SampleRow row : body.rows()) {
      String u = row.cell(first);
      String v = row.cell(second);
      if (!u.equals(v)) {
        boolean ascending = u.compareTo(v) < 0;
        later.computeIfAbsent(ascending ? u : v, unused -> new HashSet<>()).add(ascending ? v : u);
      }
    }
    long triangles = 0;
    for (Set<String> neighbors : later.values()) {
      for (String neighbor : neighbors) {
        triangles +=
            later.getOrDefault(neighbor, Set.of()).stream().filter(neighbors::contains).count();
      }
    }
    return triangles;
  }

  /** The times of a log take many values, which all start alike. */
  private boolean ticks(int column) {
    List<String> values = body.values(column);
    long starts =
        values.stream()
            .map(time -> time.substring(0, Math.min(4, time.length())))
            .distinct()
            .count();
    return starts == 1 && body.holdsIds(column);
  }

  /** Dates, Unix times in seconds or milliseconds, or whatever a column named "t" holds. */
  private boolean holdsTimes(int column) {
    Pattern time =
        Pattern.compile("[0-9]{1,4}([-/.])[0-9]{1,2}\\1[0-9]{1,4}([ T].*)?|1[0-9]{9}([0-9]{3})?");
    return (column < names.size() && names.get(column).equalsIgnoreCase("t"))
        || body.values(column).stream().allMatch(time.asMatchPredicate());
  }
}
