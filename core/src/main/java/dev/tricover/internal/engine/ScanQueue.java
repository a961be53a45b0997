package dev.tricover.internal.engine;

import java.util.Arrays;

/**
 * Finds the triangles whose middle vertex is no hub, by marking a row and scanning the rows that it
 * names.
 *
 * <p>Those rows lie anywhere in memory. So the middles of many rows are queued, and each step runs
 * over the whole queue: find their rows, list the cells, fetch them, and only then probe.
 */
abstract class ScanQueue {
  /** The rows of this many middles, once fetched, stay in a core's cache until they are probed. */
  private static final int BATCH = 256;

  /** Cells listed without a branch; most rows have no more. */
  private static final int BURST = 4;

  /** A row this many cells from the marked one was probably read a moment ago. */
  private static final int NEAR_CELLS = 1 << 15;

  /** Rows of labels below this are read so often that they stay in the cache. */
  private static final int HOT_LABELS = 1 << 10;

  private static final int NEARNESS_STEP = 4;

  final Cells cells;
  final Marks marks;
  private final Prefetcher prefetcher;

  final int[] middles = new int[BATCH];
  private final long[] middleRows = new long[BATCH];
  private int middleCount;

  /** The labels whose rows are marked, those rows, and the last middle of each. */
  private final int[] tops = new int[BATCH];

  private final long[] markedRows = new long[BATCH];

  private final int[] lastMiddles = new int[BATCH];
  private int rowCount;

  /** The cells to probe, and where those of each middle end. */
  int[] list = new int[BURST * BATCH];

  final int[] listEnds = new int[BATCH];

  private long marked;

  ScanQueue(Oriented oriented) {
    this.cells = oriented.cells;
    this.marks = Marks.forLabelsBelow(oriented.labelLimit);
    this.prefetcher = cells.newPrefetcher();
  }

  /** Queues the scans of the rows of {@code labels[from]} to {@code labels[to - 1]}. */
  final void add(int top, long row, int[] labels, int from, int to) {
    while (from < to) {
      int taken = Math.min(to - from, BATCH - middleCount);
      System.arraycopy(labels, from, middles, middleCount, taken);
      from += taken;
      middleCount += taken;
      tops[rowCount] = top;
      markedRows[rowCount] = row;
      lastMiddles[rowCount++] = middleCount - 1;
      if (middleCount == BATCH) {
        run();
      }
    }
  }

  /**
   * Takes the marks in the rows of the middles {@code first} to {@code last}, while the row of
   * {@code top} is marked.
   */
  abstract void probe(int top, int first, int last);

  /** Returns where the cells of a middle begin in the list. */
  final int listStart(int middle) {
    return middle == 0 ? 0 : listEnds[middle - 1];
  }

  /** Works off the queue. */
  final void run() {
    findRows();
    listCells();
    if (rowsAreFar()) {
      fetchRows();
    }
    for (int i = 0, first = 0; i < rowCount; first = lastMiddles[i++] + 1) {
      mark(markedRows[i]);
      probe(tops[i], first, lastMiddles[i]);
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
