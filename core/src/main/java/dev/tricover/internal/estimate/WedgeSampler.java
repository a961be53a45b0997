package dev.tricover.internal.estimate;

import dev.tricover.internal.generate.Mix;
import dev.tricover.internal.graph.Rows;

/**
 * Draws ordered wedges and tests them, 64 at a time. Each step is a loop over all 64, so that their
 * cache misses overlap. A draw follows from the seed and its number alone. Not thread-safe.
 */
final class WedgeSampler {
  static final int GROUP = Long.SIZE;

  private final Rows rows;
  private final OrderedWedges wedges;
  private final long stream;

  private final long[] states = new long[GROUP];
  private final int[] centres = new int[GROUP];
  private final int[] candidates = new int[GROUP];

  /** The two ends of each wedge; -1 until found. */
  private final int[] first = new int[GROUP];

  private final int[] second = new int[GROUP];

  /** The searches for the closing edges: a row, and the part of it that is left. */
  private final int[][] arrays = new int[GROUP][];

  private final int[] starts = new int[GROUP];
  private final int[] lengths = new int[GROUP];

  WedgeSampler(Rows rows, OrderedWedges wedges, long seed) {
    this.rows = rows;
    this.wedges = wedges;
    this.stream = Mix.of(seed);
  }

  /** Returns a bit for each draw of a group, which is set if its wedge is closed. */
  long closed(long group) {
    for (int i = 0; i < GROUP; i++) {
      states[i] = Mix.of(stream + (group * GROUP + i) * Mix.STEP);
      centres[i] = wedges.vertex(states[i]);
      first[i] = -1;
    }
    findEnds();
    return searchEdges();
  }

  /** Draws neighbours until two different ones outrank the centre. */
  private void findEnds() {
    for (long open = -1; open != 0; ) {
      for (long rest = open; rest != 0; rest &= rest - 1) {
        int i = Long.numberOfTrailingZeros(rest);
        candidates[i] = wedges.neighbor(centres[i], states[i] += Mix.STEP);
      }
      long higher = 0;
      for (long rest = open; rest != 0; rest &= rest - 1) {
        int i = Long.numberOfTrailingZeros(rest);
        higher |= (long) wedges.outranks(candidates[i], centres[i]) << i;
      }
      for (; higher != 0; higher &= higher - 1) {
        int i = Long.numberOfTrailingZeros(higher);
        if (first[i] < 0) {
          first[i] = candidates[i];
        } else if (candidates[i] != first[i]) {
          second[i] = candidates[i];
          open &= ~(1L << i);
        }
      }
    }
  }

  /** Searches the shorter row of each pair of ends for the other, by halving without a branch. */
  private long searchEdges() {
    int longest = 0;
    for (int i = 0; i < GROUP; i++) {
      int row = rows.degree(first[i]) < rows.degree(second[i]) ? first[i] : second[i];
      candidates[i] = first[i] ^ second[i] ^ row;
      arrays[i] = rows.array(row);
      starts[i] = rows.start(row);
      lengths[i] = rows.degree(row);
      longest = Math.max(longest, lengths[i]);
    }
    for (; longest > 1; longest -= longest >>> 1) {
      for (int i = 0; i < GROUP; i++) {
        int half = lengths[i] >>> 1;
        starts[i] += half & ~((candidates[i] - arrays[i][starts[i] + half]) >> 31);
        lengths[i] -= half;
      }
    }
    long closed = 0;
    for (int i = 0; i < GROUP; i++) {
      closed |= arrays[i][starts[i]] == candidates[i] ? 1L << i : 0;
    }
    return closed;
  }
}
