package dev.tricover.internal.graph;

/** A run of raw edges: edge i joins {@code ends[2i]} and {@code ends[2i + 1]}. */
public final class EdgeChunk {
  private final int[] ends;
  private final int from;
  private final int to;

  /** Wraps the entries {@code from} to {@code to} of {@code ends}; both indices are even. */
  public EdgeChunk(int[] ends, int from, int to) {
    this.ends = ends;
    this.from = from;
    this.to = to;
  }

  /** Returns the array itself, so that a reader can renumber the ends in place. */
  public int[] ends() {
    return ends;
  }

  public int from() {
    return from;
  }

  public int to() {
    return to;
  }

  public int edgeCount() {
    return (to - from) >>> 1;
  }
}
