package dev.tricover.internal.rewire;

import dev.tricover.internal.network.Arcs;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Samples graphs with the observed degrees, and deals the observed weights to their arcs.
 *
 * <p>A round is a pass of {@link Trades} for each kind of stub on each side, and with directions a
 * pass of {@link Reversals}. It offers every edge at both ends, as one attempted switch for each
 * edge does on average.
 */
public final class Rewiring implements Sampler {
  private static final int SIDES = 2;

  /**
   * On a small graph, rounds are repeated until about this many stubs are offered for each swap.
   * That costs next to nothing, and there a single rare move is often the only way to some of the
   * graphs.
   */
  private static final int LEAST_OFFERS = 128;

  private final Arcs observed;
  private final Stubs start;

  /** For each kind and then each side, the vertices that have such stubs. */
  private final int[][] traders;

  private final int maxDegree;
  private final long rounds;
  private final boolean hasCycles;

  /**
   * Prepares a model.
   *
   * @param keepsMutual whether a directed graph's mutual edges are a kind of their own
   * @param side the vertices of one side of a two-mode graph, and otherwise empty
   */
  public Rewiring(Arcs observed, boolean keepsMutual, BitSet side, int swaps, Team team) {
    Stubs stubs = new Stubs(observed, keepsMutual, team);
    this.observed = observed;
    this.start = stubs;
    this.rounds = (long) swaps * Math.max(1, LEAST_OFFERS / Math.max(1, stubs.places.length));
    this.hasCycles = observed.isDirected() && side.isEmpty();
    this.maxDegree =
        IntStream.range(0, stubs.vertexCount)
            .map(v -> stubs.start(v, stubs.kinds) - stubs.start(v, 0))
            .max()
            .orElse(0);
    this.traders = new int[SIDES * stubs.kinds][];
    Arrays.setAll(
        traders,
        i ->
            IntStream.range(0, stubs.vertexCount)
                .filter(v -> side.get(v) == (i % SIDES == 1) && stubs.degree(v, i / SIDES) > 0)
                .toArray());
  }

  @Override
  public Arcs draw(RandomStream random, Team team) {
    Stubs stubs = new Stubs(start);
    Trades trades = new Trades(stubs, maxDegree, random);
    Reversals reversals = hasCycles ? new Reversals(stubs, maxDegree, random) : null;
    for (long round = 0; round < rounds; round++) {
      team.checkCancelled();
      for (int i = 0; i < traders.length; i++) {
        trades.pass(random.shuffled(traders[i]), i / SIDES, team);
      }
      if (reversals != null) {
        reversals.pass(team);
      }
    }
    double[] weights = observed.weights();
    random.shuffle(weights);
    return stubs.toArcs(observed.isWeighted() ? weights : null, team);
  }
}
