package dev.tricover.internal.engine.visit;

/**
 * Some triangles, each as the ids of its edges, where its labels are u &gt; v &gt; w. Valid only
 * during the call that hands it over.
 *
 * <p>The triangles come in <em>fans</em>, which share the edge uv:
 *
 * <pre>{@code
 * for (int fan = 0; fan < batch.fans(); fan++) {
 *   for (int t = batch.starts[fan]; t < batch.starts[fan + 1]; t++) {
 *     measure(batch.uv[fan], batch.uw[t], batch.vw[t]);
 *   }
 * }
 * }</pre>
 *
 * <p>The edges uv and uw lie in the row of u. All triangles of a row go to one worker, in an order
 * that depends on the graph alone. The edge vw may be in any worker's batch.
 */
public final class TriangleBatch {
  /** A batch of this many triangles stays in the first cache level. */
  static final int CAPACITY = 512;

  /** The label u of each fan. The labels v and w are the smaller ends of uv and vw. */
  public final int[] u = new int[CAPACITY];

  public final int[] uv = new int[CAPACITY];
  public final int[] starts = new int[CAPACITY + 1];
  public final int[] uw = new int[CAPACITY];
  public final int[] vw = new int[CAPACITY];

  int fans;

  TriangleBatch() {}

  public int fans() {
    return fans;
  }

  /** Returns the number of triangles. */
  public int size() {
    return starts[fans];
  }
}
