package dev.tricover.internal.clustering;

import dev.tricover.internal.engine.visit.OrientedEdges;
import dev.tricover.internal.engine.visit.TriangleBatch;
import dev.tricover.internal.engine.visit.TriangleSearch;
import dev.tricover.internal.parallel.Team;

/**
 * Sums of fractions at the corners of triangles, with the same bits on any number of threads.
 *
 * <p>The terms of v and w wait at the edges uv and uw. Those lie in the row of u, whose triangles
 * come to one worker in a fixed order. One pass then moves the sums from the edges to their heads.
 */
abstract class CornerSums {
  final OrientedEdges edges;

  /** By label: the terms of u. */
  final double[] atTail;

  /** By edge: the terms of its head. */
  final double[] atHead;

  CornerSums(OrientedEdges edges) {
    this.edges = edges;
    this.atTail = new double[edges.labelLimit()];
    this.atHead = new double[edges.edgeCount()];
  }

  /** Adds the terms of these triangles, fan after fan. All workers call it. */
  abstract void add(TriangleBatch batch);

  /** Returns the sum at each label. */
  final double[] run(Team team) {
    TriangleSearch.run(edges, 0, () -> this::add, Coefficients.STAGE, team);
    for (int id = 0; id < atHead.length; id++) {
      atTail[edges.heads[id]] += atHead[id];
    }
    return atTail;
  }
}
