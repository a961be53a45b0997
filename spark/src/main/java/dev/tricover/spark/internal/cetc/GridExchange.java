package dev.tricover.spark.internal.cetc;

import dev.tricover.spark.internal.grid.Grid;
import dev.tricover.spark.internal.grid.GridCell;
import dev.tricover.spark.internal.grid.GridRows;
import dev.tricover.spark.internal.round.Outbox;
import dev.tricover.spark.internal.round.Rounds;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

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
    JavaRDD<Tuple2<Integer, byte[]>> credits =
        edges.zipPartitions(
            wedges(true),
            (own, wedges) ->
                credits(new GridCell(shape, TaskContext.getPartitionId(), own), wedges, owners));
    return Rounds.receive(
        states,
        rounds.deliver(credits, states.getNumPartitions()),
        (state, inbox) -> {
          long[] sums = new long[state.worker().to];
          inbox.forEachRemaining(block -> CreditBlocks.addTo(sums, state.worker(), block));
          return new SlotTriangles(state.worker(), sums);
        });
  }

  private JavaRDD<byte[]> wedges(boolean named) {
    Grid shape = grid;
    return rounds.send(
        states,
        shape.cells(),
        state -> {
          GridRows rows = rows(state, shape);
          return new Outbox(shape.cells(), cell -> rows.wedges(cell, named));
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

  /**
   * Yields the sources' credits after each block of wedges, and the targets' credits after the
   * last.
   */
  private static Iterator<Tuple2<Integer, byte[]>> credits(
      GridCell cell, Iterator<byte[]> wedges, long[] firstIds) {
    return new Iterator<>() {
      private Iterator<Tuple2<Integer, byte[]>> ready = Collections.emptyIterator();
      private boolean ended;

      @Override
      public boolean hasNext() {
        while (!ready.hasNext() && !ended) {
          CreditBlocks credits = new CreditBlocks(firstIds);
          ended = !wedges.hasNext();
          if (ended) {
            cell.creditTargets(credits);
          } else {
            cell.creditSources(wedges.next(), credits);
          }
          ready = credits.addressed().iterator();
        }
        return ready.hasNext();
      }

      @Override
      public Tuple2<Integer, byte[]> next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return ready.next();
      }
    };
  }
}
