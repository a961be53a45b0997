package dev.tricover.internal.census;

import dev.tricover.internal.engine.visit.EdgeIds;
import dev.tricover.internal.network.Arcs;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;

/**
 * Counts triangles by their negative edges. An edge of a directed graph has the sign of the sum of
 * its arcs. The triangles at an edge of weight 0 are left out.
 */
public final class SignCensus {
  private static final int ZERO = 0;
  private static final int POSITIVE = 1;
  private static final int NEGATIVE = 2;

  /** The kinds 0 to 3 are the numbers of negative edges. */
  private static final int LEFT_OUT = 4;

  private final EdgeIds ids;
  private final byte[] signs;
  private final long zeros;

  public SignCensus(Arcs arcs, Team team) {
    this.ids = EdgeIds.of(arcs.rows(), team);
    double[] weights = arcs.values(ids, weight -> weight, team);
    this.signs = new byte[weights.length];
    long zeroCount = 0;
    for (int id = 0; id < signs.length; id++) {
      signs[id] = (byte) (weights[id] > 0 ? POSITIVE : weights[id] < 0 ? NEGATIVE : ZERO);
      zeroCount += signs[id] == ZERO ? 1 : 0;
    }
    this.zeros = zeroCount;
  }

  /** Returns the number of edges of weight 0. */
  public long zeros() {
    return zeros;
  }

  /** Returns the numbers of triangles with no, one, two and three negative edges. */
  public long[] inGraph(Team team) {
    return Arrays.copyOf(kinds().inGraph(team), LEFT_OUT);
  }

  /** Returns the same numbers for each vertex. */
  public long[][] atVertices(Team team) {
    long[][] counts = Arrays.copyOf(kinds().atLabels(team), LEFT_OUT);
    Arrays.setAll(counts, negative -> ids.byVertex(counts[negative], team));
    return counts;
  }

  private TriangleKinds kinds() {
    return new TriangleKinds(ids.edges(), signs, LEFT_OUT + 1, SignCensus::kind);
  }

  private static int kind(int code) {
    int negative = 0;
    for (int edge = 0; edge < 3; edge++) {
      int sign = (code >>> (2 * edge)) & 3;
      if (sign == ZERO) {
        return LEFT_OUT;
      }
      negative += sign == NEGATIVE ? 1 : 0;
    }
    return negative;
  }
}
