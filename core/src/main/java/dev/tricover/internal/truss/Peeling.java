package dev.tricover.internal.truss;

import dev.tricover.internal.graph.EdgeInts;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.measures.Supports;
import dev.tricover.internal.parallel.Team;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Finds every edge's trussness by peeling level by level, after Kabir and Madduri's PKT.
 *
 * <p>At level L, the edges with at most L triangles leave, and their trussness is L + 2. Each takes
 * its triangles from the other edges, which join the level if that brings them down to it.
 * Triangles are found again from the rows, and never stored.
 *
 * <p>When many edges have gone, the rest move to a smaller copy of the graph, so that the work
 * stays in the cache. When many are about to go, the supports of the rest are counted afresh.
 */
public final class Peeling {
  private static final String STAGE = "Peeling trusses";

  /** The triangles of a round. Its lists of losers then stay in the cache. */
  private static final int ROUND_LIMIT = Integer.getInteger("rl", 1 << 16);

  /** The graph is copied when this share of its edges has gone. */
  private static final double GONE_SHARE = Integer.getInteger("gs", 40) / 100.0;

  /** What an edge, and each unit of its support, costs to peel and to count afresh. */
  private static final double PEEL_EDGE = Integer.getInteger("pe", 8);

  private static final double PEEL_SUPPORT = Integer.getInteger("ps", 2);
  private static final double RECOUNT_EDGE = 3;
  private static final double RECOUNT_SUPPORT = 0.3;

  private final Team team;
  private final int roundLimit;
  private final long edgeCount;
  private int level;

  Peeling(long edgeCount, int roundLimit, Team team) {
    this.edgeCount = edgeCount;
    this.roundLimit = roundLimit;
    this.team = team;
  }

  /** Overwrites the support of each edge of these oriented rows with its trussness. */
  public static void run(Rows oriented, EdgeInts supports, Team team) {
    new Peeling(supports.size(), ROUND_LIMIT, team).run(oriented, supports);
  }

  void run(Rows oriented, EdgeInts supports) {
    Deque<Survivors> copies = new ArrayDeque<>();
    Rows rows = oriented;
    EdgeInts values = supports;
    while (values.size() > 0) {
      boolean outOfDate = peel(rows, values);
      Survivors survivors = new Survivors(values, team);
      copies.push(survivors);
      rows = survivors.rows(rows);
      values = outOfDate ? Supports.count(rows, null, team) : survivors.supports();
    }
    while (!copies.isEmpty()) {
      values = copies.pop().merge(values);
    }
    supports.forEachChunk(team, (worker, first, page, from, to) -> negate(page, from, to));
    team.report(STAGE, edgeCount, edgeCount);
  }

  /** Peels until it is time for a copy, and returns whether the supports left are out of date. */
  private boolean peel(Rows rows, EdgeInts values) {
    Rounds rounds = new Rounds(rows, values, roundLimit, team);
    while (true) {
      long before = rounds.peeled();
      rounds.begin(level);
      boolean isEmpty = rounds.pending() == 0 && rounds.peeled() == before;
      for (long pending; (pending = rounds.pending()) > 0; rounds.play(level)) {
        long live = values.size() - rounds.peeled();
        team.report(STAGE, edgeCount - live, edgeCount);
        if (pending * (PEEL_EDGE + PEEL_SUPPORT * level)
            > (live - pending) * RECOUNT_EDGE
                + Math.min(rounds.sumAbove(), (live - pending) * (double) rows.vertexCount())
                    * RECOUNT_SUPPORT) {
          rounds.abandon(level);
          return true;
        }
      }
      level = isEmpty ? rounds.leastAbove() : level + 1;
      if (rounds.peeled() >= GONE_SHARE * values.size()) {
        return false;
      }
    }
  }

  private static void negate(int[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      values[i] = -values[i];
    }
  }
}
