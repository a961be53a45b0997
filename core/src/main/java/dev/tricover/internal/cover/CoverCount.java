package dev.tricover.internal.cover;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.order.DegreeOrder;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;

/**
 * Counts triangles through a cover: only edges whose ends share a level are intersected.
 *
 * <p>A triangle has one or three such edges. With one, its apex is on another level. With three,
 * either only its two smallest vertices count it (CETC-Seq), or each edge counts a third (CETC-SM).
 * One end's row is marked, and the marks tell the two kinds of apex apart, so the scan of the other
 * end's row reads no levels.
 */
public final class CoverCount {
  private enum Rule {
    SMALLEST_PAIR,
    THIRDS,
    THIRDS_OF_SHORTER_ROW
  }

  /** The mark of an apex on another level: a whole triangle, in thirds. */
  private static final byte OTHER_LEVEL = 3;

  private static final byte SAME_LEVEL = 1;

  private final Rows rows;
  private final int[] levels;
  private final Rule rule;
  private final byte[] marks;

  /** The vertex whose row is marked. It stays so between slices, and a hub is marked once. */
  private int marked = -1;

  private CoverCount(Rows rows, int[] levels, Rule rule) {
    this.rows = rows;
    this.levels = levels;
    this.rule = rule;
    this.marks = new byte[rows.vertexCount()];
  }

  /** CETC-Seq: for u &lt; v, counts the apexes w that are on another level or above v. */
  public static long bySmallestPair(Rows rows, int[] levels, Team team) {
    return sum(rows, levels, Rule.SMALLEST_PAIR, team);
  }

  /** CETC-SM: c₁ + c₂/3, for c₁ apexes on another level and c₂ on the edge's own. */
  public static long byThirds(Rows rows, int[] levels, Team team) {
    return sum(rows, levels, Rule.THIRDS, team) / 3;
  }

  /** As {@link #byThirds}, but scans the shorter row of each edge, and so takes O(m^1.5) time. */
  public static long byThirdsOfShorterRows(Rows rows, int[] levels, Team team) {
    return sum(rows, levels, Rule.THIRDS_OF_SHORTER_ROW, team) / 3;
  }

  private static long sum(Rows rows, int[] levels, Rule rule, Team team) {
    PerWorker<CoverCount> counters =
        new PerWorker<>(team, () -> new CoverCount(rows, levels, rule));
    return RowSlices.sum(
        rows, team, (worker, u, from, to) -> counters.get(worker).atCoverEdges(u, from, to));
  }

  private long atCoverEdges(int u, int from, int to) {
    int[] row = rows.array(u);
    int level = levels[u];
    long sum = 0;
    for (int i = from; i < to; i++) {
      int v = row[i];
      if (scansFrom(u, v) && levels[v] == level) {
        if (marked != u) {
          mark(u);
        }
        sum += rule == Rule.SMALLEST_PAIR ? apexes(v) : thirds(v);
      }
    }
    return sum;
  }

  private boolean scansFrom(int u, int v) {
    return rule == Rule.THIRDS_OF_SHORTER_ROW ? DegreeOrder.precedes(rows, u, v) : u < v;
  }

  private void mark(int u) {
    if (marked >= 0) {
      int[] old = rows.array(marked);
      for (int i = rows.start(marked), end = rows.end(marked); i < end; i++) {
        marks[old[i]] = 0;
      }
    }
    int[] row = rows.array(u);
    int level = levels[u];
    for (int i = rows.start(u), end = rows.end(u); i < end; i++) {
      marks[row[i]] = levels[row[i]] == level ? SAME_LEVEL : OTHER_LEVEL;
    }
    marked = u;
  }

  /**
   * The paper's rule, without a branch: counts apex w if it is on another level than u, or if v
   * &lt; w. Every mark has its low bit set, and only {@link #OTHER_LEVEL} has the next one.
   */
  private int apexes(int v) {
    int[] row = rows.array(v);
    int count = 0;
    for (int i = rows.start(v), end = rows.end(v); i < end; i++) {
      int w = row[i];
      count += (marks[w] >> ((w - v) >>> 31)) & 1;
    }
    return count;
  }

  private long thirds(int v) {
    int[] row = rows.array(v);
    long thirds = 0;
    for (int i = rows.start(v), end = rows.end(v); i < end; i++) {
      thirds += marks[row[i]];
    }
    return thirds;
  }
}
