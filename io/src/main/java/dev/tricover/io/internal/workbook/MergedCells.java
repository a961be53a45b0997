package dev.tricover.io.internal.workbook;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * Repeats a merged cell's value in the rows that it spans. A sheet stores it only in the first, as
 * when pandas writes the result of {@code groupby}.
 */
final class MergedCells {
  /** A value that holds down to a row, counted from 0. */
  private record Span(String value, int lastRow) {}

  private final Deque<CellRangeAddress> waiting;
  private final Map<Integer, Span> byColumn = new HashMap<>();

  MergedCells(List<CellRangeAddress> ranges) {
    List<CellRangeAddress> sorted = new ArrayList<>(ranges);
    sorted.sort(Comparator.comparingInt(CellRangeAddress::getFirstRow));
    this.waiting = new ArrayDeque<>(sorted);
  }

  /** Fills in the cells of a row, counted from 0. Rows must come in order, and may be left out. */
  void fill(int row, List<String> cells) {
    byColumn.values().removeIf(span -> span.lastRow() < row);
    byColumn.forEach(
        (column, span) -> {
          while (cells.size() <= column) {
            cells.add("");
          }
          cells.set(column, span.value());
        });
    while (!waiting.isEmpty() && waiting.getFirst().getFirstRow() <= row) {
      CellRangeAddress range = waiting.removeFirst();
      int column = range.getFirstColumn();
      if (range.getFirstRow() == row && column < cells.size() && !cells.get(column).isEmpty()) {
        byColumn.put(column, new Span(cells.get(column), range.getLastRow()));
      }
    }
  }
}
