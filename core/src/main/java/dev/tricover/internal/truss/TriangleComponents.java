package dev.tricover.internal.truss;

import dev.tricover.internal.engine.visit.OrientedEdges;
import dev.tricover.internal.engine.visit.TriangleBatch;
import dev.tricover.internal.engine.visit.TriangleSearch;
import dev.tricover.internal.parallel.Team;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;

/**
 * Joins the three edges of every triangle, in a union-find forest that all workers share.
 *
 * <p>An edge's parent never has a larger id. So the root of a component is its smallest id,
 * whichever worker came first. Only linking a root needs to be atomic: any other write, and any
 * stale read, still leads to an edge of the same component.
 */
public final class TriangleComponents {
  private static final VarHandle PARENT = MethodHandles.arrayElementVarHandle(int[].class);

  private final int[] parents;

  private TriangleComponents(int edgeCount) {
    this.parents = new int[edgeCount];
    Arrays.setAll(parents, id -> id);
  }

  /** Returns the component of each edge of the k-truss, and a negative number for the others. */
  public static int[] ofTruss(OrientedEdges edges, int k, Team team) {
    return k == 3 ? of(edges, team) : Peeling.onTruss(edges, k, truss -> of(truss, team), team);
  }

  /** Returns each edge's component, numbered from 0, or -1 if it has no triangle. */
  static int[] of(OrientedEdges edges, Team team) {
    TriangleComponents forest = new TriangleComponents(edges.edgeCount());
    TriangleSearch.run(edges, 0, () -> forest::join, "Joining edges", team);
    return forest.number();
  }

  /**
   * Joins each fan's edge uv to its first triangle. After that, a triangle whose uw and vw are in
   * the component of the one before adds nothing, so most pass in one loop that ignores the fans.
   */
  private void join(TriangleBatch batch) {
    for (int fan = 0; fan < batch.fans(); fan++) {
      union(parents[batch.vw[batch.starts[fan]]], parents[batch.uv[fan]]);
    }
    int fan = 0;
    int root = parents[batch.vw[0]];
    for (int t = 0; (t = nextOutside(root, batch, t)) < batch.size(); t++) {
      while (batch.starts[fan + 1] <= t) {
        fan++;
      }
      root = union(union(root(batch.uv[fan]), root(batch.vw[t])), root(batch.uw[t]));
    }
  }

  /** Returns the first triangle from here on whose uw or vw has another parent. */
  private int nextOutside(int root, TriangleBatch batch, int from) {
    int t = from;
    int size = batch.size();
    while (t < size && ((parents[batch.uw[t]] ^ root) | (parents[batch.vw[t]] ^ root)) == 0) {
      t++;
    }
    return t;
  }

  /** Joins the components of two edges, and returns an edge at or near their root. */
  private int union(int a, int b) {
    int smaller = a;
    for (int other = b; smaller != other; ) {
      int larger = Math.max(smaller, other);
      smaller = Math.min(smaller, other);
      int parent = (int) PARENT.compareAndExchange(parents, larger, larger, smaller);
      other = parent == larger ? smaller : root(parent);
    }
    return smaller;
  }

  /** Finds an edge's root, and halves the path to it. */
  private int root(int edge) {
    int at = edge;
    int parent = parents[at];
    for (int above; (above = parents[parent]) != parent; parent = parents[at]) {
      parents[at] = above;
      at = above;
    }
    return parent;
  }

  /** Overwrites the parents with the components. A root is numbered at its first child. */
  private int[] number() {
    for (int id = 0, count = 0; id < parents.length; id++) {
      int parent = parents[id];
      if (parent != id && parents[parent] < 0) {
        parents[parent] = count++;
      }
      parents[id] = parent == id ? -1 : parents[parent];
    }
    return parents;
  }
}
