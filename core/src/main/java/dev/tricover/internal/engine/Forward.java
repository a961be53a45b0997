package dev.tricover.internal.engine;

import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import java.util.List;

/** Counts the triangles of an {@link Oriented} graph, each at its vertex with the largest label. */
final class Forward {
  private final Oriented oriented;
  private final Cells cells;
  private final ScanBatch scans;
  private final HubBatch hubs;
  private final RowParts parts;
  private final long[] rows = new long[Stretches.MOST_VERTICES + 1];

  private Forward(Oriented oriented, LineKernel kernel) {
    this.oriented = oriented;
    this.cells = oriented.cells;
    this.scans = new ScanBatch(oriented);
    this.hubs = new HubBatch(oriented.matrix, kernel);
    this.parts = new RowParts(oriented.matrix);
  }

  static long count(Oriented oriented, Team team) {
    LineKernel kernel = LineKernels.choose(oriented.edgeCount(), oriented.matrix.hubs);
    PerWorker<Forward> workers = new PerWorker<>(team, () -> new Forward(oriented, kernel));
    oriented.stretches.forEach("Counting", (worker, from, to) -> workers.get(worker).add(from, to));
    List<Forward> made = workers.made();
    return team.sum(made.size(), 1, (worker, i, unused) -> made.get(i).finish());
  }

  private void add(int from, int to) {
    for (int i = 0, count = findRows(from, to); i < count; i++) {
      add(rows[i]);
    }
  }

  private long finish() {
    return scans.finish() + hubs.finish();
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

  private void add(long row) {
    int[] page = cells.pageOfRow(row);
    if (oriented.matrix.hubs == 0) {
      scans.add(row, page, Cells.start(row), Cells.end(row));
    } else {
      parts.split(page, Cells.start(row), Cells.end(row));
      scans.add(row, parts.others, 0, parts.otherCount);
      hubs.add(parts.hubs, parts.hubCount);
    }
  }
}
