package dev.tricover.internal.clustering;

import dev.tricover.internal.engine.visit.OrientedEdges;
import dev.tricover.internal.engine.visit.TriangleBatch;
import dev.tricover.internal.engine.visit.TriangleSearch;
import dev.tricover.internal.parallel.Team;

/**
 * Sums of fractions at the corners of triangles, with the same bits on any number of threads.
 *
 * <p>The terms of v and w are first summed at the edges uv and uw. Those lie in the row of u, whose
 * triangles come to one worker in a fixed order. One pass then moves the sums from each edge to its
 * smaller end.
 */
abstract class CornerSums {
  final OrientedEdges edges;

  /** By label: the terms of u. */
  final double[] byLabel;

  /** By edge: the terms of its smaller end. */
  final double[] byEdge;

  CornerSums(OrientedEdges edges) {
    this.edges = edges;
    this.byLabel = new double[edges.labelLimit()];
    this.byEdge = new double[edges.edgeCount()];
  }

  /** Adds the terms of these triangles, fan after fan. All workers call it. */
  abstract void add(TriangleBatch batch);

  /** Returns the sum at each label. */
  final double[] run(Team team) {
    TriangleSearch.run(edges, 0, () -> this::add, Coefficients.STAGE, team);
    for (int id = 0; id < byEdge.length; id++) {
      byLabel[edges.smallerEnds[id]] += byEdge[id];
    }
    return byLabel;
  }
}
