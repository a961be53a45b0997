package dev.tricover.io.internal.names;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;

/** Numbers vertices whose ids are small, without a hash table: an id's rank is its vertex. */
final class DenseIds {
  /** An id up to the largest costs about a byte, so this bounds the cost for each edge. */
  private static final int IDS_PER_EDGE = 4;

  private static final int FREE_IDS = 1 << 16;
  private static final int WORDS_PER_TASK = 1 << 12;

  private DenseIds() {}

  static boolean suit(int largest, long pairs) {
    return largest < Math.min(Rows.MAX_VERTICES, FREE_IDS + IDS_PER_EDGE * pairs);
  }

  /** Numbers vertices whose ids are all from {@code first} to {@code last}. */
  static VertexNames shift(Ends all, int first, int last) {
    if (first > 0) {
      all.inParallel(
          (ends, from, to) -> {
            for (int i = from; i < to; i++) {
              ends[i] -= first;
            }
            return 0;
          });
    }
    return new RangeNames(first, last - first + 1);
  }

  static VertexNames renumber(Ends all, int largest, Team team) {
    long[] present = presence(all, largest, team);
    int[] ranks = new int[present.length];
    int count = 0;
    int smallest = -1;
    for (int word = 0; word < present.length; word++) {
      if (count == 0) {
        smallest = word * Long.SIZE + Long.numberOfTrailingZeros(present[word]);
      }
      ranks[word] = count;
      count += Long.bitCount(present[word]);
    }
    if (count == largest - smallest + 1) {
      return shift(all, smallest, largest);
    }
    all.inParallel(
        (ends, from, to) -> {
          for (int i = from; i < to; i++) {
            int id = ends[i];
            ends[i] = ranks[id >>> 6] + Long.bitCount(present[id >>> 6] & ((1L << id) - 1));
          }
          return 0;
        });
    long[] ids = new long[count];
    team.forEach(
        present.length,
        WORDS_PER_TASK,
        (worker, from, to) -> {
          for (int word = from; word < to; word++) {
            list(present[word], word * Long.SIZE, ids, ranks[word]);
          }
        });
    return new NumberNames(ids);
  }

  /** Marks ids in bytes, which workers can set without atomics, and then packs them into bits. */
  private static long[] presence(Ends all, int largest, Team team) {
    long[] present = new long[largest / Long.SIZE + 1];
    byte[] seen = new byte[present.length * Long.SIZE];
    all.inParallel(
        (ends, from, to) -> {
          for (int i = from; i < to; i++) {
            // Writing only once keeps the line in the other cores' caches.
            if (seen[ends[i]] == 0) {
              seen[ends[i]] = 1;
            }
          }
          return 0;
        });
    team.forEach(
        present.length,
        WORDS_PER_TASK,
        (worker, from, to) -> {
          for (int word = from; word < to; word++) {
            present[word] = pack(seen, word * Long.SIZE);
          }
        });
    return present;
  }

  private static long pack(byte[] seen, int first) {
    long word = 0;
    for (int bit = 0; bit < Long.SIZE; bit++) {
      word |= (long) seen[first + bit] << bit;
    }
    return word;
  }

  private static void list(long word, int firstId, long[] ids, int firstRank) {
    int rank = firstRank;
    for (long bits = word; bits != 0; bits &= bits - 1) {
      ids[rank++] = (long) firstId + Long.numberOfTrailingZeros(bits);
    }
  }
}
