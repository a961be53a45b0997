package dev.tricover.internal.truss;

import dev.tricover.internal.engine.visit.OrientedEdges;
import dev.tricover.internal.graph.Rows;

/** A hub's neighbours as a bit for every label, with a popcount rank that finds the edge's id. */
final class HubRow {
  /** A shorter row is scanned about as quickly. */
  static final int LEAST_DEGREE = 64;

  /** The rows of all hubs together have a word for this many edges. */
  private static final int EDGES_PER_WORD = 2;

  /** The bits of 32 labels in the low half, and the neighbours before them in the high half. */
  final long[] words;

  private final int[] ids;

  /** Takes the rows of an {@link Adjacency}. */
  HubRow(Rows rows, int v) {
    int[] row = rows.array(v);
    this.words = new long[wordsFor(rows.vertexCount())];
    this.ids = new int[rows.degree(v) / 2];
    for (int i = rows.start(v), end = rows.end(v); i < end; i += 2) {
      words[row[i] >>> 5] |= 1L << (row[i] & 31);
    }
    long before = 0;
    for (int i = 0; i < words.length; i++) {
      int bits = Long.bitCount(words[i]);
      words[i] |= before << 32;
      before += bits;
    }
    for (int i = rows.start(v), end = rows.end(v); i < end; i += 2) {
      ids[rank(row[i])] = row[i + 1];
    }
  }

  /** Returns how many of the first labels may have such a row. */
  static int affordable(OrientedEdges edges) {
    return Math.min(
        edges.labelLimit(), edges.edgeCount() / EDGES_PER_WORD / wordsFor(edges.labelLimit()));
  }

  /** Returns the id of the edge to a neighbour. */
  int id(int w) {
    return ids[rank(w)];
  }

  private int rank(int w) {
    long word = words[w >>> 5];
    return (int) (word >>> 32) + Integer.bitCount((int) word & ~(-1 << w));
  }

  private static int wordsFor(int labels) {
    return (labels >>> 5) + 1;
  }
}
