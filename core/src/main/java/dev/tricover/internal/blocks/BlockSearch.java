package dev.tricover.internal.blocks;

import dev.tricover.internal.engine.hubs.HubCount;
import dev.tricover.internal.engine.hubs.HubCredits;
import dev.tricover.internal.engine.hubs.HubMatrix;
import dev.tricover.internal.engine.hubs.HubQueue;
import dev.tricover.internal.engine.hubs.LineKernel;
import dev.tricover.internal.engine.hubs.LineKernels;
import dev.tricover.internal.engine.ranked.RowBlock;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.SharedCounters;
import dev.tricover.internal.parallel.Team;
import java.util.List;
import java.util.function.BiFunction;

/** Runs the engine's ranked kernels over stored rows, pass by pass. */
final class BlockSearch {
  private final StoredRows rows;
  private final PassSchedule passes;
  private final long queueBytes;
  private final Team team;

  /** Prepares a search whose workers' queues take about {@code queueBytes} in all. */
  BlockSearch(StoredRows rows, PassSchedule passes, long queueBytes, Team team) {
    this.queueBytes = queueBytes / team.size();
    this.rows = rows;
    this.passes = passes;
    this.team = team;
  }

  long count() {
    LineKernel kernel = LineKernels.choose(rows.edgeCount(), passes.hubs);
    long atHubs =
        searchHubs((matrix, worker) -> new HubCount(matrix, kernel, queueBytes)).stream()
            .mapToLong(queue -> queue.triangles)
            .sum();
    return atHubs + searchBlocks((block, worker) -> block.counter());
  }

  /** Credits each triangle to its three labels. */
  void credit(SharedCounters tally) {
    PerWorker<SharedCounters.Part> parts = new PerWorker<>(team, tally::newPart);
    searchHubs((matrix, worker) -> new HubCredits(matrix, parts.get(worker), queueBytes));
    searchBlocks((block, worker) -> block.creditor(parts.get(worker)));
  }

  private <Q extends HubQueue> List<Q> searchHubs(BiFunction<HubMatrix, Integer, Q> factory) {
    if (passes.hubs == 0) {
      return List.of();
    }
    HubMatrix matrix = passes.matrix();
    PerWorker<Q> queues = PerWorker.numbered(team, worker -> factory.apply(matrix, worker));
    PerWorker<int[]> buffers = new PerWorker<>(team, () -> new int[matrix.hubs + 1]);
    passes.stream(
        1,
        (worker, u, row, from, to) -> {
          int[] hubs = buffers.get(worker);
          queues.get(worker).add(u, hubs, RowBlock.copyBelow(matrix.hubs, row, from, to, hubs, 0));
        });
    List<Q> made = queues.made();
    team.forEachItem(made.size(), (worker, i) -> made.get(i).run());
    return made;
  }

  private long searchBlocks(BiFunction<RowBlock, Integer, RowBlock.Search> factory) {
    RowBlock held = passes.newRowBlock();
    long triangles = 0;
    for (PassSchedule.Block block : passes.blocks) {
      held.restart(block.first(), block.end());
      rows.forEach(block.first(), block.end(), team, held::put);
      PerWorker<RowBlock.Search> searches =
          PerWorker.numbered(team, worker -> factory.apply(held, worker));
      passes.stream(
          block.first(), (worker, u, row, from, to) -> searches.get(worker).add(u, row, from, to));
      List<RowBlock.Search> made = searches.made();
      triangles += team.sum(made.size(), 1, (worker, i, unused) -> made.get(i).finish());
    }
    return triangles;
  }
}
