package dev.tricover.io.internal.table;

import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.table.Shape.Weight;
import dev.tricover.io.internal.text.Numerals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Recognises tables that parse as edges and may be something else. Each test stands alone. */
record LookAlikes(Pair initial, Profile profile, String first, String second, List<Shape> shapes) {
  /** Fewer rows fit any pattern by chance. */
  private static final int LEAST_ROWS = 3;

  /** A row with more numbers than this is too wide for an edge and its values. */
  private static final int MOST_VALUES = 8;

  static List<Shape> of(Pair initial) {
    Profile table = initial.profile();
    String first = table.key(initial.source());
    var all = new LookAlikes(initial, table, first, table.key(initial.target()), new ArrayList<>());
    if (initial.isNamed()) {
      all.thirdSibling();
    } else {
      all.framedMatrix();
      all.nodes();
      if (!all.profile.rows().isEmpty()) {
        all.neighbors();
        all.longRows();
      }
    }
    return all.shapes;
  }

  /** A column "friend3" beside "friend1" and "friend2" suggests rows of neighbours. */
  private void thirdSibling() {
    String third = second.replace('2', '3');
    for (int column = 0; !third.equals(second) && column < profile.width(); column++) {
      if (profile.key(column).equals(third) && profile.share(column, initial.target())) {
        addNeighbors(Weight.POSSIBLE);
      }
    }
  }

  /** Recognises a table of vertices and their attributes, or one that lacks an endpoint. */
  private void nodes() {
    boolean unnamed =
        profile.names().get(initial.source()).isEmpty()
            || profile.names().get(initial.target()).isEmpty()
            || first.startsWith("unnamed");
    boolean index = (Vocabulary.isIndex(first) || first.equals("id")) && profile.width() == 2;
    if ((unnamed && profile.isHeaded())
        || (index && Vocabulary.DIRECTIONS.contains(second) && !second.equals("target"))) {
      String what = "row numbers and an endpoint, while the other one seems to be missing";
      add(Weight.LIKELY, what, "save the table with both");
    }
    boolean related =
        profile.width() == 2 || (Vocabulary.isKnown(second) && !second.equals("target"));
    boolean serial = Vocabulary.isSerial(first) && profile.width() > 2;
    boolean keyed = (serial || Vocabulary.isNodeKey(first)) && profile.rows().size() >= LEAST_ROWS;
    keyed = keyed && initial.sources().isDistinct() && !(related && initial.shares());
    // Cytoscape gives "shared name" to nodes and edges alike, and its edges have their own reader.
    boolean named =
        (!first.equals(second) && Vocabulary.isNodeKey(first) && Vocabulary.isNodeKey(second))
            || Vocabulary.isAttribute(first)
            || Vocabulary.isAttribute(second)
            || profile.names().contains("shared name");
    boolean scores = initial.targets().fraction() != null && initial.sources().fraction() == null;
    if (((named || keyed) && !hasThirdEnd(initial)) || scores) {
      String what =
          "a table of nodes, with their values in column " + initial.shown(initial.target());
      add(Weight.LIKELY, what, "give the table of edges");
    }
  }

  private void neighbors() {
    boolean colons = true;
    boolean dictionaries = false;
    Set<Integer> gaps = new HashSet<>();
    for (List<String> row : profile.rows()) {
      colons = colons && row.get(0).indexOf(':') > 0 && startsNeighbors(row);
      dictionaries |= row.size() > 1 && (row.get(1).equals("{}") || row.get(1).startsWith("{'"));
      gaps.add(Collections.frequency(row, ""));
    }
    // A spreadsheet pads the rows of an adjacency list with empty cells.
    boolean padded =
        gaps.size() > 1
            && initial.source() == 0
            && profile.isUniform()
            && !profile.isHeaded()
            && profile.column(0).isDistinct()
            && (profile.share(0, 2) || profile.share(1, 2));
    if (colons || dictionaries || padded) {
      addNeighbors(colons ? Weight.AMBIGUOUS : Weight.LIKELY);
    } else if (hasThirdEnd(initial)) {
      addNeighbors(Weight.POSSIBLE);
    }
  }

  /** Matches {@code 1: 2 3} and {@code 1:2,3}, but not names like {@code 1:2} in both columns. */
  private static boolean startsNeighbors(List<String> row) {
    return row.get(0).matches("[^:]+:")
        || (row.get(0).matches("[0-9]+: ?[0-9]+") && (row.size() < 2 || !row.get(1).contains(":")));
  }

  /** Returns whether column 0 names each vertex once, and columns 1 and 2 both hold neighbours. */
  static boolean hasThirdEnd(Pair initial) {
    Profile profile = initial.profile();
    int rows = profile.rows().size();
    boolean further = profile.width() > 2 && rows >= LEAST_ROWS && initial.source() == 0;
    for (int column = 1; further && column <= 2; column++) {
      further =
          initial.sources().isDistinct()
              && profile.overlap(0, column).fit() >= OverlapGrade.ONE_POOL
              && profile.overlap(0, column).loops() == 0
              && 3 * profile.column(column).distinct() >= profile.column(column).filled()
              && !Vocabulary.isAttribute(profile.key(column));
    }
    // Row numbers overlap the vertex ids of an edge list too, but there rows outnumber vertices.
    return further && 2 * new Pair(profile, 1, 2, Pair.Evidence.VALUES).vertices() > rows;
  }

  /** Recognises a (2, m) array, all pairs on one line, and what SciPy and Python print. */
  private void longRows() {
    List<String> top = profile.rows().get(0);
    int rows = profile.rows().size();
    boolean numbered = profile.width() > 3 && Numerals.isNumber(profile.names().get(3));
    boolean bare = !profile.isHeaded() && profile.width() > 3 && profile.column(3).isNumeric();
    boolean wide = rows == 2 && profile.width() > MOST_VALUES && (numbered || bare);
    boolean named = numbered && EndpointNames.find(profile.column(0).cells()) != null;
    if ((wide || named) && profile.isUniform()) {
      String what = "all the sources in one row, and all the targets in the next";
      add(Weight.AMBIGUOUS, what, "Transpose it, so that each row is an edge");
    } else if (rows == 1 && !profile.isHeaded() && top.size() > 4 && top.size() % 2 == 0) {
      add(Weight.POSSIBLE, "all its pairs on one line", "give each edge a row");
    }
    boolean list = rows == 1 && top.size() > 2 && top.get(2).startsWith("(");
    if (top.get(0).startsWith("(")
        && top.get(0).contains(",")
        && (list || initial.targets().isNumeric())) {
      String what = "edges in brackets, which would become names";
      add(Weight.LIKELY, what, "Remove the brackets, and give each edge a row");
    }
  }

  /** Recognises a matrix that {@link Matrices} missed, due to a title or a stray cell or column. */
  private void framedMatrix() {
    if (profile.width() < 4 || profile.rows().size() < LEAST_ROWS) {
      return;
    }
    Set<String> labels = new HashSet<>(profile.names());
    labels.retainAll(profile.column(Math.max(0, initial.source() - 1)).counts().keySet());
    // pandas numbers both the rows and the columns of any table from 0, so those labels match.
    boolean numbered = labels.contains("0") && profile.rows().size() >= profile.width();
    int next = initial.target();
    boolean signs =
        holdsSigns(next)
            && holdsSigns(next + 1)
            && (holdsSigns(next + 2) || holdsSigns(initial.source()));
    if (signs || (labels.size() >= LEAST_ROWS && !numbered)) {
      String advice =
          "keep only the labels and numbers of a square one, or save its edges as rows; if they are rows already, give "
              + Advice.ENDPOINTS;
      String what = "an incidence or adjacency matrix";
      shapes.add(new Shape(Shape.Kind.MATRIX, Weight.LIKELY, what, advice));
    }
  }

  /** Returns whether a column holds 0, 1, -1, true or false in at least two rows of three. */
  private boolean holdsSigns(int column) {
    List<String> cells = profile.column(column).cells();
    long signs = cells.stream().filter(cell -> cell.matches("(?i)0|-?1|true|false")).count();
    return 3 * signs >= 2L * cells.size();
  }

  private void addNeighbors(Weight weight) {
    String advice = Advice.ADJLIST + (profile.isHeaded() ? " " + Advice.HEADER : "");
    add(weight, "rows of a vertex and its neighbours", advice);
  }

  private void add(Weight weight, String description, String advice) {
    shapes.add(new Shape(Shape.Kind.OTHER, weight, description, advice));
  }
}
