package dev.tricover.internal.engine.ranked;

import dev.tricover.internal.engine.hubs.HubCount;
import dev.tricover.internal.engine.hubs.HubCredits;
import dev.tricover.internal.engine.hubs.HubMatrix;
import dev.tricover.internal.engine.hubs.HubQueue;
import dev.tricover.internal.engine.hubs.LineKernel;
import dev.tricover.internal.engine.hubs.LineKernels;
import dev.tricover.internal.graph.VertexRanges;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.SharedCounters;
import dev.tricover.internal.parallel.Team;
import java.util.List;
import java.util.function.Supplier;

/**
 * Finds each triangle u &gt; v &gt; w of a {@link PaddedOrientation} from the row of u. Each v of
 * that row goes to a {@link HubQueue} if it is a hub, and else to a {@link ScanQueue}.
 */
public final class RankedSearch<S extends ScanQueue, H extends HubQueue> {
  private final PaddedOrientation oriented;
  private final S scans;
  private final H hubs;
  private final PartitionedRow parts;
  private final int[] uLabels = new int[VertexRanges.MOST_VERTICES + 1];
  private final long[] uRows = new long[uLabels.length];

  private RankedSearch(PaddedOrientation oriented, S scans, H hubs) {
    this.oriented = oriented;
    this.scans = scans;
    this.hubs = hubs;
    this.parts = new PartitionedRow(hubs.matrix);
  }

  public static long count(PaddedOrientation oriented, Team team) {
    LineKernel kernel = LineKernels.choose(oriented.edgeCount(), oriented.matrix.hubs);
    long triangles = 0;
    for (RankedSearch<ScanCount, HubCount> worker :
        run(
            oriented,
            () ->
                new RankedSearch<>(
                    oriented,
                    new ScanCount(oriented.cells, oriented.labelLimit),
                    new HubCount(oriented.matrix, kernel, HubQueue.AMPLE_BYTES)),
            team)) {
      triangles += worker.scans.triangles + worker.hubs.triangles;
    }
    return triangles;
  }

  /** Credits each triangle to its three labels; {@code square} is the square matrix of the hubs. */
  public static void credit(
      PaddedOrientation oriented, HubMatrix square, SharedCounters tally, Team team) {
    run(
        oriented,
        () -> {
          SharedCounters.Part part = tally.newPart();
          return new RankedSearch<>(
              oriented,
              new ScanCredits(oriented.cells, oriented.labelLimit, part),
              new HubCredits(square, part, HubQueue.AMPLE_BYTES));
        },
        team);
  }

  private static <S extends ScanQueue, H extends HubQueue> List<RankedSearch<S, H>> run(
      PaddedOrientation oriented, Supplier<RankedSearch<S, H>> factory, Team team) {
    PerWorker<RankedSearch<S, H>> workers = new PerWorker<>(team, factory);
    oriented.ranges.forEach("Counting", (worker, from, to) -> workers.get(worker).add(from, to));
    List<RankedSearch<S, H>> made = workers.made();
    team.forEachItem(made.size(), (worker, i) -> made.get(i).finish());
    return made;
  }

  private void add(int from, int to) {
    for (int i = 0, count = findRows(from, to); i < count; i++) {
      add(uLabels[i], uRows[i]);
    }
  }

  private void finish() {
    scans.run();
    hubs.run();
  }

  /** Gathers the rows of two entries or more; the row of u must hold both v and w. */
  private int findRows(int from, int to) {
    int count = 0;
    for (int v = from; v < to; v++) {
      int label = oriented.labelWithRow(v);
      long row = oriented.cells.row(label);
      uLabels[count] = label;
      uRows[count] = row;
      count += (1 - PaddedRows.length(row)) >>> 31;
    }
    return count;
  }

  private void add(int u, long row) {
    int[] page = oriented.cells.pageOfRow(row);
    if (hubs.matrix.hubs == 0) {
      scans.add(u, row, page, PaddedRows.start(row), PaddedRows.end(row));
    } else {
      parts.split(page, PaddedRows.start(row), PaddedRows.end(row));
      scans.add(u, row, parts.others, 0, parts.otherCount);
      hubs.add(u, parts.hubs, parts.hubCount);
    }
  }
}
