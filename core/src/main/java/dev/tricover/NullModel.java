package dev.tricover;

import static dev.tricover.Preconditions.atLeast;

import dev.tricover.internal.network.Arcs;
import dev.tricover.internal.parallel.Team;
import dev.tricover.internal.rewire.RandomStream;
import dev.tricover.internal.rewire.Rewiring;
import dev.tricover.internal.rewire.Sampler;
import dev.tricover.internal.rewire.SignShuffle;
import dev.tricover.internal.rewire.Turnover;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;

/**
 * Random networks that keep the degrees of an observed one, or all but its signs. They show what a
 * measure would be by chance. Immutable.
 *
 * <pre>{@code
 * NullModel model = NullModel.ofDegrees(Network.of(graph));
 * List<Double> byChance =
 *     model.measure(100, (sample, on) -> Clustering.of(sample.graph(), on).transitivity());
 * }</pre>
 *
 * <p>A sample is a simple graph on the same vertex numbers. It starts from the observed network,
 * and depends only on that, the options and its own number. Where edges move, the observed weights
 * are dealt at random to the new edges, or with directions to the new arcs.
 *
 * <p>Edges move by Curveball trades (Strona et al., 2014; for graphs, Carstens, Berger and Strona,
 * 2018), and directed 3-cycles are turned round (Rao, Jana and Bandyopadhyay, 1996). As the swaps
 * grow, every graph that these moves reach becomes equally likely. They reach all graphs with the
 * degrees, except as {@link #ofDegrees} says. No useful bound on the swaps needed is known.
 *
 * <p>A sample takes O(swaps · (n + m)) time for n vertices and m edges, on one thread, and about 50
 * bytes an edge while it is drawn. Rewiring over 2^30 edges throws {@link
 * IllegalArgumentException}.
 */
public final class NullModel {
  private static final long DEFAULT_SEED = 1;
  private static final int DEFAULT_SWAPS = 10;
  private static final String STAGE = "Sampling";
  private static final Execution ALONE = Execution.defaults().withThreads(1);

  /** For each arc and vertex: a sample, and either its drawing or the costliest measure of it. */
  private static final int BYTES_PER_ITEM = 40;

  /** The arcs and vertices, over all samples, that are worth starting a thread for. */
  private static final int ITEMS_PER_THREAD = 1 << 15;

  private enum Kept {
    DEGREES,
    IN_AND_OUT_DEGREES,
    EDGES
  }

  private final Network observed;
  private final Kept kept;

  /** One side of a two-mode network, and otherwise empty. */
  private final BitSet side;

  private final long seed;
  private final int swaps;

  private NullModel(Network observed, Kept kept, BitSet side, long seed, int swaps) {
    this.observed = observed;
    this.kept = kept;
    this.side = side;
    this.seed = seed;
    this.swaps = swaps;
  }

  private NullModel(Network observed, Kept kept) {
    this(observed, kept, new BitSet(), DEFAULT_SEED, DEFAULT_SWAPS);
  }

  /**
   * Returns the model that keeps each vertex's degree. With directions, it keeps each vertex's
   * one-way arcs in, its one-way arcs out, and its mutual edges (Milo et al., 2002). That chain
   * does not reach every such graph for all degrees: two opposite arcs may not form, and one-way
   * and mutual edges bar each other's way. That matters in tiny or very dense graphs: a lone
   * directed 4-cycle never changes.
   */
  public static NullModel ofDegrees(Network network) {
    return new NullModel(network, Kept.DEGREES);
  }

  /**
   * Returns the model that keeps only each vertex's arcs in and out, so that mutual edges come and
   * go.
   *
   * @throws IllegalArgumentException if the network is not directed
   */
  public static NullModel ofArcs(Network network) {
    require(network.isDirected(), "only a directed network has in- and out-degrees to keep");
    return new NullModel(network, Kept.IN_AND_OUT_DEGREES);
  }

  /**
   * Returns the model in which the edges stay and their signs are shuffled (Leskovec, Huttenlocher
   * and Kleinberg, 2010), exactly uniformly and in linear time. Signs are those of {@link Balance}:
   * an edge changes its sign by negating its weights, and one of weight 0 stays as it is. Sides and
   * swaps play no part.
   *
   * @throws IllegalArgumentException if there are edges without weights
   */
  public static NullModel ofSigns(Network network) {
    require(network.isWeighted() || network.arcCount() == 0, "the network has no weights");
    return new NullModel(network, Kept.EDGES);
  }

  /**
   * Returns a copy for a two-mode network, whose samples join only vertices of different sides.
   *
   * @param isOnFirstSide asked once for each vertex, during this call
   * @throws IllegalArgumentException if an edge lies within a side
   */
  public NullModel withSides(IntPredicate isOnFirstSide) {
    BitSet first = new BitSet();
    for (int v = 0; v < observed.graph().vertexCount(); v++) {
      first.set(v, isOnFirstSide.test(v));
    }
    observed
        .graph()
        .forEachEdge(
            (u, v) -> {
              if (first.get(u) == first.get(v)) {
                throw new IllegalArgumentException(
                    "the neighbours " + u + " and " + v + " are on the same side");
              }
            });
    return new NullModel(observed, kept, first, seed, swaps);
  }

  /** Returns a copy whose samples come from this seed. The default is 1. */
  public NullModel withSeed(long seed) {
    return new NullModel(observed, kept, side, seed, swaps);
  }

  /**
   * Returns a copy that mixes as much as this many attempted switches for each edge: at least so
   * many times, each edge is offered for a trade at both of its ends. The default is 10.
   *
   * @throws IllegalArgumentException if {@code swaps} is below 1
   */
  public NullModel withSwaps(int swaps) {
    return new NullModel(observed, kept, side, seed, atLeast(1, swaps, "swaps"));
  }

  /**
   * Draws the sample with this number, on the calling thread.
   *
   * @throws IllegalArgumentException if the number is negative
   */
  public Network sample(int number) {
    atLeast(0, number, "a sample's number");
    try (Team team = ALONE.openTeam()) {
      return draw(sampler(team), number, team);
    }
  }

  /** As {@link #measure(int, BiFunction, Execution)}, on every core. */
  public <T> List<T> measure(int samples, BiFunction<Network, Execution, T> measure) {
    return measure(samples, measure, Execution.defaults());
  }

  /**
   * Returns a measure of each of the samples 0 to {@code samples - 1}, in that order. Only the
   * results are kept. Threads take whole samples, as many at once as the free heap holds, and
   * progress counts the samples done.
   *
   * @param measure called from several threads at once, with a sample and the execution to pass to
   *     calls on it, which shares out the threads and ends those calls if this one is interrupted.
   *     What it throws ends this call.
   * @throws IllegalArgumentException if {@code samples} is negative
   */
  public <T> List<T> measure(
      int samples, BiFunction<Network, Execution, T> measure, Execution execution) {
    atLeast(0, samples, "samples");
    List<T> results = new ArrayList<>(Collections.nCopies(samples, null));
    try (Team whole = execution.openTeam()) {
      whole.report(STAGE, 0, samples);
      Sampler sampler = sampler(whole);
      long items = 2 * observed.graph().edgeCount() + observed.graph().vertexCount() + 1;
      Team team = whole.atMost(samplesAtOnce(samples, items));
      Execution each =
          execution
              .withThreads(items < ITEMS_PER_THREAD ? 1 : whole.size() / team.size())
              .withProgress((stage, done, total) -> team.checkCancelled());
      AtomicInteger done = new AtomicInteger();
      team.forEachItem(
          samples,
          (worker, number) -> {
            results.set(number, measure.apply(draw(sampler, number, team), each));
            int finished = done.incrementAndGet();
            if (worker == 0 && finished < samples) {
              team.report(STAGE, finished, samples);
            }
          });
      whole.report(STAGE, samples, samples);
    }
    return Collections.unmodifiableList(results);
  }

  /**
   * Returns how far one of this model's samples is from the observed network, from 0 to 1, in about
   * linear time. It is the share of the observed arcs that the sample lacks; where over half of all
   * possible arcs exist, the share of the missing ones that it has. For {@link #ofSigns}, it is the
   * share of the edges of the rarer sign that have changed it. Other weights play no part.
   *
   * <p>Where the model allows only one graph, it is 0 for every sample. Most graphs give about a
   * half or more, and a mean below a tenth says that the degrees leave little to chance.
   *
   * @throws IllegalArgumentException if the sample differs in its numbers of vertices or arcs
   */
  public double turnover(Network sample) {
    long n = observed.graph().vertexCount();
    require(
        sample.graph().vertexCount() == n && sample.arcCount() == observed.arcCount(),
        "that network is not a sample of this model");
    long first = side.cardinality();
    long pairs = first == 0 ? n * (n - 1) : 2 * first * (n - first);
    try (Team team = ALONE.openTeam()) {
      return kept == Kept.EDGES
          ? Turnover.ofSigns(observed.arcs(), sample.arcs(), team)
          : Turnover.ofArcs(observed.arcs(), sample.arcs(), pairs, team);
    }
  }

  private Sampler sampler(Team team) {
    return kept == Kept.EDGES
        ? new SignShuffle(observed.arcs(), team)
        : new Rewiring(observed.arcs(), kept == Kept.DEGREES, side, swaps, team);
  }

  private Network draw(Sampler sampler, int number, Team team) {
    Arcs arcs = sampler.draw(new RandomStream(seed, number), team);
    return new Network(new Graph(arcs.rows()), arcs);
  }

  private static long samplesAtOnce(int samples, long items) {
    Runtime heap = Runtime.getRuntime();
    long free = heap.maxMemory() - heap.totalMemory() + heap.freeMemory();
    long worthwhile = Math.min(items, ITEMS_PER_THREAD) * samples / ITEMS_PER_THREAD;
    return Math.min(worthwhile, free / (BYTES_PER_ITEM * items));
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new IllegalArgumentException(problem);
    }
  }
}
