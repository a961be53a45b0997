package dev.tricover.internal.engine;

import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;

/**
 * Counts on {@link PackedRows}: marks a row's words, and counts the bits that the rows it names
 * share with them. Most of those rows are one cell.
 */
final class PackedCount {
  private final Cells cells;
  private final int[] marks;

  private PackedCount(PackedRows packed) {
    this.cells = packed.cells;
    this.marks = Marks.Bits.wordsFor(packed.vertexCount);
  }

  static long count(PackedRows packed, Team team) {
    PerWorker<PackedCount> workers = new PerWorker<>(team, () -> new PackedCount(packed));
    return packed.stretches.sum(
        "Counting", (worker, from, to) -> workers.get(worker).countRange(from, to));
  }

  private long countRange(int from, int to) {
    long triangles = 0;
    for (int u = from; u < to; u++) {
      long row = cells.row(u);
      if (Cells.length(row) > 0) {
        triangles += countAt(cells.pageOfRow(row), Cells.start(row), Cells.end(row));
      }
    }
    return triangles;
  }

  private long countAt(int[] page, int from, int to) {
    for (int i = from; i < to; i += 2) {
      marks[page[i]] = page[i + 1];
    }
    long triangles = 0;
    for (int i = from; i < to; i += 2) {
      triangles += countAtMiddles(page[i] << 5, page[i + 1]);
    }
    for (int i = from; i < to; i += 2) {
      marks[page[i]] = 0;
    }
    return triangles;
  }

  private int countAtMiddles(int first, int bits) {
    int hits = 0;
    do {
      long row = cells.row(first + Integer.numberOfTrailingZeros(bits));
      int[] page = cells.pageOfRow(row);
      for (int at = Cells.start(row), end = Cells.end(row); at < end; at += Cells.SIZE) {
        hits += probeCell(marks, page, at);
      }
    } while ((bits &= bits - 1) != 0);
    return hits;
  }

  private static int probeCell(int[] marks, int[] page, int at) {
    int mask = marks.length - 1;
    return Integer.bitCount(page[at + 7] & marks[page[at + 6] & mask])
        + Integer.bitCount(marks[page[at] & mask] & page[at + 1])
        + Integer.bitCount(marks[page[at + 2] & mask] & page[at + 3])
        + Integer.bitCount(marks[page[at + 4] & mask] & page[at + 5]);
  }
}
