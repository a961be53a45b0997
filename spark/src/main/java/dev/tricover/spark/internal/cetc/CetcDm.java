package dev.tricover.spark.internal.cetc;

import dev.tricover.spark.internal.fragment.EdgeBlocks;
import dev.tricover.spark.internal.fragment.Fragment;
import dev.tricover.spark.internal.fragment.KeyIndex;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Counts triangles by exchanging only cover edges (Bader et al., CETC-DM).
 *
 * <ol>
 *   <li>Each edge goes to the owners of its ends.
 *   <li>Owners introduce their vertices to the workers that hold them as ghosts.
 *   <li>A {@link Search} or a {@link Cut} colours the vertices.
 *   <li>The edges whose ends match go to the other workers.
 *   <li>Each worker counts the apexes that it owns, and the driver adds up p numbers.
 * </ol>
 */
public final class CetcDm {
  private record Size(long vertices, long edgeEnds) implements Serializable {}

  private record Found(long coverEdges, long triangles) implements Serializable {}

  private final Rounds rounds;
  private final List<Size> sizes;
  private final JavaRDD<Site> sites;
  private final Coloring coloring;
  private final JavaRDD<byte[]> coverEdges;

  /** Runs the steps up to the exchange. */
  public CetcDm(KeyedGraph graph, Scheme plan, Rounds rounds) {
    this.rounds = rounds;
    JavaRDD<Worker> workers = rounds.keep(distribute(graph, plan, rounds));
    sizes = rounds.collect(workers, worker -> new Size(worker.to - worker.from, worker.edgeEnds()));
    rounds.releaseAllBut(workers);
    sites = introduce(workers, firstIds(sizes), plan, rounds);
    coloring = plan.searched() ? Search.color(sites, rounds) : Cut.color(sites, rounds);
    coverEdges =
        rounds.send(
            sites.zip(coloring.colors()),
            plan.workers(),
            each -> new CoverEdges(each._1(), each._2()).outbox(plan));
  }

  /** Returns whether the search stopped before it had settled. */
  public boolean cutShort() {
    return coloring.cutShort();
  }

  public Outcome count() {
    JavaRDD<Found> counts =
        Rounds.receive(
            sites.zip(coloring.colors()),
            coverEdges,
            (each, inbox) -> {
              Apexes apexes = new Apexes(each._1(), each._2(), false);
              return new Found(feed(each, inbox, apexes), apexes.triangles());
            });
    List<Found> found = rounds.collect(counts, each -> each);
    return new Outcome(
        sizes.stream().mapToLong(Size::vertices).sum(),
        sizes.stream().mapToLong(Size::edgeEnds).sum() / 2,
        found.stream().mapToLong(Found::coverEdges).sum(),
        found.stream().mapToLong(Found::triangles).sum(),
        sizes.stream().mapToLong(Size::edgeEnds).max().orElse(0),
        cutShort());
  }

  /**
   * Counts the triangles at each vertex, and returns blocks of {@link VertexCounts} that need
   * nothing cached. If {@code byKey}, a vertex is in the partition of its key modulo p.
   */
  public JavaRDD<byte[]> countAtVertices(boolean byKey) {
    JavaRDD<long[]> credits =
        rounds.keep(
            Rounds.receive(
                sites.zip(coloring.colors()),
                coverEdges,
                (each, inbox) -> {
                  Apexes apexes = new Apexes(each._1(), each._2(), true);
                  feed(each, inbox, apexes);
                  return apexes.credits();
                }));
    JavaRDD<byte[]> ghostCredits =
        rounds.send(
            sites.zip(credits),
            sizes.size(),
            each -> Halo.toOwners(each._1().worker(), (out, v) -> out.number(0, each._2()[v])));
    JavaRDD<Tuple2<Worker, long[]>> totals =
        Rounds.receive(
            sites.zip(credits),
            ghostCredits,
            (each, inbox) -> {
              long[] sums = each._2().clone();
              Halo.fromGhosts(each._1().worker(), inbox, (in, v) -> sums[v] += in.number(0));
              return new Tuple2<>(each._1().worker(), sums);
            });
    JavaRDD<byte[]> results =
        rounds.send(totals, sizes.size(), each -> results(each._1(), each._2(), byKey));
    // Writes the last shuffle now, while the workers are cached. Later reads start from it.
    rounds.collect(results.mapPartitions(unread -> List.of(true).iterator()), done -> done);
    return results;
  }

  private static JavaRDD<Worker> distribute(KeyedGraph graph, Scheme plan, Rounds rounds) {
    Ranges ranges = new Ranges(graph.samples(), plan.workers());
    return rounds
        .send(graph.fragments(), plan.workers(), fragment -> toOwners(fragment, ranges))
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

  private static long[] firstIds(List<Size> sizes) {
    long[] firstIds = new long[sizes.size()];
    for (int worker = 1; worker < firstIds.length; worker++) {
      firstIds[worker] = firstIds[worker - 1] + sizes.get(worker - 1).vertices();
    }
    return firstIds;
  }

  private static JavaRDD<Site> introduce(
      JavaRDD<Worker> workers, long[] firstIds, Scheme plan, Rounds rounds) {
    JavaRDD<byte[]> inboxes =
        rounds.send(workers, plan.workers(), worker -> Directory.introduce(worker, firstIds, plan));
    JavaRDD<Directory> directories =
        rounds.keep(
            Rounds.receive(
                workers, inboxes, (worker, inbox) -> Directory.of(worker, firstIds, plan, inbox)));
    return workers.zip(directories).map(each -> new Site(each._1(), each._2()));
  }

  /** Streams every cover edge through the counter; returns how many were the worker's own. */
  private static long feed(Tuple2<Site, BitSet> colored, Iterator<byte[]> inbox, Apexes apexes) {
    CoverEdges own = new CoverEdges(colored._1(), colored._2());
    own.feed(apexes);
    long[] ids = colored._1().directory().ids;
    KeyIndex slots = KeyIndex.of(ids, ids.length);
    inbox.forEachRemaining(block -> CoverEdges.feed(block, slots, apexes));
    return own.count();
  }

  private static Outbox results(Worker worker, long[] triangles, boolean byKey) {
    VertexCounts[] parts = new VertexCounts[worker.workers()];
    Arrays.setAll(parts, part -> new VertexCounts());
    for (int v = worker.from; v < worker.to; v++) {
      long key = worker.fragment.key(v);
      int part = byKey ? Math.floorMod(key, parts.length) : worker.number;
      parts[part].add(key, worker.rows().degree(v), triangles[v]);
    }
    return new Outbox(parts.length, part -> parts[part].blocks());
  }
}
