package dev.tricover.internal.clustering;

import dev.tricover.internal.engine.VertexTriangles;
import dev.tricover.internal.engine.visit.TriangleBatch;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.network.Arcs;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Burt's effective size: the degree less the redundancy, to which a triangle adds p(u, w) m(v, w) +
 * p(u, v) m(w, v) at its corner u. Without direction and weights, the redundancy is twice the
 * triangles over the degree (Borgatti, 1997).
 */
public final class EffectiveSize extends CornerSums {
  private final Proportions proportions;

  /** By label: 1 over its largest share, which turns p into m. */
  private final double[] factors;

  private EffectiveSize(Proportions proportions, Team team) {
    super(proportions.edges);
    this.proportions = proportions;
    this.factors = new double[edges.labelLimit()];
    for (int u = 0; u < factors.length; u++) {
      team.checkCancelled();
      for (int id = edges.starts[u]; id < edges.starts[u + 1]; id++) {
        factors[u] = Math.max(factors[u], proportions.forward[id]);
        factors[edges.smallerEnds[id]] =
            Math.max(factors[edges.smallerEnds[id]], proportions.backward[id]);
      }
    }
    Arrays.setAll(factors, u -> factors[u] == 0 ? 0 : 1 / factors[u]);
  }

  public static double[] of(Arcs arcs, Team team) {
    Rows rows = arcs.rows();
    if (!arcs.isDirected() && !arcs.isWeighted()) {
      long[] triangles = VertexTriangles.count(rows, team);
      return sizes(rows, v -> 2.0 * (double) triangles[v] / rows.degree(v));
    }
    Proportions proportions = new Proportions(arcs, team);
    double[] sums = new EffectiveSize(proportions, team).run(team);
    return sizes(rows, v -> sums[proportions.ids.label(v)]);
  }

  @Override
  void add(TriangleBatch batch) {
    double[] forward = proportions.forward;
    double[] backward = proportions.backward;
    for (int fan = 0, t = 0; fan < batch.fans(); fan++) {
      int uv = batch.uv[fan];
      double factorOfU = factors[batch.u[fan]];
      double factorOfV = factors[edges.smallerEnds[uv]];
      double atU = 0;
      double atV = 0;
      for (int end = batch.starts[fan + 1]; t < end; t++) {
        int uw = batch.uw[t];
        int vw = batch.vw[t];
        double factorOfW = factors[edges.smallerEnds[uw]];
        // inU is p(v, u) p(w, u), and likewise for v and w.
        double inU = backward[uv] * backward[uw];
        double inV = forward[uv] * backward[vw];
        double inW = forward[uw] * forward[vw];
        atU += inW * factorOfV + inV * factorOfW;
        atV += inW * factorOfU + inU * factorOfW;
        byEdge[uw] += inV * factorOfU + inU * factorOfV;
      }
      byEdge[uv] += atV;
      byLabel[batch.u[fan]] += atU;
    }
  }

  private static double[] sizes(Rows rows, IntToDoubleFunction redundancy) {
    double[] sizes = new double[rows.vertexCount()];
    Arrays.setAll(
        sizes,
        v -> rows.degree(v) == 0 ? Double.NaN : rows.degree(v) - redundancy.applyAsDouble(v));
    return sizes;
  }
}
