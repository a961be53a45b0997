package dev.tricover.internal.catalogue;

import dev.tricover.internal.graph.Marks;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;

/**
 * Schank and Wagner's forward algorithm: for each edge u &lt; v in order, intersect A(u) with A(v),
 * then add u to A(v).
 *
 * <p>Vertices join A(v) in ascending order, so it is always the start of v's own row, and only its
 * size is kept. A(u) is complete before u's turn, so marking it once serves all of u's edges.
 */
final class Forward {
  private final Rows rows;
  private final Team team;
  private final int[] sizes;

  private Forward(Rows rows, Team team) {
    this.rows = rows;
    this.team = team;
    this.sizes = new int[rows.vertexCount()];
  }

  /** F. */
  static long byMerging(Rows rows, Team team) {
    Forward forward = new Forward(rows, team);
    return VertexLoop.sum(rows, team, forward::mergeAt);
  }

  /** FH. */
  static long byMarking(Rows rows, Team team) {
    Forward forward = new Forward(rows, team);
    Marks marks = new Marks(rows);
    return VertexLoop.sum(rows, team, u -> forward.markAt(u, marks));
  }

  private long mergeAt(int u) {
    int[] row = rows.array(u);
    int start = rows.start(u);
    int above = start + sizes[u];
    long triangles = 0;
    for (int i = above, end = rows.end(u); i < end; i++) {
      team.checkCancelled();
      int v = row[i];
      int vStart = rows.start(v);
      triangles += Intersection.merge(row, start, above, rows.array(v), vStart, vStart + sizes[v]);
      sizes[v]++;
    }
    return triangles;
  }

  private long markAt(int u, Marks marks) {
    int[] row = rows.array(u);
    int start = rows.start(u);
    int above = start + sizes[u];
    long triangles = 0;
    marks.mark(row, start, above);
    for (int i = above, end = rows.end(u); i < end; i++) {
      int v = row[i];
      triangles += marks.probe(rows.array(v), rows.start(v), rows.start(v) + sizes[v]);
      sizes[v]++;
    }
    marks.clear(row, start, above);
    return triangles;
  }
}
