package dev.tricover.internal.engine.visit;

/**
 * Some triangles, each with the labels u &gt; v &gt; w. Valid only during the call that hands it
 * over.
 *
 * <p>The edges uv and uw lie in the row of u. All triangles of a row go to one worker, in an order
 * that depends on the graph alone. The edge vw may be in any worker's batch.
 */
public final class TriangleBatch {
  /** The edges of some whole rows, whose ids follow on from this: the labels of their two ends. */
  long firstEdge;

  int[] tails = new int[0];
  int[] heads = new int[0];

  /** For each triangle, uv and uw in one word, as distances from the first edge; and vw. */
  long[] near = new long[0];

  long[] far = new long[0];
  int size;

  TriangleBatch() {}

  public int size() {
    return size;
  }

  /** Returns the id of the edge uv of triangle {@code t}. */
  public long uv(int t) {
    return firstEdge + (near[t] >>> 32);
  }

  public long uw(int t) {
    return firstEdge + (int) near[t] - 1;
  }

  public long vw(int t) {
    return far[t];
  }

  /** Returns the label u of triangle {@code t}. */
  public int u(int t) {
    return tails[(int) (near[t] >>> 32)];
  }

  public int v(int t) {
    return heads[(int) (near[t] >>> 32)];
  }

  public int w(int t) {
    return heads[(int) near[t] - 1];
  }
}
