package dev.tricover.cli.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits a table's columns to a width. Names are cut first, as long as they stay readable. If that is
 * not enough, the columns are spread over several <i>panels</i>, one below the other, and each
 * repeats the columns that tell the rows apart.
 */
final class Panels {
  static final String GAP = "  ";

  /** What a column holds. */
  enum Holds {
    NAMES,
    TEXT,
    NUMBERS
  }

  /** A column's place in a line. */
  record Slot(int column, int width, boolean flushRight) {}

  record Panel(List<Slot> slots) {}

  /** A name is not cut below this to save a panel. */
  private static final int READABLE = 14;

  /** Nor below this for any reason; the lines then wrap. */
  private static final int SHORTEST = 6;

  private final int limit;
  private final int[] widest;
  private final Holds[] holds;

  Panels(List<String> header, int limit) {
    this.limit = limit;
    this.widest = header.stream().mapToInt(TextWidth::of).toArray();
    this.holds = new Holds[widest.length];
    Arrays.fill(holds, Holds.TEXT);
  }

  void makeRoom(int column, String cell, Holds kind) {
    widest[column] = Math.max(widest[column], TextWidth.of(cell));
    holds[column] = kind;
  }

  List<Panel> panels() {
    int leadingNames = (int) Arrays.stream(holds).takeWhile(kind -> kind == Holds.NAMES).count();
    List<Integer> keys = IntStream.range(0, Math.max(1, leadingNames)).boxed().toList();
    List<Panel> panels = new ArrayList<>();
    List<Integer> columns = new ArrayList<>(keys);
    for (int column = keys.size(); column < widest.length; column++) {
      if (columns.size() > keys.size()
          && width(columns, READABLE) + GAP.length() + width(column, READABLE) > limit) {
        panels.add(fitted(columns));
        columns = new ArrayList<>(keys);
      }
      columns.add(column);
    }
    panels.add(fitted(columns));
    return panels;
  }

  /** Gives the names all the room that the other columns leave. */
  private Panel fitted(List<Integer> columns) {
    int most = Math.max(SHORTEST, Math.min(limit, Arrays.stream(widest).max().orElse(0)));
    while (most > SHORTEST && width(columns, most) > limit) {
      most--;
    }
    List<Slot> slots = new ArrayList<>();
    for (int column : columns) {
      slots.add(new Slot(column, width(column, most), holds[column] == Holds.NUMBERS));
    }
    return new Panel(slots);
  }

  private int width(List<Integer> columns, int longestName) {
    return columns.stream().mapToInt(column -> width(column, longestName)).sum()
        + GAP.length() * (columns.size() - 1);
  }

  private int width(int column, int longestName) {
    return holds[column] == Holds.NAMES ? Math.min(longestName, widest[column]) : widest[column];
  }
}
