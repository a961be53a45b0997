package dev.tricover.internal.wedge;

import dev.tricover.internal.order.Ranks;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * Answers a {@link PairChoice} on all workers, and hands its pairs to the calling thread in order.
 *
 * <p>Pairs that come by source are found in rounds. Workers claim consecutive <em>chunks</em> of
 * sources until the round has enough pairs, and then those are handed over. Rounds start with one
 * chunk and double, so the first pairs come at once. A ranking of the whole graph has one heap,
 * whose bar all workers prune by.
 */
public final class PairSearch {
  /** Takes a pair, whose scores are at {@link #score} meanwhile. Returns whether to go on. */
  @FunctionalInterface
  public interface Receiver {
    boolean take(int u, int v);
  }

  private static final String STAGE = "Finding pairs";

  /** A chunk ends once it has this many wedges, so it holds fewer pairs than this plus n. */
  private static final int CHUNK_WEDGES = 1 << 16;

  /** A round ends after this many chunks or pairs for each worker. */
  private static final int ROUND_CHUNKS = 1 << 9;

  private static final int ROUND_PAIRS = 1 << 16;

  /** Few, since the first sources of a ranking are hubs and may be most of its work. */
  private static final int RANKING_GRAIN = 16;

  private static final int SIZING_GRAIN = 1 << 12;

  private final PairChoice request;
  private final Team team;
  private final Scorer scorer;

  // The score that the pairs carry, and the searches that compute it.
  private ScoreFormula carried;
  private PerWorker<TargetSearch> searches;

  private volatile ScoredPair bar = ScoredPair.NO_BAR;

  // The pairs that are being handed over, the receiver's place, and their sums that it asked for.
  private List<ScoredPair> current = List.of();
  private int place;
  private final Map<ScoreFormula, double[]> sums = new EnumMap<>(ScoreFormula.class);

  public PairSearch(PairChoice request, Team whole) {
    this.request = request;
    this.team = whole.atMost(request.rows.entryCount() / SIZING_GRAIN + 1);
    this.scorer = new Scorer(request.rows, team);
    carry(request.formula());
  }

  public void run(Receiver receiver) {
    if (request.limitPerSource() == 0) {
      return;
    }
    if (request.isOneRanking()) {
      rankAll(receiver);
    } else {
      listBySource(receiver);
    }
  }

  /** Returns a score of the pair that the receiver holds. */
  public double score(ScoreFormula formula) {
    if (current.isEmpty()) {
      throw new IllegalStateException("a pair's scores can be read only during its visit");
    }
    ScoredPair pair = current.get(place);
    if (formula == carried) {
      return pair.score();
    }
    return formula.isWeighted()
        ? sums.computeIfAbsent(formula, this::scoreCurrent)[place]
        : formula.of(pair.common(), request.rows.degree(pair.u()), request.rows.degree(pair.v()));
  }

  private void carry(ScoreFormula formula) {
    NeighborWeights weights = scorer.weights(formula);
    carried = formula;
    searches = new PerWorker<>(team, () -> new TargetSearch(request, formula, weights, team));
  }

  private double[] scoreCurrent(ScoreFormula formula) {
    int[] sources = current.stream().mapToInt(ScoredPair::u).toArray();
    int[] targets = current.stream().mapToInt(ScoredPair::v).toArray();
    return scorer.score(null, sources, targets, List.of(formula))[0];
  }

  private void rankAll(Receiver receiver) {
    int[] sources = promisingFirst();
    BestPairs all = new BestPairs(request.limit(), bar);
    team.forEach(
        STAGE,
        sources.length,
        RANKING_GRAIN,
        (worker, from, to) -> {
          for (int i = from; i < to; i++) {
            BestPairs own = searches.get(worker).rank(sources[i], bar);
            if (!own.pairs.isEmpty()) {
              synchronized (all) {
                own.pairs.forEach(all::offer);
                bar = all.bar;
              }
            }
          }
        });
    deliver(all.drain(team), receiver);
  }

  /**
   * Returns the sources in an order that raises the bar early. Sums are highest at hubs. Ratios
   * often tie at 1, and a tie rules out all later vertices.
   */
  private int[] promisingFirst() {
    if (request.formula() != ScoreFormula.COMMON && !request.formula().isWeighted()) {
      return request.sources().toArray();
    }
    int n = request.rows.vertexCount();
    int[] vertices = Ranks.of(request.rows, n, team).vertices;
    return Arrays.stream(vertices, 1, n + 1).filter(request::isSource).toArray();
  }

  private void listBySource(Receiver receiver) {
    int[] sources = request.sources().toArray();
    int[] starts = chunkStarts(sources);
    int chunks = starts.length - 1;
    for (int first = 0, span = 1; first < chunks; ) {
      int offset = first;
      ScoredPair[][] round = new ScoredPair[Math.min(span, chunks - first)][];
      AtomicInteger claimed = new AtomicInteger();
      AtomicLong held = new AtomicLong();
      team.atMost(round.length)
          .onEveryWorker(
              worker -> {
                for (int i;
                    held.get() / team.size() < ROUND_PAIRS
                        && (i = claimed.getAndIncrement()) < round.length; ) {
                  round[i] = list(worker, sources, starts[offset + i], starts[offset + i + 1]);
                  held.addAndGet(round[i].length);
                  if (worker == 0) {
                    team.report(STAGE, offset + i, chunks);
                  }
                }
              });
      int done = Math.min(claimed.get(), round.length);
      if (!deliver(Arrays.stream(round, 0, done).flatMap(Arrays::stream).toList(), receiver)) {
        return;
      }
      first += done;
      span = Math.min(2 * span, ROUND_CHUNKS * team.size());
    }
    team.report(STAGE, chunks, chunks);
  }

  /** Returns the place of each chunk's first source, and then the number of sources. */
  private int[] chunkStarts(int[] sources) {
    int[] wedges = new int[sources.length];
    team.forEach(
        sources.length,
        SIZING_GRAIN,
        (worker, from, to) -> {
          for (int i = from; i < to; i++) {
            wedges[i] =
                (int) Math.min(CHUNK_WEDGES, 1 + WedgeWalk.wedges(request.rows, sources[i]));
          }
        });
    IntStream.Builder starts = IntStream.builder();
    for (int i = 0, filled = CHUNK_WEDGES; i < sources.length; filled += wedges[i++]) {
      if (filled >= CHUNK_WEDGES) {
        starts.add(i);
        filled = 0;
      }
    }
    return starts.add(sources.length).build().toArray();
  }

  private ScoredPair[] list(int worker, int[] sources, int from, int to) {
    team.checkCancelled();
    TargetSearch search = searches.get(worker);
    List<ScoredPair> pairs = new ArrayList<>();
    for (int i = from; i < to; i++) {
      if (request.isPerVertex()) {
        pairs.addAll(search.rank(sources[i], ScoredPair.NO_BAR).drain(team));
      } else {
        search.list(sources[i], pairs);
      }
    }
    return pairs.toArray(ScoredPair[]::new);
  }

  private boolean deliver(List<ScoredPair> pairs, Receiver receiver) {
    current = pairs;
    try {
      for (place = 0; place < pairs.size(); place++) {
        team.checkCancelled();
        if (!receiver.take(pairs.get(place).u(), pairs.get(place).v())) {
          return false;
        }
      }
      return true;
    } finally {
      current = List.of();
      if (!request.isPerVertex() && !carried.isWeighted()) {
        // Where all targets are listed, a sum costs less in the walk than by intersections.
        sums.keySet().stream().findFirst().ifPresent(this::carry);
      }
      sums.clear();
    }
  }
}
