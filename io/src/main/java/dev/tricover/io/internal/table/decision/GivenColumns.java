package dev.tricover.io.internal.table.decision;

import dev.tricover.io.internal.edge.ColumnNames;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.text.Numerals;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the endpoint columns that the user gave. */
final class GivenColumns {
  private GivenColumns() {}

  /**
   * Returns the source and the target from 0, or -1 for one that is not given. Where columns are
   * named by numbers, both are taken as positions or both as names, and never one of each.
   */
  static int[] find(String file, List<String> names, ReadOptions options, Notes notes)
      throws Refusal {
    List<@Nullable String> wanted = Arrays.asList(options.source(), options.target());
    boolean byName = false;
    for (String word : wanted) {
      byName |=
          word != null
              && Numerals.isNumber(word)
              && ColumnNames.byNumber(names, word) < 0
              && ColumnNames.byName(names, word) >= 0;
    }
    int[] columns = {-1, -1};
    boolean bothWays = !byName && options.namesColumns();
    for (int end = 0; end < 2; end++) {
      String word = wanted.get(end);
      if (word != null) {
        columns[end] = byName ? ColumnNames.byName(names, word) : ColumnNames.find(names, word);
        bothWays &=
            ColumnNames.byName(names, word) >= 0 && ColumnNames.byName(names, word) != columns[end];
        if (columns[end] < 0) {
          throw Messages.refusal(
              file,
              (end == 0 ? Option.SOURCE : Option.TARGET).is(word)
                  + " names no column. "
                  + ColumnNames.describe(names));
        }
      }
    }
    if (columns[0] >= 0 && columns[0] == columns[1]) {
      throw Messages.refusal(
          file, Option.SOURCE + " and " + Option.TARGET + " name the same column.");
    } else if (bothWays) {
      notes.note(
          "Took "
              + Option.SOURCE
              + " and "
              + Option.TARGET
              + " as positions from 1, though the header has those numbers as names too.");
    }
    return columns;
  }
}
