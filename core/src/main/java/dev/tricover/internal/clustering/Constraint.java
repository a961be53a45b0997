package dev.tricover.internal.clustering;

import dev.tricover.internal.engine.visit.OrientedEdges;
import dev.tricover.internal.engine.visit.TriangleBatch;
import dev.tricover.internal.engine.visit.TriangleSearch;
import dev.tricover.internal.measures.Supports;
import dev.tricover.internal.network.Arcs;
import dev.tricover.internal.parallel.SharedCounters;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;

/**
 * Burt's constraint. The <em>indirect share</em> of an edge uv at u is the sum of p(u, w) p(w, v)
 * over its triangles. Times the strength of u it is the same at both ends, so each edge keeps one
 * sum: the larger, which is that of its weaker end, and at most 1.
 *
 * <p>The terms of uv and uw come in a fixed order, as in {@link CornerSums}. Those of vw come from
 * any worker, so they are added in fixed point, where order does not matter.
 */
public final class Constraint {
  /** 1 in fixed point. */
  private static final double ONE = 0x1p62;

  private final Proportions proportions;

  /** By edge: the terms that it got as uv or uw. */
  private final double[] inRow;

  private Constraint(Proportions proportions) {
    this.proportions = proportions;
    this.inRow = new double[proportions.edges.edgeCount()];
  }

  public static double[] of(Arcs arcs, Team team) {
    Proportions proportions = new Proportions(arcs, team);
    double[] sums = new Constraint(proportions).byLabel(team);
    double[] constraints = new double[arcs.rows().vertexCount()];
    Arrays.setAll(
        constraints, v -> arcs.rows().degree(v) == 0 ? Double.NaN : sums[proportions.ids.label(v)]);
    return constraints;
  }

  private double[] byLabel(Team team) {
    OrientedEdges edges = proportions.edges;
    SharedCounters tally =
        new SharedCounters(edges.edgeCount(), SharedCounters.ownShare(edges.edgeCount(), team));
    long[] opposite = TriangleSearch.tally(edges, tally, this::add, Supports.STAGE, team);
    double[] sums = new double[edges.labelLimit()];
    for (int u = 0; u < sums.length; u++) {
      team.checkCancelled();
      for (int id = edges.starts[u], end = edges.starts[u + 1]; id < end; id++) {
        int v = edges.smallerEnds[id];
        double indirect = inRow[id] + (double) opposite[id] / ONE;
        double ratio = indirect == 0 ? 1 : proportions.strengthRatio(u, v);
        double atU = proportions.forward[id] + indirect / Math.max(1, ratio);
        double atV = proportions.backward[id] + indirect * Math.min(1, ratio);
        sums[u] += atU * atU;
        sums[v] += atV * atV;
      }
    }
    return sums;
  }

  private void add(TriangleBatch batch, SharedCounters.Part opposite) {
    double[] forward = proportions.forward;
    double[] backward = proportions.backward;
    for (int fan = 0, t = 0; fan < batch.fans(); fan++) {
      int uv = batch.uv[fan];
      double uToV = forward[uv];
      double vToU = backward[uv];
      double atU = 0;
      double atV = 0;
      for (int end = batch.starts[fan + 1]; t < end; t++) {
        int uw = batch.uw[t];
        int vw = batch.vw[t];
        double uToW = forward[uw];
        double wToU = backward[uw];
        double vToW = forward[vw];
        double wToV = backward[vw];
        atU += uToW * wToV;
        atV += vToW * wToU;
        inRow[uw] += larger(uToV * vToW, wToV * vToU);
        opposite.add(vw, (long) (ONE * larger(vToU * uToW, wToU * uToV)));
      }
      inRow[uv] += larger(atU, atV);
    }
  }

  /** Quicker than {@link Math#max}, which must allow for NaN. */
  private static double larger(double a, double b) {
    return a > b ? a : b;
  }
}
