package dev.tricover.internal.graph;

import org.jspecify.annotations.Nullable;

/**
 * A run of raw edges: edge i joins {@code ends[2i]} and {@code ends[2i + 1]}. It spans the entries
 * {@code from} to {@code to} of {@code ends}, which is not copied; both indices are even.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record EdgeChunk(int[] ends, double @Nullable [] weights, int from, int to) {
  public EdgeChunk(int[] ends, int from, int to) {
    this(ends, null, from, to);
  }

  /** Returns the weight of an edge, counted from the chunk's first; 1 without weights. */
  public double weight(int edge) {
    return weights == null ? 1 : weights[from / 2 + edge];
  }

  public int edgeCount() {
    return (to - from) >>> 1;
  }
}
