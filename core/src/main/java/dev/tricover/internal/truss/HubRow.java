package dev.tricover.internal.truss;

import dev.tricover.internal.graph.Rows;

/** A hub's neighbours as a bit for every label, with a popcount rank that finds the edge's slot. */
final class HubRow {
  /** A shorter row is scanned about as quickly. */
  static final int LEAST_DEGREE = Integer.getInteger("ld", 64);

  /** The words of all hubs' rows together, for each edge. */
  private static final int WORDS_PER_EDGE = Integer.getInteger("wpe", 1);

  /** The bits of 32 labels in the low half, and the neighbours before them in the high half. */
  final long[] words;

  private final int[] slots;

  HubRow(Adjacency graph, int v) {
    this.words = new long[wordsFor(graph.out)];
    this.slots = new int[graph.degree(v)];
    setBits(graph.out, v);
    setBits(graph.in, v);
    long before = 0;
    for (int i = 0; i < words.length; i++) {
      int bits = Long.bitCount(words[i]);
      words[i] |= before << 32;
      before += bits;
    }
    for (int slot = graph.out.start(v); slot < graph.out.end(v); slot++) {
      slots[rank(graph.out.array(v)[slot])] = slot;
    }
    System.arraycopy(
        graph.inSlots.array(v), graph.in.start(v), slots, graph.out.degree(v), graph.in.degree(v));
  }

  /** Returns how many of the first labels may have such a row. */
  static int affordable(Rows out) {
    return (int) Math.min(out.vertexCount(), WORDS_PER_EDGE * out.entryCount() / wordsFor(out));
  }

  /** Returns the slot of the edge to a neighbour. */
  int slot(int w) {
    return slots[rank(w)];
  }

  private int rank(int w) {
    long word = words[w >>> 5];
    return (int) (word >>> 32) + Integer.bitCount((int) word & ~(-1 << w));
  }

  private static int wordsFor(Rows out) {
    return (out.vertexCount() >>> 5) + 1;
  }

  private void setBits(Rows rows, int v) {
    int[] row = rows.array(v);
    for (int i = rows.start(v), end = rows.end(v); i < end; i++) {
      words[row[i] >>> 5] |= 1L << (row[i] & 31);
    }
  }
}
