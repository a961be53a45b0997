package dev.tricover.internal.catalogue;

import dev.tricover.internal.graph.Marks;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;

/** The two methods that come from linear algebra on the adjacency matrix A. */
final class MatrixMethods {
  private MatrixMethods() {}

  /** TS, Davis's tri_simple: the sum of the entries of A² masked by A, over 6. */
  static long triSimple(Rows rows, Team team) {
    Marks marks = new Marks(rows);
    return VertexLoop.sum(rows, team, u -> maskedRowOfSquare(rows, u, marks)) / 6;
  }

  /** LA, of Low et al.: splits each row into x below its vertex and y above, and adds yᵀ·A·x. */
  static long linearAlgebra(Rows rows, Team team) {
    return VertexLoop.sum(rows, team, u -> bilinearForm(rows, u, team));
  }

  private static long maskedRowOfSquare(Rows rows, int u, Marks marks) {
    int[] row = rows.array(u);
    long sum = 0;
    marks.mark(row, rows.start(u), rows.end(u));
    for (int i = rows.start(u), end = rows.end(u); i < end; i++) {
      sum += marks.probeRow(row[i]);
    }
    marks.clear(row, rows.start(u), rows.end(u));
    return sum;
  }

  /** Each entry of y picks a row of A, whose sparse dot product with x is a merge. */
  private static long bilinearForm(Rows rows, int u, Team team) {
    int[] row = rows.array(u);
    int x = rows.start(u);
    int y = rows.firstAbove(u, u);
    long sum = 0;
    for (int i = y, end = rows.end(u); i < end; i++) {
      team.checkCancelled();
      int v = row[i];
      sum += Intersection.merge(row, x, y, rows.array(v), rows.start(v), rows.end(v));
    }
    return sum;
  }
}
