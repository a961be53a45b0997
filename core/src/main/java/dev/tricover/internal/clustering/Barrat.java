package dev.tricover.internal.clustering;

import dev.tricover.internal.engine.visit.EdgeIds;
import dev.tricover.internal.engine.visit.OrientedEdges;
import dev.tricover.internal.measures.Supports;
import dev.tricover.internal.network.Arcs;
import dev.tricover.internal.parallel.Team;
import java.util.function.IntToDoubleFunction;

/**
 * Barrat's definition. An edge adds its weight at an end once for each of its triangles, so the
 * supports are all that it needs.
 *
 * <p>A vertex's coefficient does not change if all its weights are scaled. Each is scaled by its
 * own power of two, which is exact, and keeps sums in range.
 */
public final class Barrat {
  private Barrat() {}

  public static double[] of(Arcs arcs, Team team) {
    EdgeIds ids = EdgeIds.of(arcs.rows(), team);
    OrientedEdges edges = ids.edges();
    int[] supports = Supports.count(edges, Coefficients.STAGE, team);
    double[] weights = arcs.values(ids, weight -> weight, team);
    double[] scales = PowersOfTwo.scales(edges, weights);
    double[] sums = new double[edges.labelLimit()];
    double[] strengths = new double[edges.labelLimit()];
    for (int u = 0; u < sums.length; u++) {
      team.checkCancelled();
      double sum = 0;
      double strength = 0;
      for (int id = edges.starts[u], end = edges.starts[u + 1]; id < end; id++) {
        int v = edges.smallerEnds[id];
        double atU = weights[id] * scales[u];
        double atV = weights[id] * scales[v];
        sum += atU * supports[id];
        strength += atU;
        sums[v] += atV * supports[id];
        strengths[v] += atV;
      }
      // Only the rows after u add to it, so its sums are still 0.
      sums[u] = sum;
      strengths[u] = strength;
    }
    IntToDoubleFunction bound = u -> strengths[u] * (arcs.rows().degree(ids.vertex(u)) - 1);
    // Rounding may leave a sum just above its bound.
    return Coefficients.of(
        arcs.rows(), ids, u -> Math.min(sums[u], bound.applyAsDouble(u)), bound, team);
  }
}
