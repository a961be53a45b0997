package dev.tricover.io.internal.read;

import dev.tricover.internal.graph.Rows;
import dev.tricover.io.internal.edge.Cells;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.Numerals;

/** Checks of the formats that declare how many vertices and entries they hold. */
public final class DeclaredSizes {
  /** The warning for a file whose last row {@link #mayLackDigits}. */
  public static final String OPEN_END =
      "the last line has no line end, so if the file is cut short there, its last edge is wrong. If it is whole, end that line.";

  private DeclaredSizes() {}

  /** Returns a field that counts something. */
  public static long count(Fields row, int field, String what) throws BadRow {
    long value = field < row.count() ? row.wholeNumber(field) : Numerals.NONE;
    if (value < 0) {
      String found = field < row.count() ? Messages.quote(row.text(field)) : "nothing";
      throw new BadRow("expected the number of " + what + ", but found " + found + ".");
    }
    return value;
  }

  public static int vertexCount(Fields row, int field) throws BadRow {
    return vertexCount(count(row, field, "vertices"));
  }

  /** Returns a number of vertices, unless it is more than a graph can have. */
  public static int vertexCount(long count) throws BadRow {
    if (count > Rows.MAX_VERTICES) {
      throw new BadRow(count + " vertices are more than the limit of " + Rows.MAX_VERTICES + ".");
    }
    return (int) count;
  }

  /** Returns a field that is one of {@code count} vertices, numbered from 1. */
  public static int vertex(Fields row, int field, int count) throws BadRow {
    if (field >= row.count()) {
      throw new BadRow("a vertex is missing. The file is damaged or cut short.");
    }
    long vertex = row.wholeNumber(field);
    if (vertex == Numerals.NONE) {
      throw new BadRow(
          "expected the number of a vertex, but found " + Messages.quote(row.text(field)) + ".");
    } else if (vertex < 1) {
      throw new BadRow("found index " + vertex + ", but in this format indices start at 1.");
    } else if (vertex > count) {
      throw new BadRow("index " + vertex + " is beyond the " + count + " vertices declared.");
    }
    return (int) vertex;
  }

  /** Returns a field as the one cell of an edge; it is missing if the row ends before it. */
  public static Cells value(Fields row, int field) {
    return column -> field < row.count() ? row.text(field) : "";
  }

  /** Returns whether a field is a number other than 1, which a plain edge would have. */
  public static boolean isWeight(Fields row, int field) throws BadRow {
    return row.plainNumber(field) != 1
        && row.isNumber(field)
        && Numerals.value(row.text(field)) != 1;
  }

  /** Returns whether the file ends, without a line end, in an index that may have lost digits. */
  public static boolean mayLackDigits(Fields row, int field, int count) {
    return !row.isTerminated() && field == row.count() - 1 && row.plainNumber(field) <= count / 10;
  }

  /** Returns the cause for refusing a file whose size is not the declared one. */
  public static String mismatch(long declared, long found, String things) {
    return declared
        + " "
        + things
        + " are declared, but "
        + found
        + " were found, so the file is "
        + (found < declared ? "cut short or damaged." : "damaged.");
  }

  /** Refuses a number of vertices that is out of all proportion to the file's entries. */
  public static void checkProportion(String file, int vertices, long entries) throws Refusal {
    if (vertices > Limits.declaredVertices(entries)) {
      throw Messages.refusal(
          file,
          vertices
              + " vertices are declared for only "
              + Messages.count(entries, "entry", "entries")
              + ", over the limit of "
              + Limits.declaredVertices(entries)
              + ". Correct the header, or save the edges as a plain list.");
    }
  }

  /** Makes vertices of 1 to {@code vertices}, once the file has proved to hold its entries. */
  public static void declare(int vertices, long entries, Reading reading) throws Refusal {
    checkProportion(reading.part(), vertices, entries);
    reading.edges().declare(1, vertices);
  }
}
