package dev.tricover.spark.internal.cetc;

import dev.tricover.front.internal.child.Route;
import dev.tricover.spark.internal.fragment.EdgeBlocks;
import dev.tricover.spark.internal.fragment.Fragment;
import dev.tricover.spark.internal.grid.Grid;
import dev.tricover.spark.internal.round.Outbox;
import dev.tricover.spark.internal.round.Rounds;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;

/**
 * The steps of a distributed count (after Bader et al., CETC-DM).
 *
 * <ol>
 *   <li>Each edge goes to the owners of its ends.
 *   <li>Owners introduce their vertices to the workers that hold them as ghosts.
 *   <li>A {@link CoverExchange} or a {@link GridExchange} finds the triangles.
 *   <li>The driver adds up one number from each task.
 * </ol>
 */
public final class CetcDm {
  private static final String CUT_SHORT =
      "The search stopped after "
          + LevelColoring.MAX_ROUNDS
          + " rounds, so levels deeper than "
          + (LevelColoring.MAX_ROUNDS - 1)
          + " may not be final. The count is still exact, but the cover may be larger.";

  /** Blocks of {@link VertexCounts}, which stay readable once the cache is emptied, and totals. */
  public record PerVertex(JavaRDD<byte[]> blocks, long vertices, long triangles) {}

  private final Rounds rounds;
  private final int workers;
  private final List<WorkerSummary> summaries;
  private final Route route;
  private final EdgeExchange exchange;
  private final List<String> notes;

  /** Runs the steps up to the exchange. */
  public CetcDm(FragmentedGraph graph, Scheme scheme, Rounds rounds) {
    this.rounds = rounds;
    workers = scheme.workers();
    JavaRDD<Worker> owners =
        rounds.keep(distribute(graph, scheme.owners(graph.edgeEnds()), rounds));
    summaries = rounds.collect(owners, WorkerSummary::of);
    rounds.releaseAllBut(owners);
    route = scheme.choose(summaries);
    long[] firstIds = firstIds(summaries);
    JavaRDD<WorkerState> states = introduce(owners, firstIds, route == Route.FILTERED, rounds);
    if (route == Route.GRID) {
      exchange = new GridExchange(states, firstIds, Grid.of(workers), rounds);
      notes =
          scheme.searched() ? List.of("A grid uses no cover, so there is no search.") : List.of();
    } else {
      Coloring coloring =
          scheme.searched()
              ? LevelColoring.color(states, rounds)
              : CutColoring.color(states, rounds);
      exchange = new CoverExchange(states, coloring.colors(), route == Route.FILTERED, rounds);
      notes = coloring.cutShort() ? List.of(CUT_SHORT) : List.of();
    }
  }

  public long vertices() {
    return summaries.stream().mapToLong(WorkerSummary::vertexCount).sum();
  }

  public long edges() {
    return summaries.stream().mapToLong(WorkerSummary::edgeEnds).sum() / 2;
  }

  /** Returns the route that was taken, which is never {@link Route#AUTO}. */
  public Route route() {
    return route;
  }

  /** Returns the notes for the user: that the search was left out, or stopped early. */
  public List<String> notes() {
    return notes;
  }

  public CountTotals count() {
    return rounds.collect(exchange.count(), each -> each).stream()
        .reduce(CountTotals.NONE, CountTotals::plus);
  }

  /**
   * Counts at each vertex. If {@code byKey}, a vertex's result goes to the partition of its key
   * modulo p, where its name is; otherwise it stays with its owner.
   */
  public PerVertex countAtVertices(boolean byKey) {
    int partitions = byKey ? workers : summaries.size();
    JavaRDD<byte[]> blocks =
        rounds.send(
            exchange.countAtVertices(), partitions, found -> results(found, partitions, byKey));
    // Writes the last shuffle now, while the workers are cached. Later reads start from it.
    List<Long> corners = rounds.collect(blocks, VertexCounts::corners);
    return new PerVertex(blocks, vertices(), corners.stream().mapToLong(each -> each).sum() / 3);
  }

  private static JavaRDD<Worker> distribute(FragmentedGraph graph, int owners, Rounds rounds) {
    KeyRanges ranges = new KeyRanges(graph.samples(), owners);
    return rounds
        .send(graph.fragments(), owners, fragment -> toOwners(fragment, ranges))
        .mapPartitionsWithIndex(
            (number, inbox) ->
                List.of(new Worker(number, EdgeBlocks.merge(inbox), ranges)).iterator(),
            false);
  }

  private static Outbox toOwners(Fragment fragment, KeyRanges ranges) {
    int[] bounds = ranges.bounds(fragment);
    EdgeBlocks blocks = new EdgeBlocks(fragment);
    return new Outbox(ranges.workers(), owner -> blocks.pack(bounds[owner], bounds[owner + 1]));
  }

  /** Returns the lowest id of each owner, and then the number of vertices. */
  private static long[] firstIds(List<WorkerSummary> summaries) {
    long[] firstIds = new long[summaries.size() + 1];
    for (int owner = 0; owner < summaries.size(); owner++) {
      firstIds[owner + 1] = firstIds[owner] + summaries.get(owner).vertexCount();
    }
    return firstIds;
  }

  private static JavaRDD<WorkerState> introduce(
      JavaRDD<Worker> owners, long[] firstIds, boolean filtered, Rounds rounds) {
    JavaRDD<byte[]> inboxes =
        rounds.send(
            owners,
            owners.getNumPartitions(),
            worker -> SlotDirectory.introduce(worker, firstIds, filtered));
    JavaRDD<SlotDirectory> directories =
        rounds.keep(
            Rounds.receive(
                owners,
                inboxes,
                (worker, inbox) -> SlotDirectory.of(worker, firstIds, filtered, inbox)));
    return owners.zip(directories).map(each -> new WorkerState(each._1(), each._2()));
  }

  private static Outbox results(EdgeExchange.SlotTriangles found, int count, boolean byKey) {
    Worker worker = found.worker();
    VertexCounts[] outgoing = new VertexCounts[count];
    Arrays.setAll(outgoing, receiver -> new VertexCounts());
    for (int v = worker.from; v < worker.to; v++) {
      long key = worker.fragment.key(v);
      int receiver = byKey ? Math.floorMod(key, count) : worker.number;
      outgoing[receiver].add(key, worker.rows().degree(v), found.triangles()[v]);
    }
    return new Outbox(count, receiver -> outgoing[receiver].blocks());
  }
}
