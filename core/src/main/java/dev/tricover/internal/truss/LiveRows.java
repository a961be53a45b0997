package dev.tricover.internal.truss;

import dev.tricover.internal.graph.DerivedRows;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.measures.EdgeIndex;
import dev.tricover.internal.parallel.Team;

/**
 * The rows of the edges that are not yet peeled. They shrink now and then, so that the dense core,
 * where most of the work is, does not pay for what surrounded it.
 *
 * <p>Beside each neighbour lies a link to the edge's state: its slot where the row's own vertex is
 * the owner, and the slot's complement where the neighbour is.
 */
final class LiveRows {
  /** A row is packed once one entry in this many is stale, so packing is linear overall. */
  private static final int STALE_SHARE = 8;

  private static final int GRAIN = 256;

  final Rows neighbors;
  final Rows links;
  final Rows states;

  private final int[] ends;
  private final int[] degrees;

  /** Keeps the edges that have a triangle. */
  LiveRows(EdgeIndex edges, Rows states, Team team) {
    Rows rows = edges.rows();
    int n = rows.vertexCount();
    this.states = states;
    this.neighbors = DerivedRows.allocate(n, rows::degree, team);
    this.links = DerivedRows.allocate(n, rows::degree, team);
    this.ends = new int[n];
    this.degrees = new int[n];
    team.forEach(
        n,
        GRAIN,
        (worker, from, to) -> {
          for (int v = from; v < to; v++) {
            fill(edges, v);
          }
        });
  }

  int start(int v) {
    return neighbors.start(v);
  }

  int end(int v) {
    return ends[v];
  }

  /** Returns the entries of the row, stale ones included. */
  int length(int v) {
    return ends[v] - start(v);
  }

  /** Returns the number of edges left at {@code v}. */
  int degree(int v) {
    return degrees[v];
  }

  /** Notes that one edge of {@code v} has gone. */
  void dropEdge(int v) {
    degrees[v]--;
  }

  /** Returns the owner of the edge from {@code v} to {@code neighbor}, whose link is given. */
  static int owner(int v, int neighbor, int link) {
    return v ^ ((v ^ neighbor) & (link >> 31));
  }

  static int slot(int link) {
    return link ^ (link >> 31);
  }

  /** Drops the peeled edges from the row of {@code v}, if they are enough to pay for it. */
  void packIfStale(int v) {
    if (length(v) - degrees[v] <= length(v) / STALE_SHARE) {
      return;
    }
    int[] row = neighbors.array(v);
    int[] rowLinks = links.array(v);
    int kept = start(v);
    for (int i = kept, end = ends[v]; i < end; i++) {
      int neighbor = row[i];
      int link = rowLinks[i];
      row[kept] = neighbor;
      rowLinks[kept] = link;
      kept += ~states.array(owner(v, neighbor, link))[slot(link)] >>> 31;
    }
    ends[v] = kept;
  }

  private void fill(EdgeIndex edges, int v) {
    int[] source = edges.rows().array(v);
    int[] row = neighbors.array(v);
    int[] rowLinks = links.array(v);
    int kept = start(v);
    int ownSlot = states.start(v);
    for (int i = edges.rows().start(v), end = edges.rows().end(v); i < end; i++) {
      int neighbor = source[i];
      int link = edges.owns(v, neighbor) ? ownSlot++ : ~edges.slot(neighbor, v);
      row[kept] = neighbor;
      rowLinks[kept] = link;
      kept += -states.array(owner(v, neighbor, link))[slot(link)] >>> 31;
    }
    ends[v] = kept;
    degrees[v] = kept - start(v);
  }
}
