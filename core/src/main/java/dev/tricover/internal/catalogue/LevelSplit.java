package dev.tricover.internal.catalogue;

import dev.tricover.internal.cover.HorizontalEdges;
import dev.tricover.internal.graph.DerivedRows;
import dev.tricover.internal.graph.Marks;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.order.DegreeOrder;
import dev.tricover.internal.parallel.Team;

/**
 * A graph split by its breadth-first levels.
 *
 * @param horizontal the paper's G₀: the edges within a level
 * @param between the paper's G₁: the edges between two levels
 */
record LevelSplit(Rows horizontal, Rows between) {
  static LevelSplit of(Rows rows, Team team) {
    int n = rows.vertexCount();
    int[] levels = Levels.sequential(rows, team);
    int[] degrees = HorizontalEdges.degrees(rows, levels, team);
    LevelSplit split =
        new LevelSplit(
            DerivedRows.allocate(n, v -> degrees[v], team),
            DerivedRows.allocate(n, v -> rows.degree(v) - degrees[v], team));
    for (int u = 0; u < n; u++) {
      team.checkCancelled();
      split.deal(rows, levels, u);
    }
    return split;
  }

  /**
   * Counts the triangles with one edge in G₀: for each such edge, its ends' common neighbours in
   * G₁. The longer row is marked and the shorter one scanned, which the paper's bound needs.
   */
  long trianglesAcrossLevels(Team team) {
    Marks marks = new Marks(between);
    return VertexLoop.sum(between, team, u -> acrossLevelsAt(u, marks));
  }

  private void deal(Rows rows, int[] levels, int u) {
    int[] row = rows.array(u);
    int[] within = horizontal.array(u);
    int[] across = between.array(u);
    int nextWithin = horizontal.start(u);
    int nextAcross = between.start(u);
    for (int i = rows.start(u), end = rows.end(u); i < end; i++) {
      if (levels[row[i]] == levels[u]) {
        within[nextWithin++] = row[i];
      } else {
        across[nextAcross++] = row[i];
      }
    }
  }

  private long acrossLevelsAt(int u, Marks marks) {
    if (horizontal.degree(u) == 0) {
      return 0;
    }
    int[] row = horizontal.array(u);
    long triangles = 0;
    marks.mark(between.array(u), between.start(u), between.end(u));
    for (int i = horizontal.start(u), end = horizontal.end(u); i < end; i++) {
      if (DegreeOrder.precedes(between, u, row[i])) {
        triangles += marks.probeRow(row[i]);
      }
    }
    marks.clear(between.array(u), between.start(u), between.end(u));
    return triangles;
  }
}
