package dev.tricover.internal.clustering;

import dev.tricover.internal.engine.visit.EdgeIds;
import dev.tricover.internal.engine.visit.TriangleBatch;
import dev.tricover.internal.network.Arcs;
import dev.tricover.internal.parallel.Team;

/**
 * Onnela's definition, and the sums of Fagiolo's with weights: a triangle counts at each corner
 * with the geometric mean of its weights, as shares of the largest.
 *
 * <p>Roots are taken before the division. A share may be too small for a double; its root never is.
 */
public final class CubeRoots extends CornerSums {
  private final double[] roots;

  private CubeRoots(Arcs arcs, EdgeIds ids, Team team) {
    super(ids.edges());
    double largest = arcs.largestWeight() == 0 ? 1 : Math.cbrt(arcs.largestWeight());
    this.roots = arcs.values(ids, weight -> Math.cbrt(weight) / largest, team);
  }

  public static double[] onnela(Arcs arcs, Team team) {
    EdgeIds ids = EdgeIds.of(arcs.rows(), team);
    double[] sums = sums(arcs, ids, team);
    return Coefficients.of(
        arcs.rows(),
        ids,
        u -> 2 * sums[u],
        u -> Coefficients.orderedPairs(arcs.rows(), ids, u),
        team);
  }

  /** Returns the sum at each label. An edge with two arcs has the sum of their roots. */
  static double[] sums(Arcs arcs, EdgeIds ids, Team team) {
    return new CubeRoots(arcs, ids, team).run(team);
  }

  @Override
  void add(TriangleBatch batch) {
    for (int fan = 0, t = 0; fan < batch.fans(); fan++) {
      int uv = batch.uv[fan];
      double shared = roots[uv];
      double sum = 0;
      for (int end = batch.starts[fan + 1]; t < end; t++) {
        double product = shared * roots[batch.uw[t]] * roots[batch.vw[t]];
        byEdge[batch.uw[t]] += product;
        sum += product;
      }
      byEdge[uv] += sum;
      byLabel[batch.u[fan]] += sum;
    }
  }
}
