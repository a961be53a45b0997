package dev.tricover.internal.engine;

import java.util.Arrays;

/**
 * Counts the triangles whose middle vertex is no hub, by marking a row and scanning the rows that
 * it names.
 *
 * <p>Those rows lie anywhere in memory. So the cells to scan are first listed for many rows, then
 * touched in one tight loop, in which the cache misses overlap, and only then probed.
 */
final class ScanBatch {
  /** These cells, once touched, stay in the first two cache levels until they are probed. */
  private static final int BATCH_CELLS = Integer.getInteger("t.batch", 1024);

  /** Cells listed without a branch; most rows have no more. */
  private static final int BURST = 4;

  private final Cells cells;
  private final Marks marks;
  private int[] list = new int[2 * BATCH_CELLS];
  private int listed;

  /** The rows to mark, and where the cells of each end in the list. */
  private final long[] markedRows = new long[BATCH_CELLS + 1];

  private final int[] listEnds = new int[BATCH_CELLS + 1];
  private int rowCount;
  private long marked;
  private long triangles;

  /** Only written, so that the touching loads are not optimised away. */
  int touched;

  ScanBatch(Oriented oriented) {
    this.cells = oriented.cells;
    this.marks = Marks.forLabelsBelow(oriented.labelLimit);
  }

  /** Queues the scans of the rows of {@code middles[from]} to {@code middles[to - 1]}. */
  void add(long row, int[] middles, int from, int to) {
    while (from < to) {
      from = listCells(middles, from, to);
      markedRows[rowCount] = row;
      listEnds[rowCount++] = listed;
      if (listed >= BATCH_CELLS || rowCount == BATCH_CELLS) {
        run();
      }
    }
  }

  /** Runs what is queued, and returns the triangles found since the last call. */
  long finish() {
    run();
    long found = triangles;
    triangles = 0;
    return found;
  }

  /** Lists cells until the batch is full; returns the first middle that is still to do. */
  private int listCells(int[] middles, int from, int to) {
    int[] out = list;
    int at = listed;
    int i = from;
    do {
      long row = cells.row(middles[i++]);
      int cell = Cells.firstCell(row);
      int count = Cells.cellCount(row);
      out[at + 3] = cell + 3;
      out[at] = cell;
      out[at + 1] = cell + 1;
      out[at + 2] = cell + 2;
      if (count > BURST) {
        out = listRest(at, cell, count);
      }
      at += count;
    } while (i < to && at < BATCH_CELLS);
    listed = at;
    return i;
  }

  private int[] listRest(int at, int cell, int count) {
    if (at + count + BURST > list.length) {
      list = Arrays.copyOf(list, BATCH_CELLS + count + BURST);
    }
    int[] out = list;
    for (int i = BURST; i < count; i += BURST) {
      out[at + i + 3] = cell + i + 3;
      out[at + i] = cell + i;
      out[at + i + 1] = cell + i + 1;
      out[at + i + 2] = cell + i + 2;
    }
    return out;
  }

  private void run() {
    touched += touch(cells, list, listed);
    for (int i = 0, from = 0; i < rowCount; from = listEnds[i++]) {
      mark(markedRows[i]);
      triangles += marks.probe(cells, list, from, listEnds[i]);
    }
    listed = 0;
    rowCount = 0;
  }

  private static int touch(Cells cells, int[] list, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += cells.page(list[i])[Cells.offset(list[i])];
    }
    return sum;
  }

  /** Marks this row in place of the last. A long row spans many batches, and is marked once. */
  private void mark(long row) {
    if (row != marked) {
      marks.clear(cells, marked);
      marks.mark(cells, row);
      marked = row;
    }
  }
}
