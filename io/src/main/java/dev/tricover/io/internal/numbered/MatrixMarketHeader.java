package dev.tricover.io.internal.numbered;

import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.read.DeclaredSizes;
import dev.tricover.io.internal.source.FileNames;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.table.Sample;
import dev.tricover.io.internal.table.SampleRow;
import dev.tricover.io.internal.text.Dialect;
import dev.tricover.io.internal.text.Fields;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/**
 * The banner and the size line of a Matrix Market file.
 *
 * @param values the numbers that each entry has after its indices; -1 where no banner says
 * @param entries how many entries follow
 * @param dataOffset where they start in the head of the input
 */
record MatrixMarketHeader(
    boolean array,
    int values,
    String symmetry,
    int size,
    long entries,
    int dataOffset,
    long dataLine) {

  private static final List<String> SYMMETRIES =
      List.of("general", "symmetric", "skew-symmetric", "hermitian");

  static MatrixMarketHeader of(Input text) throws IOException {
    Sample top = Sample.take(text, Dialect.SPACED, 1);
    if (top.rows().isEmpty()) {
      throw Messages.refusal(
          text.name(), "the Matrix Market size line is missing, so the file is cut short.");
    }
    List<String> banner = banner(top);
    SampleRow sizeLine = top.rows().get(0);
    Fields row = new Fields(Dialect.SPACED);
    try {
      row.split(text.head(), sizeLine.start(), top.end());
      return parse(banner, row, top, FileNames.isIncidence(text.name()));
    } catch (BadRow e) {
      throw e.in(text.name(), sizeLine.line());
    }
  }

  boolean isGeneral() {
    return symmetry.equals("general");
  }

  boolean isSkew() {
    return symmetry.equals("skew-symmetric");
  }

  private static List<String> banner(Sample top) {
    for (SampleRow comment : top.comments()) {
      String line =
          String.join(" ", comment.cells()).toLowerCase(Locale.ROOT).replace("%", "").strip();
      if (line.startsWith("matrixmarket ") || line.equals("matrixmarket")) {
        return List.of(line.split(" ", -1));
      }
    }
    return List.of();
  }

  private static MatrixMarketHeader parse(
      List<String> banner, Fields row, Sample top, boolean incidence) throws BadRow {
    boolean array = banner.contains("array");
    if (banner.contains("vector")
        || (!banner.isEmpty() && !array && !banner.contains("coordinate"))) {
      throw new BadRow("the Matrix Market banner names neither a coordinate nor an array matrix.");
    }
    int expected = array ? 2 : 3;
    // The Network Repository writes "vertices entries" and no banner.
    boolean brief = banner.isEmpty() && row.count() == 2;
    if (row.count() != expected && !brief) {
      throw new BadRow(
          "expected the size line, with "
              + expected
              + " numbers, but the row has "
              + row.count()
              + ". If the size line was removed, give "
              + Advice.EDGELIST
              + ".");
    }
    int size = DeclaredSizes.vertexCount(row, 0);
    long columns = brief ? size : DeclaredSizes.count(row, 1, "columns");
    if (columns != size) {
      throw new BadRow(
          "the matrix is "
              + size
              + " by "
              + columns
              + ", and an adjacency matrix is square. "
              + (incidence
                  ? "Its name marks an incidence matrix; give the _adj file."
                  : "This one may be an incidence or a two-mode matrix."));
    } else if (incidence) {
      throw new BadRow(
          "the file's name marks an incidence matrix. Give the _adj file, or rename this one.");
    }
    String symmetry = "general";
    for (String word : SYMMETRIES) {
      symmetry = banner.contains(word) ? word : symmetry;
    }
    int values =
        banner.isEmpty() ? -1 : banner.contains("pattern") ? 0 : banner.contains("complex") ? 2 : 1;
    if (array && values == 0) {
      throw new BadRow("a Matrix Market array cannot be a pattern.");
    }
    long entries =
        array ? arrayEntries(size, symmetry) : DeclaredSizes.count(row, row.count() - 1, "entries");
    return new MatrixMarketHeader(array, values, symmetry, size, entries, top.end(), top.endLine());
  }

  private static long arrayEntries(long size, String symmetry) {
    return switch (symmetry) {
      case "general" -> size * size;
      case "skew-symmetric" -> size * (size - 1) / 2;
      default -> size * (size + 1) / 2;
    };
  }
}
