package dev.tricover.internal.clustering;

import dev.tricover.internal.engine.visit.OrientedEdges;
import dev.tricover.internal.engine.visit.TriangleBatch;
import dev.tricover.internal.engine.visit.TriangleSearch;
import dev.tricover.internal.network.Arcs;
import dev.tricover.internal.network.Dyads;
import dev.tricover.internal.parallel.SharedCounters;
import dev.tricover.internal.parallel.Team;
import java.util.function.BiConsumer;

/**
 * The two definitions for directed graphs. Without weights their terms are whole numbers, which
 * depend only on how many arcs each edge has.
 */
public final class DirectedClustering {
  private final Dyads dyads;
  private final int[] smallerEnds;

  private DirectedClustering(Arcs arcs, Team team) {
    this.dyads = new Dyads(arcs, team);
    this.smallerEnds = dyads.ids.edges().smallerEnds;
  }

  /** Fagiolo's: each way to choose an arc on all three edges counts at all three corners. */
  public static double[] fagiolo(Arcs arcs, Team team) {
    DirectedClustering graph = new DirectedClustering(arcs, team);
    Dyads dyads = graph.dyads;
    if (arcs.isWeighted()) {
      double[] sums = CubeRoots.sums(arcs, dyads.ids, team);
      return Coefficients.of(arcs.rows(), dyads.ids, u -> sums[u], graph::arcPairs, team);
    }
    long[] sums = graph.sums(graph::addProducts, team);
    return Coefficients.of(arcs.rows(), dyads.ids, u -> (double) sums[u], graph::arcPairs, team);
  }

  /** LDBC's: a corner counts the arcs of the edge opposite. */
  public static double[] ldbc(Arcs arcs, Team team) {
    DirectedClustering graph = new DirectedClustering(arcs, team);
    long[] sums = graph.sums(graph::addOpposites, team);
    return Coefficients.of(
        arcs.rows(),
        graph.dyads.ids,
        u -> (double) sums[u],
        u -> Coefficients.orderedPairs(arcs.rows(), graph.dyads.ids, u),
        team);
  }

  /** Returns the ordered pairs of a label's arcs that lead to different neighbours. */
  private double arcPairs(int label) {
    double mutual = dyads.count(label, Arcs.MUTUAL);
    double arcs = 2 * mutual + dyads.count(label, Arcs.OUT) + dyads.count(label, Arcs.IN);
    return arcs * (arcs - 1) - 2 * mutual;
  }

  private long[] sums(BiConsumer<TriangleBatch, SharedCounters.Part> measure, Team team) {
    OrientedEdges edges = dyads.ids.edges();
    SharedCounters tally =
        new SharedCounters(edges.labelLimit(), SharedCounters.ownShare(edges.edgeCount(), team));
    return TriangleSearch.tally(edges, tally, measure, Coefficients.STAGE, team);
  }

  private void addProducts(TriangleBatch batch, SharedCounters.Part tally) {
    for (int fan = 0, t = 0; fan < batch.fans(); fan++) {
      int uv = batch.uv[fan];
      int shared = arcsOf(uv);
      int sum = 0;
      for (int end = batch.starts[fan + 1]; t < end; t++) {
        int product = shared * arcsOf(batch.uw[t]) * arcsOf(batch.vw[t]);
        tally.add(smallerEnds[batch.vw[t]], product);
        sum += product;
      }
      tally.add(batch.u[fan], sum);
      tally.add(smallerEnds[uv], sum);
    }
  }

  private void addOpposites(TriangleBatch batch, SharedCounters.Part tally) {
    for (int fan = 0, t = 0; fan < batch.fans(); fan++) {
      int uv = batch.uv[fan];
      int atW = arcsOf(uv);
      int atU = 0;
      int atV = 0;
      for (int end = batch.starts[fan + 1]; t < end; t++) {
        atU += arcsOf(batch.vw[t]);
        atV += arcsOf(batch.uw[t]);
        tally.add(smallerEnds[batch.vw[t]], atW);
      }
      tally.add(batch.u[fan], atU);
      tally.add(smallerEnds[uv], atV);
    }
  }

  private int arcsOf(int edge) {
    return Integer.bitCount(dyads.directions[edge]);
  }
}
