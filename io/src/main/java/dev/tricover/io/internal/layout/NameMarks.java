package dev.tricover.io.internal.layout;

import dev.tricover.io.internal.table.Sample;
import dev.tricover.io.internal.table.SampleRow;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The punctuation that separates names within one field of a row of neighbours. */
enum NameMarks {
  /** Any punctuation, where all names are numbers. */
  PUNCTUATION,
  /** Among words, a colon and a blank after the vertex, as in {@code Ann: Bo}, or an arrow. */
  LOOSE,
  /** Also a colon without the blank, as in {@code Ann:Bo,Cy}. */
  TIGHT;

  private static final String MARKS = ",;:|[]{}";
  private static final String ARROW = " ->";

  /** Returns whether rows, split at blanks, hold only numbers and marks between them. */
  static boolean areNumbers(Sample words) {
    for (SampleRow row : words.rows()) {
      String text = String.join(" ", row.cells()).replace("->", "");
      // A colon within each of two numbers, as in "1:5 2:7", is part of their names.
      if (text.matches("(?s)[0-9]+:[0-9]+[ ,;]+[0-9]+:[0-9].*")
          || !text.chars().allMatch(NameMarks::isNumeric)) {
        return false;
      }
    }
    return true;
  }

  /** Chooses for words: a tight colon counts if what stands before it is also a neighbour. */
  static NameMarks ofWords(Sample rows) {
    Set<String> vertices = new HashSet<>();
    Set<String> neighbors = new HashSet<>();
    for (SampleRow row : rows.rows()) {
      List<String> first = List.of(row.cell(0).split(":", -1));
      if (first.size() != 2) {
        return LOOSE;
      }
      vertices.add(first.get(0));
      neighbors.add(first.get(1));
      neighbors.addAll(row.cells().subList(1, row.cells().size()));
    }
    return Collections.disjoint(vertices, neighbors)
            || neighbors.stream().anyMatch(name -> name.contains(":"))
        ? LOOSE
        : TIGHT;
  }

  /** Returns the length of the mark at an offset in the field of this index, or 0. */
  int lengthAt(String field, int at, int index) {
    if (this == PUNCTUATION) {
      return MARKS.indexOf(field.charAt(at)) >= 0 ? 1 : 0;
    } else if (field.charAt(at) == ':' && (index == 0 || field.length() == 1)) {
      return this == TIGHT || endsWord(field, at + 1) ? 1 : 0;
    }
    boolean arrow = index == 0 && field.startsWith(ARROW, at);
    return arrow && endsWord(field, at + ARROW.length()) ? ARROW.length() : 0;
  }

  private static boolean endsWord(String field, int at) {
    return at == field.length() || field.charAt(at) == ' ';
  }

  private static boolean isNumeric(int c) {
    return c <= ' ' || Character.isDigit(c) || c == '-' || MARKS.indexOf(c) >= 0;
  }
}
