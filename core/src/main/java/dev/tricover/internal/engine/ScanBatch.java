package dev.tricover.internal.engine;

import java.util.Arrays;

/**
 * Counts the triangles whose middle vertex is no hub, by marking a row and scanning the rows that
 * it names.
 *
 * <p>Those rows lie anywhere in memory. So the middles of many rows are queued, and each step runs
 * over the whole queue: find their rows, list the cells, fetch them, and only then probe.
 */
final class ScanBatch {
  /** The rows of this many middles, once fetched, stay in a core's cache until they are probed. */
  private static final int BATCH = 256;

  /** Cells listed without a branch; most rows have no more. */
  private static final int BURST = 4;

  /** A row this many cells from the marked one was probably read a moment ago. */
  private static final int NEAR_CELLS = 1 << 15;

  /** Rows of labels below this are read so often that they stay in the cache. */
  private static final int HOT_LABELS = 1 << 10;

  private static final int NEARNESS_STEP = 4;

  private final Cells cells;
  private final Marks marks;
  private final Prefetcher prefetcher;

  private final int[] middles = new int[BATCH];
  private final long[] middleRows = new long[BATCH];
  private int middleCount;

  /** The rows to mark, and the last middle of each. */
  private final long[] markedRows = new long[BATCH];

  private final int[] lastMiddles = new int[BATCH];
  private int rowCount;

  /** The cells to probe, and where those of each middle end. */
  private int[] list = new int[BURST * BATCH];

  private final int[] listEnds = new int[BATCH];

  private long marked;
  private long triangles;

  ScanBatch(Oriented oriented) {
    this.cells = oriented.cells;
    this.marks = Marks.forLabelsBelow(oriented.labelLimit);
    this.prefetcher = cells.newPrefetcher();
  }

  /** Queues the scans of the rows of {@code labels[from]} to {@code labels[to - 1]}. */
  void add(long row, int[] labels, int from, int to) {
    while (from < to) {
      int taken = Math.min(to - from, BATCH - middleCount);
      System.arraycopy(labels, from, middles, middleCount, taken);
      from += taken;
      middleCount += taken;
      markedRows[rowCount] = row;
      lastMiddles[rowCount++] = middleCount - 1;
      if (middleCount == BATCH) {
        run();
      }
    }
  }

  /** Runs what is queued, and returns all the triangles found. */
  long finish() {
    run();
    return triangles;
  }

  private void run() {
    findRows();
    listCells();
    if (rowsAreFar()) {
      fetchRows();
    }
    for (int i = 0, from = 0; i < rowCount; i++) {
      int to = listEnds[lastMiddles[i]];
      mark(markedRows[i]);
      triangles += marks.probe(cells, list, from, to);
      from = to;
    }
    middleCount = 0;
    rowCount = 0;
  }

  private void findRows() {
    for (int i = 0; i < middleCount; i++) {
      middleRows[i] = cells.row(middles[i]);
    }
  }

  private void listCells() {
    for (int i = 0, at = 0; i < middleCount; i++) {
      at = listCells(middleRows[i], at);
      listEnds[i] = at;
    }
  }

  private int listCells(long row, int at) {
    int cell = Cells.firstCell(row);
    int count = Cells.cellCount(row);
    if (at + count + BURST > list.length) {
      list = Arrays.copyOf(list, 2 * (at + count + BURST));
    }
    int[] out = list;
    int i = 0;
    do {
      out[at + i + 3] = cell + i + 3;
      out[at + i] = cell + i;
      out[at + i + 1] = cell + i + 1;
      out[at + i + 2] = cell + i + 2;
    } while ((i += BURST) < count);
    return at + count;
  }

  /** Judges from a few; fetching is wasted on a small graph, or on one numbered with locality. */
  private boolean rowsAreFar() {
    int votes = 0;
    for (int i = 0; i < rowCount; i += NEARNESS_STEP) {
      int middle = lastMiddles[i];
      int distance = Math.abs(Cells.firstCell(middleRows[middle]) - Cells.firstCell(markedRows[i]));
      votes += distance > NEAR_CELLS && middles[middle] >= HOT_LABELS ? 1 : -1;
    }
    return votes > 0;
  }

  private void fetchRows() {
    for (int i = 0; i < middleCount; i++) {
      long row = middleRows[i];
      int start = Cells.start(row);
      int last = start + Math.max(0, Cells.SIZE * Cells.cellCount(row) - 1);
      prefetcher.addLines(Cells.pageNumber(Cells.firstCell(row)), start, last);
    }
    prefetcher.fetch();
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
