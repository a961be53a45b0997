package dev.tricover.internal.catalogue;

import dev.tricover.internal.graph.DerivedRows;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;

/**
 * Itai and Rodeh: counts the triangles that touch a spanning forest, removes it, and repeats.
 *
 * <p>An edge u–v outside the forest closes a triangle if one end's parent is next to the other end.
 * It counts at most one, which is exact for a breadth-first forest in queue order: of two different
 * parents that were each next to both ends, the earlier would have taken both. A round looks only
 * at the vertices that still have edges.
 */
final class TreeListing {
  private static final int UNSEEN = -1;

  /** A copy of the graph, of which the first degrees[v] entries of each row are left. */
  private final Rows rows;

  private final int[] degrees;
  private final int[] parents;
  private final int[] queue;
  private final Team team;

  /** The first {@link #liveCount} are the vertices that may have edges left, in order. */
  private final int[] live;

  private int liveCount;

  private TreeListing(Rows graph, Team team) {
    int n = graph.vertexCount();
    this.rows =
        DerivedRows.build(
            n,
            graph::degree,
            (v, out, at) ->
                System.arraycopy(graph.array(v), graph.start(v), out, at, graph.degree(v)),
            team);
    this.degrees = new int[n];
    this.parents = new int[n];
    this.queue = new int[n];
    this.live = new int[n];
    this.liveCount = n;
    this.team = team;
    Arrays.setAll(degrees, graph::degree);
    Arrays.setAll(live, v -> v);
  }

  static long count(Rows graph, Team team) {
    TreeListing listing = new TreeListing(graph, team);
    long triangles = 0;
    for (long left = graph.entryCount(); left > 0; left = listing.removeForest()) {
      team.report("Counting", graph.entryCount() - left, graph.entryCount());
      listing.growForest();
      for (int i = 0; i < listing.liveCount; i++) {
        triangles += listing.closedAt(listing.live[i]);
      }
    }
    team.report("Counting", graph.entryCount(), graph.entryCount());
    return triangles;
  }

  /** A root is its own parent. */
  private void growForest() {
    for (int i = 0; i < liveCount; i++) {
      parents[live[i]] = UNSEEN;
    }
    for (int i = 0; i < liveCount; i++) {
      if (parents[live[i]] == UNSEEN) {
        growTree(live[i]);
      }
    }
  }

  private void growTree(int root) {
    parents[root] = root;
    queue[0] = root;
    for (int head = 0, tail = 1; head < tail; head++) {
      int u = queue[head];
      int[] row = rows.array(u);
      for (int i = rows.start(u), end = i + degrees[u]; i < end; i++) {
        if (parents[row[i]] == UNSEEN) {
          parents[row[i]] = u;
          queue[tail++] = row[i];
        }
      }
    }
  }

  private int closedAt(int u) {
    team.checkCancelled();
    int[] row = rows.array(u);
    int closed = 0;
    for (int i = rows.start(u), end = i + degrees[u]; i < end; i++) {
      int v = row[i];
      if (u < v && !inForest(u, v) && (hasEdge(v, parents[u]) || hasEdge(u, parents[v]))) {
        closed++;
      }
    }
    return closed;
  }

  /** Returns the number of entries left. */
  private long removeForest() {
    long left = 0;
    int stillLive = 0;
    for (int k = 0; k < liveCount; k++) {
      int u = live[k];
      int[] row = rows.array(u);
      int kept = rows.start(u);
      for (int i = kept, end = i + degrees[u]; i < end; i++) {
        if (!inForest(u, row[i])) {
          row[kept++] = row[i];
        }
      }
      degrees[u] = kept - rows.start(u);
      left += degrees[u];
      if (degrees[u] > 0) {
        live[stillLive++] = u;
      }
    }
    liveCount = stillLive;
    return left;
  }

  private boolean inForest(int u, int v) {
    return parents[u] == v || parents[v] == u;
  }

  private boolean hasEdge(int u, int v) {
    return Arrays.binarySearch(rows.array(u), rows.start(u), rows.start(u) + degrees[u], v) >= 0;
  }
}
