package dev.tricover.internal.network;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.order.DegreeOrder;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;

/**
 * A bit for each arc that a graph could have, set for those that it has.
 *
 * <p>Each entry of the rows has two bits, or one without direction. A bit's index is its
 * <em>slot</em>. An edge uv uses only those in the row of u, its later end in the degree order:
 * first the arc to v, then the arc back. A popcount rank numbers the set bits, so weights lie in an
 * array without gaps.
 */
final class ArcBits {
  private static final VarHandle WORDS = MethodHandles.arrayElementVarHandle(long[].class);

  /** The bits of an entry. */
  final int width;

  private final Rows rows;

  /** For each of the rows' arrays, the entries of those before it. */
  private final long[] entriesBefore;

  private final long[] words;

  /** For each word, the set bits before it; empty until {@link #number}. */
  private int[] ranks = new int[0];

  ArcBits(Rows rows, boolean directed) {
    int[][] segments = rows.segments();
    this.rows = rows;
    this.width = directed ? 2 : 1;
    this.entriesBefore = new long[segments.length + 1];
    for (int i = 0; i < segments.length; i++) {
      entriesBefore[i + 1] = entriesBefore[i] + segments[i].length;
    }
    this.words = new long[Math.toIntExact(width * entriesBefore[segments.length] / Long.SIZE + 1)];
  }

  /** Returns the slot of the arc from u to v, or -1 if no edge joins them. */
  long of(int u, int v) {
    int keeper = DegreeOrder.precedes(rows, u, v) ? v : u;
    int index =
        Arrays.binarySearch(
            rows.array(keeper), rows.start(keeper), rows.end(keeper), u ^ v ^ keeper);
    return index < 0 ? -1 : at(keeper, index) + (keeper == u ? 0 : width - 1);
  }

  /** Returns the first slot of the entry at this index in the array of v. */
  long at(int v, int index) {
    return width * (entriesBefore[rows.segment(v)] + index);
  }

  /** Returns the slot of the reverse arc, which without direction is the same. */
  long reverse(long slot) {
    return slot ^ (width - 1);
  }

  boolean isSet(long slot) {
    return ((words[(int) (slot >>> 6)] >>> slot) & 1) != 0;
  }

  /** Returns the bits of the entry whose first slot this is. */
  int entry(long slot) {
    return (int) (words[(int) (slot >>> 6)] >>> slot) & ((1 << width) - 1);
  }

  /** Sets a bit, from any thread. */
  void set(long slot) {
    if (!isSet(slot)) {
      long unused = (long) WORDS.getAndBitwiseOr(words, (int) (slot >>> 6), 1L << slot);
    }
  }

  long count() {
    long count = 0;
    for (long word : words) {
      count += Long.bitCount(word);
    }
    return count;
  }

  /** Prepares {@link #rank}, once all bits are set. They must be fewer than 2^31. */
  void number() {
    ranks = new int[words.length];
    for (int i = 1; i < words.length; i++) {
      ranks[i] = ranks[i - 1] + Long.bitCount(words[i - 1]);
    }
  }

  /** Returns the number of set bits before a slot. */
  int rank(long slot) {
    int word = (int) (slot >>> 6);
    return ranks[word] + Long.bitCount(words[word] & ~(-1L << slot));
  }
}
