package dev.tricover.io.internal.table;

import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.Numerals;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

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
      if (body.isUniform() && body.rows().get(0).width() > columns.target() + 1) {
        new FurtherColumns(file, body, names, columns, separator).check();
      }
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
      // SciPy prints an entry as "(1, 2)" and its value.
      boolean entry = first.contains(",") && Numerals.isNumber(row.cell(columns.target()));
      bracketed &=
          (first.startsWith("(") && (entry || !first.contains(")")))
              || (first.startsWith("[") && !first.contains("]"))
              || (first.startsWith("{") && !first.contains("}"));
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
    Set<String> labels = new HashSet<>(body.values(Math.max(0, columns.source() - 1)));
    labels.retainAll(names);
    // The rows and columns that pandas numbers share their labels too.
    boolean numbered =
        labels.contains("0") && body.rows().size() >= body.rows().get(0).filled().size();
    boolean binary =
        body.isMostlyBinary(target)
            && body.isMostlyBinary(target + 1)
            && (body.isMostlyBinary(target + 2) || body.isMostlyBinary(columns.source()));
    if (binary || (labels.size() >= LEAST_ROWS && !numbered)) {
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
    boolean numbered = names.size() > 3 && Numerals.isNumber(names.get(3));
    boolean twoLong =
        body.rows().size() == 2
            && width > MOST_VALUES
            && (numbered || (names.isEmpty() && body.isNumeric(MOST_VALUES)));
    if (body.isUniform() && (twoLong || (numbered && EndpointNames.find(body.values(0)) != null))) {
      throw Messages.refusal(
          file,
          "two long rows look like all the sources and then all the targets. Transpose the table,"
              + " so that each row is an edge."
              + OR_EDGES);
    }
  }
}
