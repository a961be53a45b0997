package dev.tricover.io.internal.table;

import dev.tricover.io.internal.option.ReadOptions;

/**
 * Whether rows that begin with {@code #} or {@code %} hold names, and are no comments. They do if
 * such a name also stands later in a row, where no comment can begin.
 *
 * @param tags whether names such as {@code #java} occur
 * @param marks whether a mark alone is a name
 */
public record MarkedNames(boolean tags, boolean marks) {
  /** Looks at the columns from the second up to {@code width}, unless the user named the marks. */
  public static MarkedNames of(Sample sample, int width, ReadOptions options) {
    if (options.comments() != null || sample.mostly(SampleRow::startsWithTwoNumbers)) {
      return new MarkedNames(false, false);
    }
    int tagged = 0;
    boolean tags = false;
    boolean marks = false;
    for (SampleRow comment : sample.comments()) {
      // A colour such as #1f77b4 is no comment either.
      tags |= comment.isTag(0) && (comment.isTag(1) || comment.cell(0).matches("#\\p{XDigit}{6}"));
      tagged += comment.isTag(0) && comment.width() > 1 ? 1 : 0;
    }
    for (SampleRow row : sample.rows()) {
      for (int column = 1; column < Math.min(width, row.cells().size()); column++) {
        tags |= row.isTag(column);
        marks |= row.isMark(column);
      }
    }
    // They are names too if, apart from a header, the table has no other rows.
    boolean all = tagged > 1 && sample.rows().size() <= 1 && !sample.dialect().isSpaced();
    return new MarkedNames(tags || all, marks);
  }

  /** Returns the sample with such rows among the others. */
  public Sample applyTo(Sample sample) {
    return tags || marks ? sample.withComments(row -> isRow(row, sample)) : sample;
  }

  private boolean isRow(SampleRow row, Sample sample) {
    if (!marks || !row.isMark(0) || row.width() != sample.width()) {
      return tags && row.isTag(0) && row.width() > 1;
    }
    return row.start() > sample.rows().get(0).start() || sample.recurs(row, 1, 0);
  }
}
