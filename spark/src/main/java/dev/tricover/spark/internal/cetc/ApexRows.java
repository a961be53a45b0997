package dev.tricover.spark.internal.cetc;

import dev.tricover.internal.graph.Rows;
import java.util.Arrays;
import java.util.BitSet;

/**
 * For each slot of a worker, the owned vertices next to it, as a sparse row of bits.
 *
 * <p>Owned vertices are ranked by colour, then by falling degree. An entry holds the number of a
 * 32-bit word in its high half, and that word of the row in its low half. Hubs share the first few
 * words of each colour, so the rows that are scanned most shrink the most.
 */
final class ApexRows {
  private static final int DEGREE_CLASSES = Integer.SIZE;

  /** The entries of colour c in v's row run from starts[2v + c] up to starts[2v + c + 1]. */
  final int[] starts;

  final long[] entries;

  /** The rank of each owned vertex, counted from the first owned slot. */
  final int[] ranks;

  /** The slot of each rank, or -1 in the gap that keeps the colours in separate words. */
  final int[] slots;

  ApexRows(WorkerState state, BitSet colors) {
    Worker worker = state.worker();
    ranks = rank(state, colors);
    slots = new int[Math.addExact(ranks.length, Integer.SIZE)];
    Arrays.fill(slots, -1);
    for (int i = 0; i < ranks.length; i++) {
      slots[ranks[i]] = worker.from + i;
    }
    starts = new int[Math.toIntExact(2L * worker.slots() + 1)];
    int[] scratch = new int[worker.slots()];
    Arrays.fill(scratch, -1);
    for (int rank = 0; rank < slots.length; rank++) {
      if (slots[rank] >= 0) {
        countWords(worker.rows(), rank, colors.get(slots[rank]) ? 1 : 0, scratch);
      }
    }
    for (int part = 1; part < starts.length; part++) {
      starts[part] = Math.addExact(starts[part], starts[part - 1]);
    }
    entries = new long[starts[starts.length - 1]];
    Arrays.setAll(scratch, v -> starts[2 * v]);
    for (int rank = 0; rank < slots.length; rank++) {
      if (slots[rank] >= 0) {
        setBits(worker.rows(), rank, scratch);
      }
    }
  }

  /** Returns how many words a whole row of bits has. */
  int words() {
    return (slots.length >>> 5) + 1;
  }

  static int word(long entry) {
    return (int) (entry >>> 32);
  }

  private static int[] rank(WorkerState state, BitSet colors) {
    Worker worker = state.worker();
    int[] ranks = new int[worker.to - worker.from];
    int[] next = new int[2 * DEGREE_CLASSES + 1];
    for (int i = 0, v = worker.from; v < worker.to; i++, v++) {
      ranks[i] = (colors.get(v) ? 2 : 1) * DEGREE_CLASSES - 1 - state.directory().degreeClasses[v];
      next[ranks[i] + 1]++;
    }
    for (int bucket = 1; bucket < next.length; bucket++) {
      next[bucket] += next[bucket - 1];
      if (bucket == DEGREE_CLASSES) {
        next[bucket] = (next[bucket] + 31) & -32;
      }
    }
    Arrays.setAll(ranks, i -> next[ranks[i]]++);
    return ranks;
  }

  private void countWords(Rows rows, int rank, int color, int[] lastWords) {
    int w = slots[rank];
    int[] row = rows.array(w);
    for (int i = rows.start(w), end = rows.end(w); i < end; i++) {
      int v = row[i];
      starts[2 * v + color + 1] += lastWords[v] == rank >>> 5 ? 0 : 1;
      lastWords[v] = rank >>> 5;
    }
  }

  private void setBits(Rows rows, int rank, int[] cursors) {
    int w = slots[rank];
    int[] row = rows.array(w);
    long entry = (long) (rank >>> 5) << 32 | 1L << (rank & 31);
    for (int i = rows.start(w), end = rows.end(w); i < end; i++) {
      int at = cursors[row[i]];
      if (entries[at] != 0 && word(entries[at]) != rank >>> 5) {
        cursors[row[i]] = ++at;
      }
      entries[at] |= entry;
    }
  }
}
