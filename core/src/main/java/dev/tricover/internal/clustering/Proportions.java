package dev.tricover.internal.clustering;

import dev.tricover.internal.engine.visit.EdgeIds;
import dev.tricover.internal.engine.visit.OrientedEdges;
import dev.tricover.internal.network.Arcs;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;

/**
 * Burt's proportions: each edge's mutual weight as a share of the strength of either end. They lie
 * between 0 and 1 however large the weights are, since each vertex sums at a scale of its own.
 */
final class Proportions {
  final EdgeIds ids;
  final OrientedEdges edges;

  /** For each edge uv with u &gt; v: p(u, v), and p(v, u). */
  final double[] forward;

  final double[] backward;

  /** By label: the sum of the scaled weights, and the power of two that scales them. */
  private final double[] strengths;

  private final double[] scales;

  Proportions(Arcs arcs, Team team) {
    this.ids = EdgeIds.of(arcs.rows(), team);
    this.edges = ids.edges();
    this.forward = mutualWeights(arcs, ids, team);
    this.backward = new double[forward.length];
    this.scales = PowersOfTwo.scales(edges, forward);
    this.strengths = new double[scales.length];
    // The sum of two arcs may overflow. The sum of their halves cannot.
    boolean huge = arcs.largestWeight() > Double.MAX_VALUE / 2;
    double[] halves = huge ? arcs.values(ids, weight -> weight / 2, team) : forward;
    for (int u = 0; u < strengths.length; u++) {
      team.checkCancelled();
      scaleRow(u, halves);
    }
    edges.forEachRange(null, team, (worker, from, to) -> divide(from, to));
  }

  /** Returns the strength of u over that of v, neither of which is 0. It may be infinite. */
  double strengthRatio(int u, int v) {
    return strengths[u] / strengths[v] * (scales[v] / scales[u]);
  }

  private static double[] mutualWeights(Arcs arcs, EdgeIds ids, Team team) {
    if (arcs.isWeighted()) {
      return arcs.values(ids, weight -> weight, team);
    }
    byte[] directions = arcs.directions(ids, team);
    double[] weights = new double[directions.length];
    Arrays.setAll(weights, id -> Integer.bitCount(directions[id]));
    return weights;
  }

  private void scaleRow(int u, double[] halves) {
    double strength = 0;
    for (int id = edges.starts[u], end = edges.starts[u + 1]; id < end; id++) {
      int v = edges.smallerEnds[id];
      boolean whole = forward[id] <= Double.MAX_VALUE;
      backward[id] = whole ? forward[id] * scales[v] : halves[id] * scales[v] * 2;
      forward[id] = whole ? forward[id] * scales[u] : halves[id] * scales[u] * 2;
      strength += forward[id];
      strengths[v] += backward[id];
    }
    strengths[u] += strength;
  }

  private void divide(int from, int to) {
    for (int u = from; u < to; u++) {
      for (int id = edges.starts[u], end = edges.starts[u + 1]; id < end; id++) {
        forward[id] = forward[id] == 0 ? 0 : forward[id] / strengths[u];
        backward[id] = backward[id] == 0 ? 0 : backward[id] / strengths[edges.smallerEnds[id]];
      }
    }
  }
}
