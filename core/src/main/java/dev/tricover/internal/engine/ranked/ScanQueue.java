package dev.tricover.internal.engine.ranked;

import dev.tricover.internal.graph.Prefetcher;

/**
 * Finds the triangles whose middle vertex is no hub, by marking a row and scanning the rows that it
 * names.
 *
 * <p>Those rows lie anywhere in memory. So the middles of many rows are queued, and each step runs
 * over the whole queue: find their rows, fetch them, and only then probe.
 */
abstract class ScanQueue {
  /** The rows of this many middles, once fetched, stay in a core's cache until they are probed. */
  static final int BATCH = 256;

  /** A row this many cells from the marked one was probably read a moment ago. */
  private static final int NEAR_CELLS = 1 << 15;

  /** Rows of labels below this are read so often that they stay in the cache. */
  private static final int HOT_LABELS = 1 << 10;

  private static final int NEARNESS_STEP = 4;

  final PaddedRows cells;
  private final Prefetcher prefetcher;

  /** The queued middles, and their rows. */
  final int[] middles = new int[BATCH];

  final long[] middleRows = new long[BATCH];
  int middleCount;

  /** The labels whose rows are to be marked, those rows, and the last middle of each. */
  final int[] tops = new int[BATCH];

  final long[] markedRows = new long[BATCH];
  final int[] lastMiddles = new int[BATCH];
  int rowCount;

  ScanQueue(PaddedRows cells) {
    this.cells = cells;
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

  /** Probes the rows of all queued middles, which are in the cache. */
  abstract void probe();

  /** Works off the queue, after which the tops' rows may change. */
  void release() {
    run();
  }

  /** Works off the queue. */
  final void run() {
    findRows();
    if (rowsAreFar()) {
      fetchRows();
    }
    probe();
    middleCount = 0;
    rowCount = 0;
  }

  private void findRows() {
    for (int i = 0; i < middleCount; i++) {
      middleRows[i] = cells.row(middles[i]);
    }
  }

  /**
   * Returns whether most of a few sampled middles have their rows far from the marked one.
   * Prefetching is wasted on a small graph, or on one numbered with locality.
   */
  private boolean rowsAreFar() {
    int votes = 0;
    for (int i = 0; i < rowCount; i += NEARNESS_STEP) {
      int middle = lastMiddles[i];
      int distance =
          Math.abs(PaddedRows.firstCell(middleRows[middle]) - PaddedRows.firstCell(markedRows[i]));
      votes += distance > NEAR_CELLS && middles[middle] >= HOT_LABELS ? 1 : -1;
    }
    return votes > 0;
  }

  private void fetchRows() {
    for (int i = 0; i < middleCount; i++) {
      long row = middleRows[i];
      int start = PaddedRows.start(row);
      int last = start + Math.max(0, PaddedRows.SIZE * PaddedRows.cellCount(row) - 1);
      prefetcher.addLines(PaddedRows.pageNumber(PaddedRows.firstCell(row)), start, last);
    }
    prefetcher.fetch();
  }
}
