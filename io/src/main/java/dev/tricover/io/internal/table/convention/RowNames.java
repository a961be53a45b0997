package dev.tricover.io.internal.table.convention;

import dev.tricover.io.internal.table.dialect.Sample;
import dev.tricover.io.internal.table.dialect.SampleRow;
import dev.tricover.io.internal.table.profile.Column;
import dev.tricover.io.internal.table.profile.Profile;

/** R's {@code write.table} starts each row with its name, and gives that column no header. */
public final class RowNames {
  private RowNames() {}

  /** Judges rows of one field more than the header, which might as well be a weight at the end. */
  public static boolean arePresent(SampleRow header, Sample body) {
    if (header.width() + 1 != body.width()) {
      return false;
    }
    Profile rows = body.profile();
    Column first = rows.column(0);
    boolean beforeNames =
        first.isNumeric() && !rows.column(1).isNumeric() && !rows.column(2).isNumeric();
    boolean beforeIds =
        (first.kind() == Column.Kind.ROW_NUMBER || !first.isNumeric())
            && rows.pool(1, 2).fit() > 0.5
            && rows.column(2).distinct() > 10;
    return rows.isUniform()
        && ((first.isDistinct() && (header.quoted() || beforeNames))
            || (beforeIds && !(rows.share(0, 1) && rows.column(1).isDistinct())));
  }
}
