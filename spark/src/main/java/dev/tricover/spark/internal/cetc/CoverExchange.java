package dev.tricover.spark.internal.cetc;

import dev.tricover.spark.internal.fragment.KeyIndex;
import dev.tricover.spark.internal.round.Rounds;
import java.util.BitSet;
import java.util.Iterator;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Finds triangles as the paper does: the edges whose ends match in colour go to the other workers,
 * and each worker counts the apexes that it owns.
 */
final class CoverExchange implements EdgeExchange {
  private final JavaPairRDD<WorkerState, BitSet> colored;
  private final Rounds rounds;
  private final JavaRDD<byte[]> coverEdges;

  CoverExchange(
      JavaRDD<WorkerState> states, JavaRDD<BitSet> colors, boolean filtered, Rounds rounds) {
    this.rounds = rounds;
    colored = states.zip(colors);
    coverEdges =
        rounds.send(
            colored,
            states.getNumPartitions(),
            each -> new CoverEdges(each._1(), each._2()).outbox(filtered));
  }

  @Override
  public JavaRDD<CountTotals> count() {
    return Rounds.receive(
        colored,
        coverEdges,
        (each, inbox) -> {
          ApexCounter apexes = new ApexCounter(each._1(), each._2(), false);
          return new CountTotals(feed(each, inbox, apexes), apexes.triangles());
        });
  }

  @Override
  public JavaRDD<SlotTriangles> countAtVertices() {
    JavaRDD<long[]> credits =
        rounds.keep(
            Rounds.receive(
                colored,
                coverEdges,
                (each, inbox) -> {
                  ApexCounter apexes = new ApexCounter(each._1(), each._2(), true);
                  feed(each, inbox, apexes);
                  return apexes.credits();
                }));
    JavaPairRDD<WorkerState, long[]> credited = colored.keys().zip(credits);
    JavaRDD<byte[]> ghostCredits =
        rounds.send(
            credited,
            credits.getNumPartitions(),
            each ->
                GhostMessages.toOwners(
                    each._1().worker(), (out, v) -> out.number(0, each._2()[v])));
    return Rounds.receive(
        credited,
        ghostCredits,
        (each, inbox) -> {
          long[] sums = each._2().clone();
          GhostMessages.fromGhosts(each._1().worker(), inbox, (in, v) -> sums[v] += in.number(0));
          return new SlotTriangles(each._1().worker(), sums);
        });
  }

  /** Streams every cover edge through the counter; returns how many were the worker's own. */
  private static long feed(
      Tuple2<WorkerState, BitSet> colored, Iterator<byte[]> inbox, ApexCounter apexes) {
    CoverEdges own = new CoverEdges(colored._1(), colored._2());
    own.feed(apexes);
    long[] ids = colored._1().directory().ids;
    KeyIndex slots = KeyIndex.of(ids, ids.length);
    inbox.forEachRemaining(block -> CoverEdges.feed(block, slots, apexes));
    return own.count();
  }
}
