package dev.tricover.io.internal.table.convention;

import dev.tricover.io.internal.source.FileNames;
import dev.tricover.io.internal.table.dialect.Sample;
import dev.tricover.io.internal.table.dialect.SampleRow;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.WholeNumbers;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The Graph Challenge ships incidence lists: rows of (vertex, edge, 1), two for each edge. */
public final class GraphChallenge {
  private GraphChallenge() {}

  /** Returns whether the file's name says that it is one, and its rows allow it. */
  public static boolean isNamed(String file, Sample sample) {
    return sample.width() == 3
        && FileNames.isIncidence(file)
        && Numerals.isNumber(sample.rows().get(0).cell(1));
  }

  /**
   * Returns whether the rows look like one. So does the adjacency matrix of a ring, but that is
   * symmetric.
   */
  public static boolean looksSo(String file, Sample sample) {
    List<SampleRow> rows = sample.rows();
    if (sample.width() != 3
        || rows.size() < 6
        || (sample.complete() && rows.size() % 2 != 0)
        || FileNames.plain(file).contains("_adj")) {
      return false;
    }
    Set<List<Long>> entries = new HashSet<>();
    for (int i = 0; i < rows.size(); i++) {
      SampleRow row = rows.get(i);
      if (row.natural(0) < 0
          || row.natural(1) != i / 2 + 1
          || Math.abs(WholeNumbers.value(row.cell(2))) != 1) {
        return false;
      }
      entries.add(List.of(row.natural(0), row.natural(1)));
    }
    return entries.stream()
        .anyMatch(
            entry ->
                entry.get(0).equals(entry.get(1))
                    || ((sample.complete() || entry.get(0) <= rows.size() / 2)
                        && !entries.contains(List.of(entry.get(1), entry.get(0)))));
  }
}
