package dev.tricover.spark.internal.cetc;

import dev.tricover.spark.internal.grid.Cell;
import dev.tricover.spark.internal.grid.Grid;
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
final class GridFinder implements Finder {
  private final JavaRDD<Site> sites;
  private final long[] firstIds;
  private final Grid grid;
  private final Rounds rounds;
  private final JavaRDD<byte[]> edges;

  GridFinder(JavaRDD<Site> sites, long[] firstIds, Grid grid, Rounds rounds) {
    this.sites = sites;
    this.firstIds = firstIds;
    this.grid = grid;
    this.rounds = rounds;
    edges =
        rounds.send(sites, grid.cells(), site -> new Outbox(grid.cells(), rows(site, grid)::edges));
  }

  @Override
  public JavaRDD<CountOutcome> count() {
    Grid shape = grid;
    return edges.zipPartitions(
        wedges(false),
        (own, wedges) -> {
          Cell cell = new Cell(shape, TaskContext.getPartitionId(), own);
          long triangles = 0;
          while (wedges.hasNext()) {
            triangles += cell.count(wedges.next());
          }
          return List.of(new CountOutcome(cell.edgeCount(), triangles)).iterator();
        });
  }

  @Override
  public JavaRDD<Totals> countAtVertices() {
    Grid shape = grid;
    long[] owners = firstIds;
    JavaRDD<Tuple2<Integer, byte[]>> credits =
        edges.zipPartitions(
            wedges(true),
            (own, wedges) ->
                credits(new Cell(shape, TaskContext.getPartitionId(), own), wedges, owners));
    return Rounds.receive(
        sites,
        rounds.deliver(credits, sites.getNumPartitions()),
        (site, inbox) -> {
          long[] sums = new long[site.worker().to];
          inbox.forEachRemaining(block -> Credits.addTo(sums, site.worker(), block));
          return new Totals(site.worker(), sums);
        });
  }

  private JavaRDD<byte[]> wedges(boolean named) {
    Grid shape = grid;
    return rounds.send(
        sites,
        shape.cells(),
        site -> {
          GridRows rows = rows(site, shape);
          return new Outbox(shape.cells(), cell -> rows.wedges(cell, named));
        });
  }

  private static GridRows rows(Site site, Grid grid) {
    Worker worker = site.worker();
    Directory directory = site.directory();
    return new GridRows(
        grid,
        worker.rows(),
        worker.from,
        worker.to,
        directory.ids,
        (tail, head) -> directory.outranks(head, tail));
  }

  /**
   * Yields the tails' credits after each block of wedges, and the heads' credits after the last.
   */
  private static Iterator<Tuple2<Integer, byte[]>> credits(
      Cell cell, Iterator<byte[]> wedges, long[] firstIds) {
    return new Iterator<>() {
      private Iterator<Tuple2<Integer, byte[]>> ready = Collections.emptyIterator();
      private boolean ended;

      @Override
      public boolean hasNext() {
        while (!ready.hasNext() && !ended) {
          Credits credits = new Credits(firstIds);
          ended = !wedges.hasNext();
          if (ended) {
            cell.creditHeads(credits);
          } else {
            cell.creditTails(wedges.next(), credits);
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
