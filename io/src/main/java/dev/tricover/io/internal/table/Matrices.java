package dev.tricover.io.internal.table;

import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.table.Shape.Weight;
import dev.tricover.io.internal.text.MissingValues;
import dev.tricover.io.internal.text.Numerals;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises an adjacency matrix, and its labels. The diagonal is never an edge, and may hold
 * anything.
 */
public final class Matrices {
  /** Tables of edges seldom have this many columns, and all of them numbers. */
  private static final int WIDE = 8;

  /** The column of each row's label, and that of its first cell. */
  public record Frame(int label, int first) {}

  public final Frame frame;

  /** Whether the first row names the columns, and whether each row starts with its name. */
  public final boolean header;

  public final boolean labels;
  private final Sample sample;
  private final List<SampleRow> body;

  /** Looks at the first rows of a table as if it were a matrix. */
  public Matrices(Sample rows, ReadOptions options) {
    Boolean given = options.header();
    this.frame = Boolean.FALSE.equals(given) ? new Frame(0, 1) : frameOf(rows);
    List<SampleRow> plain = new ArrayList<>();
    for (SampleRow row : rows.rows()) {
      String label = plain.isEmpty() ? "" : row.cell(frame.label());
      plain.add(frame.first() == 1 ? row : row.withFirst(label, frame.first()));
    }
    this.sample = rows.withRows(plain);
    this.header =
        !sample.rows().isEmpty() && (given != null ? given : looksLikeLabels() || isFramed(1, 0));
    this.body = sample.after(header ? 1 : 0).rows();
    this.labels = !body.isEmpty() && (hasRowLabels() || (!header && isFramed(0, 1)));
  }

  /** Finds the labels among up to three columns, such as a code and a name, by the header. */
  private static Frame frameOf(Sample sample) {
    List<SampleRow> body = sample.after(1).rows();
    for (int label = 0; label < 3 && body.size() > 2 && sample.width() > 4; label++) {
      int first = sample.width();
      for (SampleRow row : body) {
        first = Math.min(first, sample.rows().get(0).cells().lastIndexOf(row.cell(label)));
      }
      boolean titled = !Numerals.isNumber(sample.rows().get(0).cell(label));
      if (titled && first > label && first <= 3 && isSquare(sample.after(1), first)) {
        return new Frame(label, first);
      }
    }
    return new Frame(0, 1);
  }

  /** Returns the value of a cell: 0 for no edge, 1 for a tick, or NaN for any other text. */
  public static double value(String cell) {
    double number = Numerals.value(cell);
    if (!Double.isNaN(number)) {
      // An infinite distance is no edge.
      return Numerals.isNumber(cell) ? number : 0;
    } else if (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("x")) {
      return 1;
    }
    boolean none = cell.isEmpty() || cell.equals("-") || cell.equalsIgnoreCase("false");
    return none || MissingValues.isMissing(cell) ? 0 : Double.NaN;
  }

  /** Returns a row's label as R gives it to a column: dots for spaces, a letter before a digit. */
  public static String asColumnLabel(String label) {
    return label.replaceFirst("^[VX](?=[0-9_.])", "").replaceAll("[^\\p{L}\\p{N}_]", ".");
  }

  /** Returns the reading as a matrix, or null if the table is none. */
  @Nullable Shape candidate() {
    int left = labels ? 1 : 0;
    int size = body.isEmpty() ? 0 : body.get(0).width() - left;
    boolean ragged = false;
    boolean binary = true;
    boolean binaryDiagonal = true;
    for (int i = 0; i < body.size(); i++) {
      ragged |= body.get(i).width() != size + left;
      for (int j = left; j < body.get(i).cells().size(); j++) {
        double value = value(body.get(i).cell(j));
        if (Double.isNaN(value) || body.size() < 2 || size < (header && labels ? 2 : 3)) {
          return null;
        }
        binary &= j - left == i || value == 0 || value == 1;
        binaryDiagonal &= j - left != i || value == 0 || value == 1;
      }
    }
    boolean square = isSquare(sample.withRows(body), left);
    boolean zeros = hasDiagonal(body, left, 0);
    boolean sure =
        size > 3 || (size > 1 && square && (binary || zeros || isLabel(body.get(0).cell(0))));
    EndpointNames names = header ? EndpointNames.find(sample.rows().get(0).cells()) : null;
    if (header && labels && sure && labelsMatch()) {
      return shape(Weight.DECISIVE, "the same labels on both sides");
    } else if (size < 3 || (names != null && names.isCertain())) {
      return null;
    } else if (binary && (size > 3 || binaryDiagonal)) {
      boolean enough = square || size > 3 || (body.size() > 3 && !header);
      return enough ? shape(Weight.DECISIVE, "only 0 and 1") : null;
    } else if (!square || ragged) {
      return null;
    }
    boolean symmetric = isSymmetric(body, left) && (zeros || size > 3);
    if (zeros
        ? symmetric || size >= WIDE
        : symmetric && (size >= WIDE || hasDiagonal(body, left, 1))) {
      return shape(Weight.DECISIVE, symmetric ? "a symmetric square" : "an empty diagonal");
    }
    return zeros || symmetric || size >= WIDE
        ? shape(Weight.AMBIGUOUS, "a square of numbers")
        : null;
  }

  private static Shape shape(Weight weight, String evidence) {
    String what = "an adjacency matrix, as it has " + evidence;
    return new Shape(Shape.Kind.MATRIX, weight, what, Advice.MATRIX);
  }

  /** Returns whether the rows, from a column on, are a square or the top of one. */
  private static boolean isSquare(Sample rows, int left) {
    int missing = rows.width() - left - rows.rows().size();
    return rows.complete() ? missing == 0 : missing >= 0;
  }

  /**
   * Returns whether the first row, or the first column, holds numeric labels: without it, the rest
   * is a square with 0 or 1 all along its diagonal.
   */
  private boolean isFramed(int top, int left) {
    List<SampleRow> rows = sample.after(top).rows();
    boolean square = rows.size() >= 4 && isSquare(sample.after(top), left);
    boolean sure = square && (rows.size() >= WIDE || isSymmetric(rows, left));
    return square && (hasDiagonal(rows, left, 0) || (sure && hasDiagonal(rows, left, 1)));
  }

  private boolean looksLikeLabels() {
    if (sample.rows().size() == 1) {
      return false;
    }
    SampleRow first = sample.rows().get(0);
    SampleRow second = sample.rows().get(1);
    boolean repeated = !second.cell(0).isEmpty() && second.cell(0).equals(first.cell(1));
    // An empty corner may also be the diagonal of a matrix without labels.
    boolean corner =
        first.cell(0).isEmpty()
            && repeated
            && (!second.cell(1).isEmpty() || sample.profile().column(0).isDistinct());
    boolean shorter = first.width() + 1 == second.width() && first.cell(0).equals(second.cell(0));
    boolean numbered = first.width() > 2 && first.countsFromZero(0) && isSquare(sample.after(1), 0);
    boolean words = isLabel(first.cell(first.cell(1).equalsIgnoreCase("x") ? 2 : 1));
    return corner || shorter || words || (numbered && (sample.complete() || !countsRows()));
  }

  private boolean hasRowLabels() {
    SampleRow first = body.get(0);
    SampleRow top = sample.rows().get(0);
    if (header) {
      boolean same = top.cell(1).equals(first.cell(0)) && top.width() == body.size() + 1;
      return isLabel(first.cell(0))
          || top.cell(0).isEmpty()
          || top.width() + 1 == first.width()
          || same;
    }
    boolean numbered = body.size() > 3 && isSquare(sample, 1) && countsRows();
    return isLabel(first.cell(0)) || (numbered && (sample.complete() || !top.countsFromZero(0)));
  }

  private boolean countsRows() {
    List<SampleRow> rows = sample.rows();
    return IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).natural(0) == i);
  }

  private static boolean isLabel(String cell) {
    return Double.isNaN(value(cell));
  }

  private boolean labelsMatch() {
    List<String> top = sample.rows().get(0).cells().stream().map(Matrices::asColumnLabel).toList();
    List<String> side = body.stream().map(row -> row.cell(0)).limit(top.size() - 1L).toList();
    return !side.isEmpty()
        && Set.copyOf(side).size() == side.size()
        && side.stream().allMatch(label -> !label.isEmpty() && top.contains(asColumnLabel(label)));
  }

  private static boolean hasDiagonal(List<SampleRow> rows, int left, double wanted) {
    return IntStream.range(0, rows.size())
        .allMatch(i -> value(rows.get(i).cell(left + i)) == wanted);
  }

  private static boolean isSymmetric(List<SampleRow> rows, int left) {
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < i; j++) {
        // The two halves of a correlation matrix may differ by rounding, in single precision too.
        double cell = value(rows.get(i).cell(left + j));
        if (!(Math.abs(cell - value(rows.get(j).cell(left + i))) <= 1e-6 * Math.abs(cell))) {
          return false;
        }
      }
    }
    return true;
  }
}
