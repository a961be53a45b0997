package dev.tricover.internal.network;

import dev.tricover.internal.engine.visit.EdgeIds;
import dev.tricover.internal.engine.visit.OrientedEdges;
import dev.tricover.internal.parallel.Team;

/** The directions of each edge by id, and how many edges of each direction every label has. */
public final class Dyads {
  public final EdgeIds ids;
  public final byte[] directions;

  /** For each label, its edges that only leave it, only reach it, and are mutual. */
  private final int[][] counts;

  public Dyads(Arcs arcs, Team team) {
    this.ids = EdgeIds.of(arcs.rows(), team);
    this.directions = arcs.directions(ids, team);
    OrientedEdges edges = ids.edges();
    this.counts = new int[Arcs.MUTUAL][edges.labelLimit()];
    int[] out = counts[Arcs.OUT - 1];
    int[] mutual = counts[Arcs.MUTUAL - 1];
    // Any row may add to any label, so each of the two arrays is filled by one worker alone.
    team.forEachItem(2, (worker, i) -> count(i == 0 ? out : mutual, i == 0, team));
    for (int v = 0; v < arcs.rows().vertexCount(); v++) {
      int label = ids.label(v);
      counts[Arcs.IN - 1][label] = arcs.rows().degree(v) - out[label] - mutual[label];
    }
  }

  /** Returns how many of a label's edges have these directions, as seen from it. */
  public int count(int label, int directions) {
    return counts[directions - 1][label];
  }

  private void count(int[] byLabel, boolean leaving, Team team) {
    OrientedEdges edges = ids.edges();
    int atU = 1 << (leaving ? Arcs.OUT : Arcs.MUTUAL);
    int atV = 1 << (leaving ? Arcs.IN : Arcs.MUTUAL);
    for (int u = 0; u < byLabel.length; u++) {
      team.checkCancelled();
      int own = 0;
      for (int id = edges.starts[u], end = edges.starts[u + 1]; id < end; id++) {
        own += (atU >>> directions[id]) & 1;
        byLabel[edges.smallerEnds[id]] += (atV >>> directions[id]) & 1;
      }
      byLabel[u] += own;
    }
  }
}
