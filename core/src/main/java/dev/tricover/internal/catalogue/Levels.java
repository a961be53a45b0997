package dev.tricover.internal.catalogue;

import dev.tricover.internal.cover.BreadthFirst;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;

/**
 * The searches of the cover-edge algorithms. Each reports its start and its end as {@link
 * Catalogue#SEARCH_STAGE}, so that a comparison can time it inside the count.
 */
final class Levels {
  private static final int UNSEEN = -1;

  private Levels() {}

  /** The textbook search, with one queue for all components. */
  static int[] sequential(Rows rows, Team team) {
    team.report(Catalogue.SEARCH_STAGE, 0, 1);
    int[] levels = new int[rows.vertexCount()];
    int[] queue = new int[rows.vertexCount()];
    Arrays.fill(levels, UNSEEN);
    for (int root = 0; root < levels.length; root++) {
      if (levels[root] == UNSEEN) {
        searchFrom(rows, root, levels, queue, team);
      }
    }
    team.report(Catalogue.SEARCH_STAGE, 1, 1);
    return levels;
  }

  static int[] parallel(Rows rows, Team team) {
    team.report(Catalogue.SEARCH_STAGE, 0, 1);
    int[] levels = BreadthFirst.levels(rows, team);
    team.report(Catalogue.SEARCH_STAGE, 1, 1);
    return levels;
  }

  private static void searchFrom(Rows rows, int root, int[] levels, int[] queue, Team team) {
    levels[root] = 0;
    queue[0] = root;
    for (int head = 0, tail = 1; head < tail; head++) {
      team.checkCancelled();
      int u = queue[head];
      int[] row = rows.array(u);
      for (int i = rows.start(u), end = rows.end(u); i < end; i++) {
        if (levels[row[i]] == UNSEEN) {
          levels[row[i]] = levels[u] + 1;
          queue[tail++] = row[i];
        }
      }
    }
  }
}
