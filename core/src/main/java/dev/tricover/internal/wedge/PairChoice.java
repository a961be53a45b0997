package dev.tricover.internal.wedge;

import dev.tricover.internal.graph.Rows;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which pairs are wanted. Whoever makes a request or a copy sets its fields before sharing it. */
public final class PairChoice {
  private static final int UNSET = -1;

  public final Rows rows;

  /** The score to rank by; null for the order of the vertices. */
  public @Nullable ScoreFormula by;

  /** The most pairs to keep in all, and for each source; {@link #UNSET} if not asked for. */
  public int top = UNSET;

  public int perVertex = UNSET;

  public int minCommon = 1;
  public boolean withEdges;

  /** The sources, and the vertices that both ends must be among; null for all. */
  public @Nullable BitSet from;

  public @Nullable BitSet within;

  public PairChoice(Rows rows) {
    this.rows = rows;
  }

  public PairChoice copy() {
    PairChoice copy = new PairChoice(rows);
    copy.by = by;
    copy.top = top;
    copy.perVertex = perVertex;
    copy.minCommon = minCommon;
    copy.withEdges = withEdges;
    copy.from = from;
    copy.within = within;
    return copy;
  }

  /** Returns the wedges that the sources have, or {@link Long#MAX_VALUE} if they are more. */
  public long wedges() {
    double wedges = sources().mapToDouble(u -> (double) WedgeWalk.wedges(rows, u)).sum();
    return (long) (listsBothWays() ? wedges : wedges / 2);
  }

  ScoreFormula formula() {
    return by == null ? ScoreFormula.COMMON : by;
  }

  boolean isPerVertex() {
    return perVertex != UNSET;
  }

  /** Returns whether the pairs of all sources are ranked together. */
  boolean isOneRanking() {
    return top != UNSET || (by != null && !isPerVertex());
  }

  int limit() {
    return top == UNSET ? Integer.MAX_VALUE : top;
  }

  int limitPerSource() {
    return isPerVertex() ? Math.min(perVertex, limit()) : limit();
  }

  /** Returns whether a source also takes the targets below it. */
  boolean listsBothWays() {
    return isPerVertex() || from != null;
  }

  IntStream sources() {
    return (from == null ? IntStream.range(0, rows.vertexCount()) : from.stream())
        .filter(this::isSource);
  }

  boolean isSource(int u) {
    return (from == null || from.get(u)) && isWithin(u);
  }

  boolean isWithin(int v) {
    return within == null || within.get(v);
  }
}
