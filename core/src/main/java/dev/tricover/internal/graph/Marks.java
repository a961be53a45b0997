package dev.tricover.internal.graph;

/**
 * One flag for each vertex, which the paper calls a hash. One serves one thread, which either
 * clears each range that it marks, or uses only {@link #above}.
 */
public final class Marks {
  private final Rows rows;
  private final byte[] flags;

  /** The vertex that {@link #above} marked last. */
  private int owner = -1;

  public Marks(Rows rows) {
    this.rows = rows;
    this.flags = new byte[rows.vertexCount()];
  }

  /**
   * Returns an array that holds 1 at the neighbours above {@code v}, and 0 elsewhere. The marks
   * stay until another vertex is wanted, so a hub is marked only once.
   */
  public byte[] above(int v) {
    if (v != owner) {
      if (owner >= 0) {
        clear(rows.array(owner), rows.firstAbove(owner, owner), rows.end(owner));
      }
      mark(rows.array(v), rows.firstAbove(v, v), rows.end(v));
      owner = v;
    }
    return flags;
  }

  /** Marks the first range, probes with the second, and clears the first. */
  public int intersect(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
    mark(a, aFrom, aTo);
    int shared = probe(b, bFrom, bTo);
    clear(a, aFrom, aTo);
    return shared;
  }

  public void mark(int[] vertices, int from, int to) {
    for (int i = from; i < to; i++) {
      flags[vertices[i]] = 1;
    }
  }

  public void clear(int[] vertices, int from, int to) {
    for (int i = from; i < to; i++) {
      flags[vertices[i]] = 0;
    }
  }

  /** Returns how many of these vertices are marked. */
  public int probe(int[] vertices, int from, int to) {
    int marked = 0;
    for (int i = from; i < to; i++) {
      marked += flags[vertices[i]];
    }
    return marked;
  }

  public int probeRow(int v) {
    return probe(rows.array(v), rows.start(v), rows.end(v));
  }
}
