package dev.tricover.io.internal.names;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;
import java.util.function.IntConsumer;

/** Numbers vertices whose ids are small, without a hash table: an id's rank is its vertex. */
final class DenseIds {
  /** Each number up to the largest id takes about a byte, so the range is limited per edge. */
  private static final int IDS_PER_EDGE = 4;

  /** At most this many workers mark the ids that occur, since each needs a bitmap of its own. */
  private static final int MOST_MARKERS = 8;

  /** Ids up to here are dense enough, however few the edges are. */
  private static final int FREE_IDS = 1 << 16;

  private static final int WORDS_PER_TASK = 1 << 12;

  private DenseIds() {}

  static boolean suit(int largest, long pairs) {
    return largest < Math.min(Rows.MAX_VERTICES, FREE_IDS + IDS_PER_EDGE * pairs);
  }

  /** Returns the bytes that numbering takes, beside the names. */
  static long scratchBytes(int largest, Team team) {
    return (long) largest / Byte.SIZE * (Math.min(MOST_MARKERS, team.size()) + 1);
  }

  /** Numbers vertices whose ids are all from {@code first} to {@code last}. */
  static VertexNames shift(EntryPasses all, int first, int last) {
    if (first > 0) {
      all.change(
          (ends, from, to) -> {
            for (int i = from; i < to; i++) {
              ends[i] -= first;
            }
            return 0;
          });
    }
    return new RangeNames(first, last - first + 1);
  }

  /**
   * Numbers vertices by the rank of their ids. If the ids have gaps, they need a list, and {@code
   * beforeList} is told its length before it is allocated.
   */
  static VertexNames renumber(EntryPasses all, int largest, IntConsumer beforeList, Team team) {
    long[] present = all.presence(largest, team.atMost(MOST_MARKERS));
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
    beforeList.accept(count);
    all.change(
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

  private static void list(long word, int firstId, long[] ids, int firstRank) {
    int rank = firstRank;
    for (long bits = word; bits != 0; bits &= bits - 1) {
      ids[rank++] = (long) firstId + Long.numberOfTrailingZeros(bits);
    }
  }
}
