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
        factors[u] = Math.max(factors[u], proportions.ofTail[id]);
        factors[edges.heads[id]] = Math.max(factors[edges.heads[id]], proportions.ofHead[id]);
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
    double[] ofTail = proportions.ofTail;
    double[] ofHead = proportions.ofHead;
    for (int fan = 0, t = 0; fan < batch.fans(); fan++) {
      int uv = batch.uv[fan];
      double factorOfU = factors[batch.u[fan]];
      double factorOfV = factors[edges.heads[uv]];
      double atU = 0;
      double atV = 0;
      for (int end = batch.starts[fan + 1]; t < end; t++) {
        int uw = batch.uw[t];
        int vw = batch.vw[t];
        double factorOfW = factors[edges.heads[uw]];
        // The products of the other two corners' shares in one corner.
        double inU = ofHead[uv] * ofHead[uw];
        double inV = ofTail[uv] * ofHead[vw];
        double inW = ofTail[uw] * ofTail[vw];
        atU += inW * factorOfV + inV * factorOfW;
        atV += inW * factorOfU + inU * factorOfW;
        atHead[uw] += inV * factorOfU + inU * factorOfV;
      }
      atHead[uv] += atV;
      atTail[batch.u[fan]] += atU;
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
