package dev.tricover.io.internal.table.dialect;

import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.table.profile.Profile;
import dev.tricover.io.internal.text.Numerals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Judges the separators of several characters: arrows and {@code ::}. They also stand within names,
 * as in {@code std::map}, and for missing values, so they need more evidence than a comma does.
 */
final class LongSeparators {
  static final List<String> ALL = List.of("::", "<->", "-->", "->", "=>", "--");

  private LongSeparators() {}

  /** Returns whether rows may be {@code split} so, given the same rows split at {@code blanks}. */
  static boolean mayPart(Sample split, Sample blanks, ReadOptions options) {
    String separator = split.dialect().separator();
    Profile columns = split.profile();
    boolean edges =
        split.mostly(SampleRow::startsWithTwoNumbers)
            || Dialects.namesEndpoints(split)
            || (columns.isUniform() && columns.share(0, 1));
    boolean between =
        split.mostly(row -> row.width() == 2)
            && blanks.mostly(
                row -> row.width() % 2 == 1 && row.cell(row.width() / 2).contains(separator));
    boolean evener = columns.isUniform() && !blanks.profile().isUniform();
    return blanks.mostly(row -> row.width() == 1)
        || ((edges || between || evener)
            && has(split, options.source())
            && has(split, options.target()));
  }

  /** Returns whether the rows have a column that the user named, who may count an arrow as one. */
  private static boolean has(Sample split, @Nullable String column) {
    if (column == null) {
      return true;
    }
    long number = Numerals.plain(column);
    return number == Numerals.NONE
        ? split.rows().stream()
            .anyMatch(row -> row.cells().stream().anyMatch(column::equalsIgnoreCase))
        : split.mostly(row -> row.width() >= number);
  }
}
