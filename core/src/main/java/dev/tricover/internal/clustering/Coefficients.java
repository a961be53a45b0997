package dev.tricover.internal.clustering;

import dev.tricover.internal.engine.visit.EdgeIds;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.graph.VertexRanges;
import dev.tricover.internal.parallel.Team;
import java.util.function.IntToDoubleFunction;

/** The last step of every clustering coefficient: a division at each vertex. */
final class Coefficients {
  static final String STAGE = "Counting at vertices";

  private Coefficients() {}

  /** Returns for each vertex the sum at its label over the divisor there, and 0 where that is 0. */
  static double[] of(
      Rows rows, EdgeIds ids, IntToDoubleFunction sum, IntToDoubleFunction divisor, Team team) {
    double[] coefficients = new double[rows.vertexCount()];
    team.forEach(
        coefficients.length,
        VertexRanges.MOST_VERTICES,
        (worker, from, to) -> {
          for (int v = from; v < to; v++) {
            double whole = divisor.applyAsDouble(ids.label(v));
            // Adding 0 turns -0 into 0.
            coefficients[v] = whole == 0 ? 0 : sum.applyAsDouble(ids.label(v)) / whole + 0.0;
          }
        });
    return coefficients;
  }

  /** Returns d(d − 1) for the degree d of a label's vertex. */
  static double orderedPairs(Rows rows, EdgeIds ids, int label) {
    double degree = rows.degree(ids.vertex(label));
    return degree * (degree - 1);
  }
}
