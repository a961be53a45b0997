package dev.tricover.io.internal.table;

import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.text.Fields;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Refuses tables that parse as edges and are probably something else. */
final class LookAlikes {
  private static final String OR_EDGES = " To read it as edges, " + Columns.ADVICE;

  /** Fewer rows fit any pattern by chance. */
  private static final int LEAST_ROWS = 3;

  /** Two rows of more numbers than this are no two edges with their values. */
  private static final int MOST_VALUES = 8;

  private final String file;
  private final Body body;
  private final List<String> names;
  private final Columns columns;
  private final char separator;

  LookAlikes(String file, Body body, List<String> names, Columns columns, char separator) {
    this.file = file;
    this.body = body;
    this.names = names;
    this.columns = columns;
    this.separator = separator;
  }

  /** Checks columns that were chosen by position alone. */
  void check() throws GraphFormatException {
    if (body.rows().isEmpty()) {
      return;
    }
    if (holdsLists() || isPadded()) {
      throw Messages.refusal(
          file,
          "the rows look like a vertex and its neighbours. Give --format adjlist for that, or"
              + " --format edgelist to take two fields of each row as an edge.");
    }
    checkPunctuation();
    checkValues();
    checkTransposed();
    if (body.rows().size() >= LEAST_ROWS) {
      checkMatrix();
      checkNodes();
      checkOtherColumns();
      checkLeadingColumn();
    }
  }

  /** Rows such as {@code 1: 2}, {@code 1<tab>2,3,4} or {@code 1,[2, 3]}. */
  private boolean holdsLists() {
    boolean colons = true;
    boolean lists = false;
    for (SampleRow row : body.rows()) {
      String second = row.cell(columns.target());
      colons &=
          row.cell(0).indexOf(':') > 0
              && (row.cell(0).endsWith(":") || separator != Fields.BLANKS)
              && row.cell(0).matches("[^:]+:|[0-9]+: ?[0-9]+");
      lists |=
          row.natural(columns.source()) >= 0 && row.natural(columns.target()) < 0 && isList(second);
      lists |= second.equals("{}") || second.startsWith("{'");
    }
    return colons || lists;
  }

  private static boolean isList(String cell) {
    int numbers = 0;
    for (int i = 0; i < cell.length(); i++) {
      boolean digit = Character.isDigit(cell.charAt(i));
      if (!digit && "[]{}, ;|".indexOf(cell.charAt(i)) < 0) {
        return false;
      }
      numbers += digit && (i == 0 || !Character.isDigit(cell.charAt(i - 1))) ? 1 : 0;
    }
    return numbers > 1 && !cell.endsWith(",0");
  }

  /** A spreadsheet pads the rows of an adjacency list with empty cells. */
  private boolean isPadded() {
    if (!names.isEmpty() || body.rows().get(0).width() < 3 || separator == Fields.BLANKS) {
      return false;
    }
    Set<Integer> lengths = new HashSet<>();
    for (SampleRow row : body.rows()) {
      lengths.add(row.filled().size());
    }
    return lengths.size() > 1 && body.isDistinct(0) && (body.overlap(0, 2) || body.overlap(1, 2));
  }

  /** Rows such as {@code (1, 2)} or {@code 1 2;}, whose punctuation would split or join names. */
  private void checkPunctuation() throws GraphFormatException {
    boolean bracketed = true;
    for (SampleRow row : body.rows()) {
      String first = row.cell(columns.source());
      bracketed &=
          (first.startsWith("(") && !first.contains(")"))
              || (first.startsWith("[") && !first.contains("]"));
    }
    if (bracketed) {
      throw Messages.refusal(
          file,
          "each row is in brackets, which would become part of the names. Remove them." + OR_EDGES);
    } else if (names.isEmpty()
        && body.values(columns.target()).isEmpty()
        && body.rows().get(0).width() > 1) {
      throw Messages.refusal(
          file,
          "nothing follows the "
              + Separators.describe(separator)
              + " in the rows. Remove any that only end a row."
              + OR_EDGES);
    }
  }

  /** A vertex and its score, say. */
  private void checkValues() throws GraphFormatException {
    if (!body.isNumeric(columns.target())) {
      return;
    }
    String fraction = body.fraction(columns.target());
    if (fraction != null && body.fraction(columns.source()) == null) {
      throw Messages.refusal(
          file,
          "column "
              + (columns.target() + 1)
              + " holds values such as "
              + Messages.quote(fraction)
              + ", not vertices, so this looks like a table of nodes."
              + OR_EDGES);
    }
  }

  /** A matrix with a title, a stray cell or a further column was not recognised as one. */
  private void checkMatrix() throws GraphFormatException {
    int target = columns.target();
    if (body.rows().get(0).width() < 4) {
      return;
    }
    Set<String> labels = new HashSet<>(body.values(0));
    labels.retainAll(names);
    boolean binary =
        body.isMostlyBinary(target)
            && body.isMostlyBinary(target + 1)
            && (body.isMostlyBinary(target + 2) || body.isMostlyBinary(columns.source()));
    if (binary || labels.size() >= LEAST_ROWS) {
      throw Messages.refusal(
          file,
          "this looks like an adjacency matrix, but it holds more than one row of labels, a first column of labels and numbers. Remove the rest."
              + OR_EDGES);
    }
  }

  private void checkNodes() throws GraphFormatException {
    int source = columns.source();
    if (source >= names.size()
        || !Vocabulary.NODE_KEYS.contains(Vocabulary.key(names.get(source)))) {
      return;
    }
    String other =
        columns.target() < names.size() ? Vocabulary.key(names.get(columns.target())) : "";
    boolean relation = Vocabulary.isKnown(other) && !other.equals("target");
    boolean linked = body.overlap(source, columns.target());
    if (body.isDistinct(source) && !(linked && (relation || names.size() == 2))) {
      throw Columns.nodeTable(file, names);
    }
  }

  /** All sources in one row and all targets in the next, as an array of shape (2, m) is saved. */
  private void checkTransposed() throws GraphFormatException {
    int width = body.rows().get(0).width();
    if (names.isEmpty()
        && body.rows().size() == 2
        && width > MOST_VALUES
        && body.isUniform()
        && body.isNumeric(MOST_VALUES)) {
      throw Messages.refusal(
          file,
          "two long rows look like all the sources and then all the targets. Transpose the table,"
              + " so that each row is an edge."
              + OR_EDGES);
    }
  }

  /** A row number or a time before the endpoints, which would give a graph without triangles. */
  private void checkLeadingColumn() throws GraphFormatException {
    int source = columns.source();
    int target = columns.target();
    if (!body.isUniform() || !body.holdsIds(target + 1)) {
      return;
    }
    boolean numbered =
        body.countsRows(source) && !body.isDistinct(target) && !holdsTimes(target + 1);
    // An id may have ten digits too, so a number needs a further sign of being a time.
    boolean timed =
        holdsTimes(source)
            && !holdsTimes(target)
            && (!body.isNumeric(source) || body.overlap(target, target + 1) || ticks(source));
    if (numbered || (timed && !body.overlap(source, target))) {
      throw Messages.refusal(
          file,
          String.format(
              Locale.ROOT,
              "column %d looks like %s, not vertices. Give --source %d --target %d for the columns"
                  + " after it, or --source %d --target %d if it is an endpoint.%s",
              source + 1,
              numbered ? "row numbers" : "times",
              target + 1,
              target + 2,
              source + 1,
              target + 1,
              numbered && names.isEmpty()
                  ? " For rows of neighbours, give --format adjlist."
                  : ""));
    }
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

  /** Triples such as {@code ann knows bo}, or names that hold the separator. */
  private void checkOtherColumns() throws GraphFormatException {
    int third = columns.target() + 1;
    if (body.rows().get(0).width() <= third || !body.isUniform()) {
      return;
    }
    boolean text = body.isText(third) && !body.rows().get(0).cell(third).startsWith("{");
    boolean triple = body.isText(columns.target()) && body.overlap(columns.source(), third);
    if ((!text && !triple) || body.overlap(columns.source(), columns.target())) {
      return;
    }
    boolean spacedNames = separator == Fields.BLANKS && names.isEmpty() && body.isText(0);
    if (triple || spacedNames || body.overlap(columns.target(), third)) {
      throw Messages.refusal(
          file,
          "columns "
              + (columns.source() + 1)
              + " and "
              + third
              + " share no name, and more text follows them, so the endpoints are unclear. Quote"
              + " any names that hold "
              + Separators.describe(separator)
              + ", or "
              + Columns.ADVICE);
    }
  }
}
