package dev.tricover.internal.catalogue;

import dev.tricover.internal.graph.Rows;

/** The paper's "hash": one flag for each vertex. Whoever marks a range clears it again. */
final class Marks implements Intersection {
  private final byte[] flags;

  Marks(Rows rows) {
    flags = new byte[rows.vertexCount()];
  }

  /** Marks the first range, probes with the second, and clears the first. */
  @Override
  public int size(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
    mark(a, aFrom, aTo);
    int shared = probe(b, bFrom, bTo);
    clear(a, aFrom, aTo);
    return shared;
  }

  void mark(int[] vertices, int from, int to) {
    for (int i = from; i < to; i++) {
      flags[vertices[i]] = 1;
    }
  }

  void clear(int[] vertices, int from, int to) {
    for (int i = from; i < to; i++) {
      flags[vertices[i]] = 0;
    }
  }

  /** Returns how many of these vertices are marked. */
  int probe(int[] vertices, int from, int to) {
    int marked = 0;
    for (int i = from; i < to; i++) {
      marked += flags[vertices[i]];
    }
    return marked;
  }

  int probeRow(Rows rows, int v) {
    return probe(rows.array(v), rows.start(v), rows.end(v));
  }
}
