package dev.tricover.internal.truss;

import java.util.Arrays;

/** The edges whose support one worker has found must fall, in a list for each {@link EdgeShard}. */
final class DecrementLists {
  /** For each shard, its edges, once for each triangle. */
  final IdList[] lists;

  /**
   * The two other edges of each triangle that was found, until {@link #flush}. A negative pair is
   * to be ignored, which spares the search a branch. The length is a power of two.
   */
  final long[] pairs = new long[1 << 10];

  int count;

  /** Takes the number of shards, a power of two. */
  DecrementLists(int shards) {
    this.lists = new IdList[shards];
    Arrays.setAll(lists, shard -> new IdList());
  }

  /** Moves the pairs to the lists. */
  void flush() {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long pair = pairs[i];
      pairs[kept & (pairs.length - 1)] = pair;
      kept += (int) (~pair >>> 63);
    }
    for (IdList list : lists) {
      list.reserve(2 * kept);
    }
    for (int i = 0; i < kept; i++) {
      int a = (int) (pairs[i] >>> 32);
      int b = (int) pairs[i];
      IdList forA = lists[(a >>> EdgeShard.CHUNK_BITS) & (lists.length - 1)];
      IdList forB = lists[(b >>> EdgeShard.CHUNK_BITS) & (lists.length - 1)];
      forA.ids[forA.size++] = a;
      forB.ids[forB.size++] = b;
    }
    count = 0;
  }
}
