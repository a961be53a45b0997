package dev.tricover.internal.catalogue;

import dev.tricover.internal.cover.CoverCount;
import dev.tricover.internal.cover.HorizontalEdges;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;

/** Cover-edge triangle counting (Bader et al.) and its variants. */
final class Cetc {
  /** The paper's covering ratio above which a cover is not worth intersecting. */
  private static final double THRESHOLD = 0.7;

  private Cetc() {}

  /** CETC-Seq. */
  static long sequential(Rows rows, Team team) {
    return CoverCount.bySmallestPair(rows, Levels.sequential(rows, team), team);
  }

  /** CETC-SM. */
  static long sharedMemory(Rows rows, Team team) {
    return CoverCount.byThirds(rows, Levels.parallel(rows, team), team);
  }

  /** CETC-Seq-FE. */
  static long forwardExchanging(Rows rows, Team team) {
    int[] levels = Levels.sequential(rows, team);
    return 2 * HorizontalEdges.edgeCount(rows, levels, team) < THRESHOLD * rows.entryCount()
        ? CoverCount.bySmallestPair(rows, levels, team)
        : Forward.byMerging(rows, team);
  }

  /** CETC-Seq-S. */
  static long split(Rows rows, Team team) {
    LevelSplit split = LevelSplit.of(rows, team);
    return Forward.byMarking(split.horizontal(), team) + split.trianglesAcrossLevels(team);
  }

  /**
   * CETC-Seq-SR, as a loop, since a clique loses one vertex a round. Vertices that have lost all
   * their edges are dropped, so that they do not weigh on every later round.
   */
  static long splitRecursively(Rows graph, Team team) {
    long triangles = 0;
    for (Rows rows = graph; ; ) {
      LevelSplit split = LevelSplit.of(rows, team);
      triangles += split.trianglesAcrossLevels(team);
      if (split.horizontal().entryCount() <= THRESHOLD * rows.entryCount()) {
        return triangles + Forward.byMarking(split.horizontal(), team);
      }
      rows = Relabelling.withFewIsolated(split.horizontal(), team);
    }
  }
}
