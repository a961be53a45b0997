package dev.tricover.io.internal.table;

import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.ReadOptions;
import dev.tricover.io.internal.names.MissingValues;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.WholeNumbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Tells adjacency and incidence matrices from tables of edges. */
public final class Matrices {
  /** Tables of edges seldom have this many columns, and all of them numbers. */
  private static final int WIDE = 8;

  private final Sample sample;
  private final boolean header;
  private final boolean labels;
  private final Body body;

  /** Looks at the first rows of a table as if it were a matrix. */
  public Matrices(Sample sample, ReadOptions options) {
    this.sample = sample;
    Body all = new Body(withTruthAsNumbers(sample.rows()));
    Boolean given = options.header();
    this.header =
        !all.rows().isEmpty()
            && (given != null ? given : looksLikeLabels(all) || isFramed(all, 1, 0));
    this.body = all.after(header ? 1 : 0);
    this.labels = !body.rows().isEmpty() && (hasRowLabels() || (!header && isFramed(all, 0, 1)));
  }

  /** Returns whether the first row names the columns. */
  public boolean hasHeader() {
    return header;
  }

  /** Returns whether each row starts with its name. */
  public boolean hasLabels() {
    return labels;
  }

  /** Returns whether the table is a matrix, and refuses one that might be either. */
  public boolean isAdjacency(String file) throws GraphFormatException {
    int rows = body.rows().size();
    int size = rows == 0 ? 0 : body.rows().get(0).width() - (labels ? 1 : 0);
    boolean bothLabelled = header && labels;
    if (rows < 2 || size < (bothLabelled ? 2 : 3) || !isAllNumbers()) {
      return false;
    }
    boolean square = sample.complete() ? rows == size : size >= rows;
    if (bothLabelled
        && labelsMatch()
        && (square || size > 3)
        && (!body.isNumeric(0) || size > 3 || isBinary() || hasZeroDiagonal())) {
      return true;
    } else if (header && namesEndpoints()) {
      return false;
    } else if (size < 3) {
      return false;
    } else if (isBinary()) {
      return square || size > 3 || (rows > 3 && !header);
    } else if (!square || !body.isUniform()) {
      return false;
    } else if (hasZeroDiagonal() && (isSymmetric() || size >= WIDE)) {
      return true;
    } else if (hasZeroDiagonal() || (size > 3 && isSymmetric()) || size >= WIDE) {
      throw Messages.refusal(
          file,
          "the table is square, so it may be a weighted adjacency matrix. Give --format matrix or"
              + " --format edgelist.");
    }
    return false;
  }

  /**
   * Returns whether the rows are (vertex, edge, 1), with the edges numbered in order and two rows
   * for each. The adjacency matrix of a ring has that shape too, but is symmetric.
   */
  public boolean isIncidence() {
    List<SampleRow> rows = sample.rows();
    if (rows.size() < 6
        || (sample.complete() && rows.size() % 2 != 0)
        || rows.get(0).width() != 3) {
      return false;
    }
    Set<String> entries = new HashSet<>();
    for (int i = 0; i < rows.size(); i++) {
      SampleRow row = rows.get(i);
      boolean one = Math.abs(WholeNumbers.value(row.cell(2))) == 1;
      if (!one || row.natural(0) < 0 || row.natural(1) != i / 2 + 1) {
        return false;
      }
      entries.add(row.cell(0) + " " + row.cell(1));
    }
    for (SampleRow row : rows) {
      boolean inSample = row.natural(0) <= rows.size() / 2;
      if (row.natural(0) == row.natural(1)
          || ((inSample || sample.complete())
              && !entries.contains(row.cell(1) + " " + row.cell(0)))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether a cell is "true" in any letter case, as pandas and R write a matrix of truths.
   */
  public static boolean isTrue(String cell) {
    return cell.equalsIgnoreCase("true");
  }

  private static List<SampleRow> withTruthAsNumbers(List<SampleRow> rows) {
    String probe = rows.size() < 2 ? "" : rows.get(1).cell(1);
    if (!isTrue(probe) && !probe.equalsIgnoreCase("false")) {
      return rows;
    }
    List<SampleRow> changed = new ArrayList<>();
    for (SampleRow row : rows) {
      List<String> cells = new ArrayList<>(row.cells());
      cells.replaceAll(cell -> isTrue(cell) ? "1" : cell.equalsIgnoreCase("false") ? "0" : cell);
      changed.add(row.withCells(cells));
    }
    return changed;
  }

  /**
   * Returns whether numbers label one side only: without the first row, or the first column, a
   * square is left that is symmetric and has a zero diagonal.
   */
  private boolean isFramed(Body all, int top, int left) {
    List<SampleRow> rows = all.after(top).rows();
    int size = all.rows().get(0).width() - left;
    if (size < 4
        || rows.size() < 4
        || (sample.complete() ? rows.size() != size : rows.size() > size)) {
      return false;
    }
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j <= i; j++) {
        String cell = rows.get(i).cell(left + j);
        if (i == j ? !isZero(cell) : !cell.equals(rows.get(j).cell(left + i))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean looksLikeLabels(Body all) {
    SampleRow first = all.rows().get(0);
    if (all.rows().size() == 1) {
      return false;
    }
    SampleRow second = all.rows().get(1);
    boolean corner =
        first.cell(0).isEmpty()
            && second.cell(0).equals(first.cell(1))
            && !second.cell(0).isEmpty();
    boolean shorter = first.width() + 1 == second.width() && first.cell(0).equals(second.cell(0));
    boolean words = !first.cell(1).isEmpty() && !Numerals.isNumber(first.cell(1));
    boolean numbered = all.rows().size() == first.width() + 1 && first.width() > 2;
    for (int column = 0; numbered && column < first.cells().size(); column++) {
      numbered = first.natural(column) == column;
    }
    return corner || shorter || words || numbered;
  }

  private boolean hasRowLabels() {
    SampleRow first = body.rows().get(0);
    boolean word = !first.cell(0).isEmpty() && !Numerals.isNumber(first.cell(0));
    if (!header) {
      return word;
    }
    SampleRow top = sample.rows().get(0);
    return word
        || top.cell(0).isEmpty()
        || top.width() + 1 == first.width()
        || (top.cell(1).equals(first.cell(0)) && top.width() == body.rows().size() + 1);
  }

  private boolean namesEndpoints() {
    EndpointNames pair = EndpointNames.find(sample.rows().get(0).cells());
    return pair != null && pair.certainty() == EndpointNames.Certainty.HIGH;
  }

  private boolean labelsMatch() {
    SampleRow top = sample.rows().get(0);
    List<String> names = body.values(0);
    int known = Math.min(names.size(), top.cells().size() - 1);
    return known > 0 && body.isDistinct(0) && top.cells().containsAll(names.subList(0, known));
  }

  private String cell(int row, int column) {
    return body.rows().get(row).cell(column + (labels ? 1 : 0));
  }

  private boolean isAllNumbers() {
    return allCells(
        cell -> cell.isEmpty() || Numerals.isNumber(cell) || (header && labels && isMark(cell)));
  }

  /** People put a dash on the diagonal, and programs write NA or False. */
  public static boolean isMark(String cell) {
    return cell.equals("-") || cell.equalsIgnoreCase("false") || MissingValues.isMissing(cell);
  }

  private boolean isBinary() {
    return allCells(cell -> isZero(cell) || WholeNumbers.value(cell) == 1);
  }

  private boolean allCells(Predicate<String> test) {
    for (SampleRow row : body.rows()) {
      for (String cell : row.cells().subList(labels ? 1 : 0, row.cells().size())) {
        if (!test.test(cell)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean hasZeroDiagonal() {
    for (int i = 0; i < body.rows().size(); i++) {
      if (!isZero(cell(i, i))) {
        return false;
      }
    }
    return true;
  }

  private boolean isSymmetric() {
    for (int i = 0; i < body.rows().size(); i++) {
      for (int j = 0; j < i; j++) {
        if (!cell(i, j).equals(cell(j, i))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isZero(String cell) {
    return cell.isEmpty() || WholeNumbers.value(cell) == 0;
  }
}
