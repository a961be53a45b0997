package dev.tricover.internal.truss;

import java.util.Arrays;

/**
 * One share of the edges. The ids are cut into chunks, which go to the shards in turn. Only one
 * worker at a time changes a shard's supports and states, so peeling needs no atomic write.
 */
final class EdgeShard {
  /** The ids of a chunk differ only in this many low bits. */
  static final int CHUNK_BITS = 11;

  /** The edges of this round, in ascending order. */
  final IdList leaving = new IdList();

  /** The edges that have come down to the level, and wait for a round. */
  final IdList waiting = new IdList();

  int peeled;

  private final int[] supports;
  private final byte[] states;

  EdgeShard(int[] supports, byte[] states) {
    this.supports = supports;
    this.states = states;
  }

  /**
   * Queues the live edges that are at the level or below. The shard's chunks begin at {@code
   * firstChunk}, and lie {@code chunks} apart.
   */
  void collect(int firstChunk, int chunks, int level) {

    long step = (long) chunks << CHUNK_BITS;
    for (long from = (long) firstChunk << CHUNK_BITS; from < supports.length; from += step) {
      int to = (int) Math.min(supports.length, from + (1 << CHUNK_BITS));
      waiting.reserve(to - (int) from);
      collectChunk((int) from, to, level);
    }
  }

  /** Lowers the support of each listed edge by 1, and empties the list. */
  void decrement(IdList edges, int level) {
    int[] ids = edges.ids;
    int[] values = supports;
    for (int i = 0, count = edges.size; i < count; i++) {
      if (--values[ids[i]] == level) {
        waiting.add(ids[i]);
      }
    }
    edges.size = 0;
  }

  /**
   * Ends this round, and begins the next with waiting edges that have about {@code limit}
   * triangles, which bounds the {@link DecrementLists}.
   */
  void nextRound(int level, int limit) {
    for (int i = 0; i < leaving.size; i++) {
      states[leaving.ids[i]] = Peeler.GONE;
      retire(leaving.ids[i], level);
    }
    leaving.size = 0;
    for (long triangles = 0; waiting.size > 0 && triangles < limit; ) {
      int id = waiting.ids[--waiting.size];
      triangles += supports[id];
      if (supports[id] == 0) {
        // An edge without a triangle needs no search, and lowers no other support.
        retire(id, level);
      } else {
        states[id] = Peeler.LEAVING;
        leaving.add(id);
      }
    }
    Arrays.sort(leaving.ids, 0, leaving.size);
  }

  /** Peels the leaving and waiting edges, and leaves the others' supports out of date. */
  void abandon(int level) {
    for (IdList list : new IdList[] {leaving, waiting}) {
      while (list.size > 0) {
        retire(list.ids[--list.size], level);
      }
    }
  }

  private void collectChunk(int from, int to, int level) {
    int[] values = supports;
    int[] ids = waiting.ids;
    int size = waiting.size;
    for (int id = from; id < to; id++) {
      int support = values[id];
      if ((support | (level - support)) >= 0) {
        ids[size++] = id;
      }
    }
    waiting.size = size;
  }

  private void retire(int id, int level) {
    supports[id] = -(level + 2);
    peeled++;
  }
}
