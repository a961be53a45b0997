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
 *   <li>A {@link CoverFinder} or a {@link GridFinder} finds the triangles.
 *   <li>The driver adds up one number from each task.
 * </ol>
 */
public final class CetcDm {
  private static final String CUT_SHORT =
      "The search stopped after "
          + Search.MAX_ROUNDS
          + " rounds, so levels deeper than "
          + (Search.MAX_ROUNDS - 1)
          + " may not be final. The count is still exact, but the cover may be larger.";

  /** Blocks of {@link VertexCounts}, which stay readable once the cache is emptied, and totals. */
  public record PerVertex(JavaRDD<byte[]> blocks, long vertices, long triangles) {}

  private final Rounds rounds;
  private final int workers;
  private final List<Share> shares;
  private final Route route;
  private final Finder finder;
  private final List<String> notes;

  /** Runs the steps up to the exchange. */
  public CetcDm(FragmentedGraph graph, Scheme scheme, Rounds rounds) {
    this.rounds = rounds;
    workers = scheme.workers();
    JavaRDD<Worker> owners =
        rounds.keep(distribute(graph, scheme.owners(graph.edgeEnds()), rounds));
    shares = rounds.collect(owners, Share::of);
    rounds.releaseAllBut(owners);
    route = scheme.choose(shares);
    long[] firstIds = firstIds(shares);
    JavaRDD<Site> sites = introduce(owners, firstIds, route == Route.FILTERED, rounds);
    if (route == Route.GRID) {
      finder = new GridFinder(sites, firstIds, Grid.of(workers), rounds);
      notes =
          scheme.searched() ? List.of("A grid uses no cover, so there is no search.") : List.of();
    } else {
      Coloring coloring =
          scheme.searched() ? Search.color(sites, rounds) : Cut.color(sites, rounds);
      finder = new CoverFinder(sites, coloring.colors(), route == Route.FILTERED, rounds);
      notes = coloring.cutShort() ? List.of(CUT_SHORT) : List.of();
    }
  }

  public long vertices() {
    return shares.stream().mapToLong(Share::vertexCount).sum();
  }

  public long edges() {
    return shares.stream().mapToLong(Share::edgeEnds).sum() / 2;
  }

  /** Returns the edge ends of the worker that owns the most. */
  long mostEdgeEnds() {
    return shares.stream().mapToLong(Share::edgeEnds).max().orElse(0);
  }

  /** Returns the route that was taken, which is never {@link Route#AUTO}. */
  public Route route() {
    return route;
  }

  /** Returns what a user should hear: that the search was left out, or stopped early. */
  public List<String> notes() {
    return notes;
  }

  public CountOutcome count() {
    return rounds.collect(finder.count(), each -> each).stream()
        .reduce(CountOutcome.NONE, CountOutcome::plus);
  }

  /**
   * Counts at each vertex. If {@code byKey}, a vertex's result goes to the partition of its key
   * modulo p, where its name is; otherwise it stays with its owner.
   */
  public PerVertex countAtVertices(boolean byKey) {
    int parts = byKey ? workers : shares.size();
    JavaRDD<byte[]> blocks =
        rounds.send(finder.countAtVertices(), parts, totals -> results(totals, parts, byKey));
    // Writes the last shuffle now, while the workers are cached. Later reads start from it.
    List<Long> corners = rounds.collect(blocks, VertexCounts::corners);
    return new PerVertex(blocks, vertices(), corners.stream().mapToLong(each -> each).sum() / 3);
  }

  private static JavaRDD<Worker> distribute(FragmentedGraph graph, int owners, Rounds rounds) {
    Ranges ranges = new Ranges(graph.samples(), owners);
    return rounds
        .send(graph.fragments(), owners, fragment -> toOwners(fragment, ranges))
        .mapPartitionsWithIndex(
            (number, inbox) ->
                List.of(new Worker(number, EdgeBlocks.merge(inbox), ranges)).iterator(),
            false);
  }

  private static Outbox toOwners(Fragment fragment, Ranges ranges) {
    int[] bounds = ranges.bounds(fragment);
    EdgeBlocks blocks = new EdgeBlocks(fragment);
    return new Outbox(ranges.workers(), owner -> blocks.pack(bounds[owner], bounds[owner + 1]));
  }

  /** Returns the lowest id of each owner, and then the number of vertices. */
  private static long[] firstIds(List<Share> shares) {
    long[] firstIds = new long[shares.size() + 1];
    for (int owner = 0; owner < shares.size(); owner++) {
      firstIds[owner + 1] = firstIds[owner] + shares.get(owner).vertexCount();
    }
    return firstIds;
  }

  private static JavaRDD<Site> introduce(
      JavaRDD<Worker> owners, long[] firstIds, boolean filtered, Rounds rounds) {
    JavaRDD<byte[]> inboxes =
        rounds.send(
            owners,
            owners.getNumPartitions(),
            worker -> Directory.introduce(worker, firstIds, filtered));
    JavaRDD<Directory> directories =
        rounds.keep(
            Rounds.receive(
                owners,
                inboxes,
                (worker, inbox) -> Directory.of(worker, firstIds, filtered, inbox)));
    return owners.zip(directories).map(each -> new Site(each._1(), each._2()));
  }

  private static Outbox results(Finder.Totals totals, int count, boolean byKey) {
    Worker worker = totals.worker();
    VertexCounts[] parts = new VertexCounts[count];
    Arrays.setAll(parts, part -> new VertexCounts());
    for (int v = worker.from; v < worker.to; v++) {
      long key = worker.fragment.key(v);
      int part = byKey ? Math.floorMod(key, count) : worker.number;
      parts[part].add(key, worker.rows().degree(v), totals.triangles()[v]);
    }
    return new Outbox(count, part -> parts[part].blocks());
  }
}
