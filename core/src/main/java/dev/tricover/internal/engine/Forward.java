package dev.tricover.internal.engine;

import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;

/** Counts the triangles of an {@link Oriented} graph, each at its vertex with the largest label. */
final class Forward {
  private final Oriented oriented;
  private final Cells cells;
  private final ScanBatch scans;
  private final HubCounter hubCounter;
  private final RowParts parts;
  private final long[] rows = new long[Stretches.MOST_VERTICES + 1];

  private Forward(Oriented oriented) {
    this.oriented = oriented;
    this.cells = oriented.cells;
    this.scans = new ScanBatch(oriented);
    this.hubCounter = new HubCounter(oriented.matrix);
    this.parts = new RowParts(oriented.matrix);
  }

  static long count(Oriented oriented, Team team) {
    if (!oriented.isWhole()) {
      throw new IllegalArgumentException("a row is too long to be oriented by id");
    }
    PerWorker<Forward> workers = new PerWorker<>(team, () -> new Forward(oriented));
    return oriented.stretches.sum(
        "Counting", (worker, from, to) -> workers.get(worker).countRange(from, to));
  }

  private long countRange(int from, int to) {
    long triangles = 0;
    for (int i = 0, count = findRows(from, to); i < count; i++) {
      triangles += countAt(rows[i]);
    }
    return triangles + scans.finish();
  }

  /** Gathers the rows of two entries or more; a shorter one is the top of no triangle. */
  private int findRows(int from, int to) {
    int count = 0;
    for (int v = from; v < to; v++) {
      long row = oriented.rowOfVertex(v);
      rows[count] = row;
      count += (1 - Cells.length(row)) >>> 31;
    }
    return count;
  }

  private long countAt(long row) {
    int[] page = cells.pageOfRow(row);
    int start = Cells.start(row);
    int end = Cells.end(row);
    if (oriented.matrix.hubs == 0) {
      scans.add(row, page, start, end);
      return 0;
    }
    parts.split(page, start, end);
    scans.add(row, parts.others, 0, parts.otherCount);
    return hubCounter.count(parts.hubs, 0, parts.hubCount);
  }
}
