package dev.tricover.internal.engine.ranked;

import dev.tricover.internal.graph.Prefetcher;

/**
 * Finds the triangles u &gt; v &gt; w in which v is no hub: marks the row of u, and scans the row
 * of each v in it for a marked w.
 *
 * <p>Those rows lie anywhere in memory. So the v of many u are queued, and each step runs over the
 * whole queue: locate their rows, prefetch them, and only then probe.
 */
abstract class ScanQueue {
  /** This many rows, once fetched, stay in a core's cache until they are probed. */
  static final int BATCH = 256;

  /** A row this many cells from the marked one was probably read a moment ago. */
  private static final int NEAR_CELLS = 1 << 15;

  /** Rows of labels below this are read so often that they stay in the cache. */
  private static final int HOT_LABELS = 1 << 10;

  private static final int NEARNESS_STEP = 4;

  final PaddedRows cells;
  private final Prefetcher prefetcher;

  /** Each queued v, and its row. */
  final int[] vLabels = new int[BATCH];

  final long[] vRows = new long[BATCH];
  int vCount;

  /** Each queued u, its row, and the index of its last v in {@link #vLabels}. */
  final int[] uLabels = new int[BATCH];

  final long[] uRows = new long[BATCH];
  final int[] lastVIndices = new int[BATCH];
  int uCount;

  ScanQueue(PaddedRows cells) {
    this.cells = cells;
    this.prefetcher = cells.newPrefetcher();
  }

  /** Queues u and its row, with each v from {@code labels[from]} to {@code labels[to - 1]}. */
  final void add(int u, long row, int[] labels, int from, int to) {
    while (from < to) {
      int taken = Math.min(to - from, BATCH - vCount);
      System.arraycopy(labels, from, vLabels, vCount, taken);
      from += taken;
      vCount += taken;
      uLabels[uCount] = u;
      uRows[uCount] = row;
      lastVIndices[uCount++] = vCount - 1;
      if (vCount == BATCH) {
        run();
      }
    }
  }

  /** Probes the rows of all queued v, which are in the cache. */
  abstract void probe();

  /** Processes the queue, after which the caller may overwrite the rows of the queued u. */
  void release() {
    run();
  }

  /** Processes and empties the queue. */
  final void run() {
    findRows();
    if (rowsAreFar()) {
      fetchRows();
    }
    probe();
    vCount = 0;
    uCount = 0;
  }

  private void findRows() {
    for (int i = 0; i < vCount; i++) {
      vRows[i] = cells.row(vLabels[i]);
    }
  }

  /**
   * Returns whether the row of v is far from the row of u for most of a few sampled v. Prefetching
   * is wasted on a small graph, or on one numbered with locality.
   */
  private boolean rowsAreFar() {
    int votes = 0;
    for (int i = 0; i < uCount; i += NEARNESS_STEP) {
      int last = lastVIndices[i];
      int distance = Math.abs(PaddedRows.firstCell(vRows[last]) - PaddedRows.firstCell(uRows[i]));
      votes += distance > NEAR_CELLS && vLabels[last] >= HOT_LABELS ? 1 : -1;
    }
    return votes > 0;
  }

  private void fetchRows() {
    for (int i = 0; i < vCount; i++) {
      long row = vRows[i];
      int start = PaddedRows.start(row);
      int last = start + Math.max(0, PaddedRows.SIZE * PaddedRows.cellCount(row) - 1);
      prefetcher.addLines(PaddedRows.pageNumber(PaddedRows.firstCell(row)), start, last);
    }
    prefetcher.fetch();
  }
}
