package dev.tricover.io.internal.layout;

import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.table.Sample;
import dev.tricover.io.internal.table.SampleRow;
import dev.tricover.io.internal.text.Numerals;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Recognises names that contain spaces, in rows where spaces also separate the names. */
final class SpacedNames {
  private SpacedNames() {}

  /**
   * Warns if rows begin with two words that stay together: they follow each other in other rows
   * too, and the second never begins a row, as a vertex of its own would.
   */
  static void warn(Sample spaced, Notes notes) {
    Set<String> heads = new HashSet<>();
    Set<List<String>> later = new HashSet<>();
    for (SampleRow row : spaced.rows()) {
      heads.add(row.cell(0));
      for (int i = 2; i + 1 < row.cells().size(); i++) {
        later.add(row.cells().subList(i, i + 2));
      }
    }
    List<SampleRow> split =
        spaced.rows().stream()
            .filter(
                row ->
                    row.width() > 1
                        && !row.quoted()
                        && !Numerals.isNumber(row.cell(0))
                        && !heads.contains(row.cell(1))
                        && later.contains(row.cells().subList(0, 2)))
            .toList();
    // In SIF the second word is the relation, which never stands later in a row.
    if (!split.isEmpty() && (spaced.complete() || split.size() > 2)) {
      SampleRow row = split.get(0);
      notes.warn(
          row.line(),
          Messages.quote(row.cell(0) + " " + row.cell(1))
              + " looks like one name, but was read as two. Put such names in quotes, or tabs between the names; if they are two, "
              + Option.SEPARATOR.is("space")
              + " says so.");
    }
  }
}
