package dev.tricover.spark.internal.cetc;

import dev.tricover.spark.internal.grid.Grid;
import dev.tricover.spark.internal.grid.GridCell;
import dev.tricover.spark.internal.grid.GridRows;
import dev.tricover.spark.internal.round.Outbox;
import dev.tricover.spark.internal.round.Rounds;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;

/**
 * Finds triangles on a {@link Grid}: one round brings a cell its edges, and one the wedges.
 *
 * <p>Fields are copied to locals before a lambda uses them, since Spark cannot serialise this
 * object.
 */
final class GridExchange implements EdgeExchange {
  private final JavaRDD<WorkerState> states;
  private final long[] firstIds;
  private final Grid grid;
  private final Rounds rounds;
  private final JavaRDD<byte[]> edges;

  GridExchange(JavaRDD<WorkerState> states, long[] firstIds, Grid grid, Rounds rounds) {
    this.states = states;
    this.firstIds = firstIds;
    this.grid = grid;
    this.rounds = rounds;
    edges =
        rounds.send(
            states, grid.cells(), state -> new Outbox(grid.cells(), rows(state, grid)::edges));
  }

  @Override
  public JavaRDD<CountTotals> count() {
    Grid shape = grid;
    return edges.zipPartitions(
        wedges(false),
        (own, wedges) -> {
          GridCell cell = new GridCell(shape, TaskContext.getPartitionId(), own);
          long triangles = 0;
          while (wedges.hasNext()) {
            triangles += cell.count(wedges.next());
          }
          return List.of(new CountTotals(cell.edgeCount(), triangles)).iterator();
        });
  }

  @Override
  public JavaRDD<SlotTriangles> countAtVertices() {
    Grid shape = grid;
    long[] owners = firstIds;
    JavaRDD<CreditBlocks> credits =
        edges.zipPartitions(
            wedges(true),
            (own, wedges) ->
                credits(new GridCell(shape, TaskContext.getPartitionId(), own), wedges, owners));
    return Rounds.receive(
        states,
        rounds.send(credits, states.getNumPartitions(), CreditBlocks::addressed),
        (state, inbox) -> {
          long[] sums = new long[state.worker().to];
          inbox.forEachRemaining(block -> CreditBlocks.addTo(sums, state.worker(), block));
          return new SlotTriangles(state.worker(), sums);
        });
  }

  private JavaRDD<byte[]> wedges(boolean withIds) {
    Grid shape = grid;
    return rounds.send(
        states,
        shape.cells(),
        state -> {
          GridRows rows = rows(state, shape);
          return new Outbox(shape.cells(), cell -> rows.wedges(cell, withIds));
        });
  }

  private static GridRows rows(WorkerState state, Grid grid) {
    Worker worker = state.worker();
    SlotDirectory directory = state.directory();
    return new GridRows(
        grid,
        worker.rows(),
        worker.from,
        worker.to,
        directory.ids,
        (source, target) -> directory.outranks(target, source));
  }

  /** Yields the credits of the corners u after each block of wedges, and then those of v and w. */
  private static Iterator<CreditBlocks> credits(
      GridCell cell, Iterator<byte[]> wedges, long[] firstIds) {
    return new Iterator<>() {
      private boolean ended;

      @Override
      public boolean hasNext() {
        return !ended;
      }

      @Override
      public CreditBlocks next() {
        CreditBlocks credits = new CreditBlocks(firstIds);
        ended = !wedges.hasNext();
        if (ended) {
          cell.creditTargets(credits);
        } else {
          cell.creditSources(wedges.next(), credits);
        }
        return credits;
      }
    };
  }
}
