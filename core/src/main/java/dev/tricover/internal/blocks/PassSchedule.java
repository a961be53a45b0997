package dev.tricover.internal.blocks;

import dev.tricover.internal.engine.choice.HubChoice;
import dev.tricover.internal.engine.hubs.HubMatrix;
import dev.tricover.internal.engine.ranked.RowBlock;
import dev.tricover.internal.parallel.Team;
import java.util.ArrayList;
import java.util.List;

/**
 * The passes of one search, as the memory allows them: one with the hub matrix if that pays, and
 * one for each block. Progress runs over all of them, weighted by their estimated work.
 */
final class PassSchedule {
  /** The labels from {@code first} to just below {@code end}, whose rows are held together. */
  record Block(int first, int end) {}

  /** What the passes are for. */
  enum Goal {
    /** The number of triangles. */
    COUNT,
    /** The triangles at each vertex, which need the square hub matrix. */
    CREDITS,
    /** The edges that lie in a triangle. The blocks then hold the hubs' rows too. */
    CENTRALITY
  }

  /** The labels below this are hubs. */
  final int hubs;

  final List<Block> blocks = new ArrayList<>();

  private final StoredRows rows;
  private final Goal goal;
  private final long blockBytes;
  private final Team team;

  /** For each pass, the work up to its end. */
  private final List<Double> workDone = new ArrayList<>();

  private int pass;

  /**
   * Plans for a matrix of up to {@code matrixBytes}, and for blocks that take up to {@code bytes}.
   */
  PassSchedule(StoredRows rows, Goal goal, long matrixBytes, long bytes, Team team) {
    this.rows = rows;
    this.goal = goal;
    this.blockBytes = Math.min(RowBlock.MOST_BYTES, bytes - bytes / 8);
    this.team = team;
    ChunkWriter.HubCosts costs = rows.hubCosts;
    int mostHubs = HubMatrix.hubsWithin(matrixBytes, goal == Goal.CREDITS);
    this.hubs =
        HubChoice.of(
            rows.edgeCount(),
            rows.isRanked ? Math.min(rows.activeLimit, mostHubs) : 0,
            label -> costs.byScan[label] - costs.byMatrix[label]);
    if (hubs > 0) {
      double work = HubChoice.partitionCost(rows.edgeCount());
      for (int label = 1; label < hubs; label++) {
        work += costs.byMatrix[label];
      }
      workDone.add(work);
    }
    cutBlocks(goal == Goal.CENTRALITY ? 1 : Math.max(1, hubs));
  }

  /** Returns the matrix of the hubs' edges. */
  HubMatrix matrix() {
    boolean square = goal == Goal.CREDITS;
    HubMatrix matrix = new HubMatrix(hubs, square, team);
    // In a square matrix an edge also sets a bit in another row, which only one thread may write.
    rows.forEach(
        1,
        hubs,
        square ? team.atMost(1) : team,
        (worker, label, row, from, to) -> {
          for (int i = from; i < to; i++) {
            matrix.set(label, row[i]);
            if (square) {
              matrix.set(row[i], label);
            }
          }
        });
    return matrix;
  }

  /** Returns room for any of the blocks. */
  RowBlock newRowBlock() {
    int labels = blocks.stream().mapToInt(block -> block.end - block.first).max().orElse(0);
    return new RowBlock(labels, blockBytes, team);
  }

  /** Runs the next pass over the rows that can have a triangle, from {@code first} on. */
  void stream(int first, StoredRows.RowTask task) {
    streamChunks(
        first,
        (worker, place, reader) -> reader.visit(place, first, rows.activeLimit, worker, task));
  }

  /** As {@link #stream}, by whole chunks. */
  void streamChunks(int first, StoredRows.ChunkTask task) {
    int from = rows.chunkOf(first);
    int count = rows.chunkAfter(rows.activeLimit) - from;
    double before = pass == 0 ? 0 : workDone.get(pass - 1);
    double work = workDone.get(pass++) - before;
    String stage =
        (goal == Goal.CENTRALITY ? "Centrality" : "Counting")
            + ", pass "
            + pass
            + " of "
            + workDone.size();
    long total = Math.round(workDone.get(workDone.size() - 1));
    rows.forEachChunk(
        first,
        rows.activeLimit,
        team,
        (worker, place, reader) -> {
          if (worker == 0) {
            team.report(stage, Math.round(before + work * (place - from) / count), total);
          }
          task.run(worker, place, reader);
        });
    team.report(stage, Math.round(workDone.get(pass - 1)), total);
  }

  /** Takes whole chunks while they fit. A chunk that is larger than a block is one by itself. */
  private void cutBlocks(int firstLabel) {
    List<RowChunk> chunks = rows.chunks;
    int last = rows.chunkAfter(rows.activeLimit);
    for (int first = firstLabel, place = rows.chunkOf(first); first < rows.activeLimit; ) {
      double work = HubChoice.partitionCost(rows.edgeCount()) * (last - place) / last;
      long bytes = 0;
      do {
        bytes += chunks.get(place).bytes();
        work += chunks.get(place).end() > hubs ? chunks.get(place).scanCost() : 0;
      } while (++place < last && bytes + chunks.get(place).bytes() <= blockBytes);
      int end = Math.min(rows.activeLimit, chunks.get(place - 1).end());
      blocks.add(new Block(first, end));
      workDone.add(work + (workDone.isEmpty() ? 0 : workDone.get(workDone.size() - 1)));
      first = end;
    }
  }
}
