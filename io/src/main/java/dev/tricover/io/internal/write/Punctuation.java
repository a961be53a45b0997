package dev.tricover.io.internal.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * All the text of a table that is not in its cells.
 *
 * @param aroundCells what comes before each cell of a row, and then what follows the last
 * @param missing what stands for an empty cell
 */
public record Punctuation(
    String header, List<String> aroundCells, String betweenRows, String footer, String missing) {
  /** Returns the punctuation of CSV or TSV. */
  public static Punctuation separated(List<String> columns, String separator) {
    List<String> around = new ArrayList<>(List.of(""));
    around.addAll(Collections.nCopies(columns.size() - 1, separator));
    around.add("\n");
    return new Punctuation(String.join(separator, columns) + "\n", around, "", "", "");
  }
}
