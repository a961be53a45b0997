package dev.tricover.internal.truss;

import dev.tricover.internal.engine.visit.OrientedEdges;
import dev.tricover.internal.measures.Supports;
import dev.tricover.internal.parallel.Team;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;

/**
 * Finds every edge's trussness by peeling level by level, after Kabir and Madduri's PKT.
 *
 * <p>At level L, the edges with at most L triangles leave, and their trussness is L + 2. Each
 * lowers the supports of the other edges of its triangles, and those that reach L leave too.
 * Triangles are found again from the rows, and never stored.
 *
 * <p>When many edges have gone, the rest move to a smaller copy of the graph, so that the work
 * stays in the cache. When many are about to go, the supports of the rest are counted afresh.
 */
final class Peeling {
  private static final String STAGE = "Peeling trusses";

  /** About the most triangles in a round, so that its {@link DecrementLists} stay in the cache. */
  static final int ROUND_LIMIT = 1 << 17;

  /** The graph is copied when this share of its edges has gone. */
  private static final double GONE_SHARE = 0.4;

  /** Level 0 needs no {@link Adjacency}, so a copy after it wastes none. */
  private static final double FIRST_GONE_SHARE = 0.1;

  /** What an edge, and each unit of its support, costs to peel and to count afresh. */
  private static final double PEEL_EDGE = 16;

  private static final double PEEL_SUPPORT = 4;
  private static final double RECOUNT_EDGE = 3;
  private static final double RECOUNT_SUPPORT = 0.3;

  private static final int GRAIN = 1 << 14;

  private final Team team;
  private final int roundLimit;
  private final long edgeCount;
  private int level;

  private Peeling(long edgeCount, int roundLimit, Team team) {
    this.edgeCount = edgeCount;
    this.roundLimit = roundLimit;
    this.team = team;
  }

  /** Overwrites the support of each edge with its trussness. */
  static void run(OrientedEdges edges, int[] supports, int roundLimit, Team team) {
    new Peeling(supports.length, roundLimit, team)
        .run(edges, supports, Integer.MAX_VALUE, none -> new int[0]);
    team.forEach(supports.length, GRAIN, (worker, from, to) -> negate(supports, from, to));
  }

  /**
   * Applies a measure to the k-truss. Returns its values by edge id, and negative numbers for the
   * edges outside the truss, which are all peeled at level k − 3.
   */
  static int[] onTruss(
      OrientedEdges edges, int k, Function<OrientedEdges, int[]> measure, Team team) {
    Peeling peeling = new Peeling(edges.edgeCount(), ROUND_LIMIT, team);
    peeling.level = k - 3;
    return peeling.run(edges, Supports.count(edges, Supports.STAGE, team), k - 3, measure);
  }

  /** Peels up to a level, and overwrites the supports of the edges that remain by a measure. */
  private int[] run(
      OrientedEdges edges, int[] supports, int lastLevel, Function<OrientedEdges, int[]> measure) {
    Deque<LiveEdges> copies = new ArrayDeque<>();
    OrientedEdges live = edges;
    int[] values = supports;
    while (values.length > 0 && level <= lastLevel) {
      boolean outOfDate = peel(live, values, lastLevel);
      LiveEdges remaining = new LiveEdges(values, team);
      copies.push(remaining);
      live = remaining.edges(live);
      values = outOfDate ? Supports.count(live, null, team) : remaining.pack(values);
    }
    team.report(STAGE, edgeCount, edgeCount);
    values = measure.apply(live);
    while (!copies.isEmpty()) {
      values = copies.pop().merge(values);
    }
    return values;
  }

  /** Peels until it is time for a copy, and returns whether the supports left are out of date. */
  private boolean peel(OrientedEdges edges, int[] values, int lastLevel) {
    PeelingRounds rounds = new PeelingRounds(edges, values, roundLimit, team);
    double meanSupport =
        team.sum(values.length, GRAIN, (worker, from, to) -> sum(values, from, to))
            / (double) values.length;
    while (true) {
      long before = rounds.peeled();
      rounds.begin(level);
      for (long pending; (pending = rounds.pending()) > 0; rounds.runRound(level)) {
        long live = values.length - rounds.peeled();
        team.report(STAGE, edgeCount - live, edgeCount);
        if (pending * (PEEL_EDGE + PEEL_SUPPORT * level)
            > (live - pending) * (RECOUNT_EDGE + RECOUNT_SUPPORT * meanSupport)) {
          rounds.abandon(level);
          return true;
        }
      }
      double share = level == 0 ? FIRST_GONE_SHARE : GONE_SHARE;
      level = rounds.peeled() == before ? leastLive(values) : level + 1;
      if (rounds.peeled() >= share * values.length || level > lastLevel) {
        return false;
      }
    }
  }

  private static long sum(int[] values, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum;
  }

  private static int leastLive(int[] values) {
    int least = Integer.MAX_VALUE;
    for (int value : values) {
      least = Math.min(least, value < 0 ? Integer.MAX_VALUE : value);
    }
    return least;
  }

  private static void negate(int[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      values[i] = -values[i];
    }
  }
}
