package dev.tricover.io.internal.table.candidate;

import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.table.profile.EndpointNames;
import dev.tricover.io.internal.table.profile.Pool;
import dev.tricover.io.internal.table.profile.Profile;
import dev.tricover.io.internal.table.profile.Vocabulary;
import dev.tricover.io.internal.text.Numerals;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Recognises tables that parse as edges and may be something else. Each test stands alone. */
public final class LookAlikes {
  /** Fewer rows fit any pattern by chance. */
  private static final int LEAST_ROWS = 3;

  /** Two rows of more numbers than this are no two edges with their values. */
  private static final int MOST_VALUES = 8;

  private final Profile profile;
  private final Pair usual;
  private final List<Shape> shapes = new ArrayList<>();

  /**
   * What a typed table needs first, since only text is read as a matrix or as rows of neighbours.
   */
  private final String asText;

  private LookAlikes(Pair usual, boolean text) {
    this.asText = text ? "" : "save it as CSV, and give ";
    this.profile = usual.profile();
    this.usual = usual;
  }

  /** Returns what else a table may be, which is of {@code text} or else typed. */
  public static List<Shape> of(Pair usual, boolean text) {
    LookAlikes all = new LookAlikes(usual, text);
    if (usual.isNamed()) {
      all.thirdSibling();
      return all.shapes;
    }
    if (all.profile.isHeaded()) {
      all.halfAnEdge();
      all.namedNodes();
    }
    if (!all.profile.rows().isEmpty()) {
      all.neighbors();
      all.scores();
      all.transposed();
      all.framedMatrix();
      all.printedTuples();
    }
    return all.shapes;
  }

  /** With "friend1" and "friend2" comes "friend3". */
  private void thirdSibling() {
    String second = profile.key(usual.target());
    String third = second.replace('2', '3');
    if (!third.equals(second)
        && IntStream.range(0, profile.width())
            .anyMatch(
                column ->
                    profile.key(column).equals(third) && profile.share(column, usual.target()))) {
      addNeighbors(Shape.Weight.POSSIBLE);
    }
  }

  private void addNeighbors(Shape.Weight weight) {
    shapes.add(
        Shape.other(
            weight,
            "rows of a vertex and its neighbours",
            asText + Advice.ADJLIST + (profile.isHeaded() ? " " + Advice.HEADER : "")));
  }

  private void halfAnEdge() {
    String first = profile.key(usual.source());
    String second = profile.key(usual.target());
    boolean unnamed =
        profile.names().get(usual.source()).isEmpty()
            || profile.names().get(usual.target()).isEmpty()
            || first.startsWith("unnamed");
    boolean indexed =
        (Vocabulary.isIndex(first) || first.equals("id"))
            && profile.width() == 2
            && Vocabulary.isDirection(second)
            && !second.equals("target");
    add(
        unnamed || indexed,
        "row numbers and an endpoint, while the other one seems to be missing",
        "save the table with both");
  }

  private void namedNodes() {
    String first = profile.key(usual.source());
    String second = profile.key(usual.target());
    boolean twoKeys =
        !first.equals(second) && Vocabulary.isNodeKey(first) && Vocabulary.isNodeKey(second);
    boolean related =
        profile.width() == 2 || (Vocabulary.isKnown(second) && !second.equals("target"));
    boolean keyed =
        Vocabulary.isNodeKey(first)
            && profile.rows().size() >= LEAST_ROWS
            && usual.sources().isDistinct()
            && !(related && profile.share(usual.source(), usual.target()));
    // Cytoscape gives "shared name" to nodes and edges alike, and its edges have their own reader.
    boolean nodes =
        twoKeys
            || keyed
            || Vocabulary.isAttribute(first)
            || Vocabulary.isAttribute(second)
            || profile.names().contains("shared name");
    if (nodes && !hasFurtherEnd()) {
      add(
          true,
          "a table of nodes, with the columns " + Messages.listed(profile.names()),
          "give the table of edges");
    }
  }

  /** A vertex and its score, say. */
  private void scores() {
    String fraction = usual.targets().fraction();
    if (fraction != null && usual.sources().fraction() == null && shapes.isEmpty()) {
      add(
          true,
          "a table of nodes, with values such as "
              + Messages.quote(fraction)
              + " in column "
              + (usual.target() + 1),
          "give the table of edges");
    }
  }

  private void neighbors() {
    boolean colons = true;
    boolean dictionaries = false;
    Set<Long> lengths = new HashSet<>();
    for (List<String> row : profile.rows()) {
      colons = colons && row.get(0).indexOf(':') > 0 && startsNeighbors(row);
      dictionaries |= row.size() > 1 && (row.get(1).equals("{}") || row.get(1).startsWith("{'"));
      if (profile.width() > 2) {
        lengths.add(row.stream().filter(cell -> !cell.isEmpty()).count());
      }
    }
    // A spreadsheet pads the rows of an adjacency list with empty cells.
    boolean padded =
        lengths.size() > 1
            && usual.source() == 0
            && profile.isUniform()
            && !profile.isHeaded()
            && profile.column(0).isDistinct()
            && (profile.share(0, 2) || profile.share(1, 2));
    if (colons || dictionaries || padded) {
      addNeighbors(colons ? Shape.Weight.AMBIGUOUS : Shape.Weight.LIKELY);
    } else if (hasFurtherEnd()) {
      addNeighbors(Shape.Weight.POSSIBLE);
    }
  }

  /** Returns whether each row has a vertex of its own, which two later columns name too. */
  private boolean hasFurtherEnd() {
    boolean further =
        profile.width() > 2
            && profile.rows().size() >= LEAST_ROWS
            && usual.source() == 0
            && usual.sources().isDistinct();
    for (int column = 1; further && column <= 2; column++) {
      Pool pool = profile.pool(0, column);
      further =
          pool.fit() >= 0.5
              && pool.loops().found() == 0
              && 3 * profile.column(column).distinct() >= profile.column(column).filled()
              && !Vocabulary.isAttribute(profile.key(column));
    }
    // Row numbers also hold the ids of the edges beside them, but the ends then use only a few.
    return further
        && 2 * Pairs.vertices(new Pair(profile, 1, 2, Pair.Evidence.POOL)) > profile.rows().size();
  }

  /** All sources in one row and all targets in the next, as an array of shape (2, m) is saved. */
  private void transposed() {
    boolean numbered = profile.width() > 3 && Numerals.isNumber(profile.names().get(3));
    boolean twoLong =
        profile.rows().size() == 2
            && profile.width() > MOST_VALUES
            && (numbered || (!profile.isHeaded() && profile.column(MOST_VALUES).isNumeric()));
    if (profile.isUniform()
        && (twoLong || (numbered && EndpointNames.find(profile.column(0).cells()) != null))) {
      shapes.add(
          Shape.other(
              Shape.Weight.AMBIGUOUS,
              "all the sources in one row, and all the targets in the next",
              "Transpose it, so that each row is an edge"));
    }
  }

  /** A matrix with a title, a stray cell or a further column is not recognised as one. */
  private void framedMatrix() {
    if (profile.width() < 4 || profile.rows().size() < LEAST_ROWS) {
      return;
    }
    Set<String> labels =
        new HashSet<>(profile.column(Math.max(0, usual.source() - 1)).counts().keySet());
    labels.retainAll(profile.names());
    // The rows and columns that pandas numbers share their labels too.
    boolean numbered = labels.contains("0") && profile.rows().size() >= profile.width();
    int next = usual.target();
    boolean binary =
        isBinary(next) && isBinary(next + 1) && (isBinary(next + 2) || isBinary(usual.source()));
    add(
        binary || (labels.size() >= LEAST_ROWS && !numbered),
        "an adjacency matrix",
        asText.isEmpty() ? "remove all but its labels and numbers" : asText + Advice.MATRIX);
  }

  /**
   * SciPy prints an entry as "(1, 2)" and its value, and Python prints a whole list on one line.
   */
  private void printedTuples() {
    String first = profile.rows().get(0).get(0);
    boolean tuple = first.startsWith("(") && first.contains(",");
    add(
        tuple
            && (usual.targets().isNumeric()
                || (profile.rows().size() == 1
                    && profile.width() > 2
                    && profile.rows().get(0).get(2).startsWith("("))),
        "edges in brackets, which would become names",
        "Remove the brackets, and give each edge a row");
  }

  /** Returns whether a column holds 0, 1, true or false in at least two rows of three. */
  private boolean isBinary(int column) {
    long binary =
        profile.column(column).cells().stream()
            .filter(cell -> cell.matches("(?i)0|1|true|false"))
            .count();
    return 3 * binary >= 2L * profile.rows().size();
  }

  private void add(boolean found, String description, String advice) {
    if (found) {
      shapes.add(Shape.other(Shape.Weight.LIKELY, description, advice));
    }
  }

  /** Knows {@code 1: 2 3} and {@code 1:2,3}, but not names such as {@code 1:2} in both columns. */
  private static boolean startsNeighbors(List<String> row) {
    return row.get(0).matches("[^:]+:")
        || (row.get(0).matches("[0-9]+: ?[0-9]+") && (row.size() < 2 || !row.get(1).contains(":")));
  }
}
