package dev.tricover.io.internal.table;

import dev.tricover.io.internal.text.Numerals;
import java.util.ArrayList;
import java.util.List;

/** pandas writes row numbers in a column without a name, and names other such columns 0, 1, 2. */
final class Pandas {
  private Pandas() {}

  /** In spaced text, pandas and R only indent the header above row numbers. Adds an empty cell. */
  static Sample withIndexCell(Sample sample) {
    List<SampleRow> rows = new ArrayList<>(sample.rows());
    if (!sample.dialect().isSpaced() || rows.size() < 3 || !rows.get(0).indented()) {
      return sample;
    }
    SampleRow top = rows.remove(0);
    Profile body = sample.after(1).profile();
    boolean indexed =
        (!top.hasNumber() || top.countsFromZero(0))
            && body.column(0).isDistinct()
            && (body.column(0).isSorted() || (top.width() > 1 && body.isUniform()))
            && rows.stream().allMatch(row -> row.width() > top.width() && row.natural(0) >= 0);
    rows.add(0, top.withFirst("", 0));
    return indexed ? sample.withRows(rows) : sample;
  }

  /** Returns whether a row is surely the header that pandas puts above these rows. */
  static boolean isHeader(SampleRow row, Sample below) {
    int indexes = 0;
    while (indexes < row.width()
        && row.natural(indexes) < 0
        && Vocabulary.isIndex(Vocabulary.key(row.cell(indexes)))) {
      indexes++;
    }
    if (indexes == 0) {
      return row.countsFromZero(0) && isUnlikeData(row, below);
    }
    ColumnSample index = below.profile().column(0);
    if (row.width() == 2 && row.cell(0).isEmpty() && index.isNumeric()) {
      boolean counted = index.least() == 0 && index.most() == index.filled() - 1;
      boolean end = Vocabulary.DIRECTIONS.contains(Vocabulary.key(row.cell(1)));
      return (counted && index.most() > 0 && index.isDistinct()) || end;
    }
    return row.countsFromZero(indexes)
        && (index.isNumeric() || (indexes == 1 && index.filled() > 0));
  }

  /** Returns whether a first row "0 1" may be pandas' header. It is also a common first edge. */
  static boolean mayBeHeader(Sample body) {
    if (body.rows().size() < 2 || !body.rows().get(0).countsFromZero(0)) {
      return false;
    }
    for (SampleRow row : body.after(1).rows()) {
      if (row.natural(0) >= 0 && row.natural(1) >= 0 && row.natural(0) + row.natural(1) == 1) {
        // The edge 0-1 occurs again, so the first row makes no difference.
        return false;
      }
    }
    SampleRow next = body.rows().get(1);
    boolean goesOn =
        List.of("0", "1").contains(next.cell(0)) || List.of("0", "1").contains(next.cell(1));
    boolean sign = next.width() > 2 || !goesOn || (!body.dialect().isSpaced() && !isInOrder(body));
    return sign || body.dialect().separator().equals(",");
  }

  /** Returns whether rows that start with 0, 1 go on in order, with vertex 0 among them. */
  static boolean isInOrder(Sample body) {
    Profile rest = body.after(1).profile();
    boolean zero = rest.column(0).holds("0") || rest.column(1).holds("0");
    boolean sorted = rest.rows().size() < 3 || rest.column(0).isSorted();
    return body.width() == 2 && zero && sorted && body.profile().column(0).least() == 0;
  }

  /** Returns whether 0, 1, ... stand above two columns of text, or of numbers such as 7.0. */
  private static boolean isUnlikeData(SampleRow row, Sample below) {
    int unlike = 0;
    for (int column = 0; column < row.cells().size(); column++) {
      int others = 0;
      boolean plain = false;
      for (SampleRow other : below.rows()) {
        boolean differs = !other.cells().equals(row.cells()) && !other.cell(column).isEmpty();
        others += differs ? 1 : 0;
        plain |= differs && Numerals.plain(other.cell(column)) != Numerals.NONE;
      }
      unlike += others > 0 && !plain ? 1 : 0;
    }
    return unlike >= 2;
  }
}
