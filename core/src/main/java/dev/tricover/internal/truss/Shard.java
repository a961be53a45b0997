package dev.tricover.internal.truss;

import dev.tricover.internal.graph.EdgeInts;
import java.util.Arrays;

/**
 * The edges of every so-many-th chunk of ids. One worker at a time changes their supports and
 * states, so peeling needs no atomic write.
 */
final class Shard {
  /** The edges of this round, in ascending order. */
  final IdList leaving = new IdList();

  /** The edges that have come down to the level, and wait for a round. */
  final IdList waiting = new IdList();

  /** How many edges were peeled since this was last cleared. */
  long peeled;

  /** At the last {@link #collect}: the least support above the level, and the sum of all those. */
  int leastAbove;

  long sumAbove;

  private final EdgeInts supports;
  private final EdgeStates states;

  Shard(EdgeInts supports, EdgeStates states) {
    this.supports = supports;
    this.states = states;
  }

  /** Queues the live edges of a chunk that are at the level or below. */
  void collect(long first, int[] values, int from, int to, int level) {
    int least = leastAbove;
    long sum = 0;
    for (int i = from; i < to; i++) {
      int support = values[i];
      int isAbove = (level - support) >> 31;
      least = Math.min(least, (support | ~isAbove) & Integer.MAX_VALUE);
      sum += support & isAbove;
      if ((support | isAbove) >= 0) {
        queue(first + i - from, level);
      }
    }
    leastAbove = least;
    sumAbove += sum;
  }

  /** Takes a triangle from each listed edge, and empties the list. */
  void charge(IdList losers, int level) {
    long[] ids = losers.ids;
    for (int i = 0, count = losers.size; i < count; i++) {
      if (supports.decrement(ids[i]) == level) {
        waiting.add(ids[i]);
      }
    }
    losers.size = 0;
  }

  /**
   * Ends this round, and begins the next with waiting edges that have about {@code limit}
   * triangles, which bounds the lists of losers.
   */
  void turn(int level, int limit) {
    for (int i = 0; i < leaving.size; i++) {
      states.add(leaving.ids[i], EdgeStates.GONE);
      retire(leaving.ids[i], level);
    }
    leaving.size = 0;
    for (long triangles = 0; waiting.size > 0 && triangles < limit; ) {
      long id = waiting.ids[--waiting.size];
      int support = supports.get(id);
      triangles += support;
      if (support == 0) {
        retire(id, level);
      } else {
        states.add(id, EdgeStates.LEAVING);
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

  private void queue(long id, int level) {
    if (supports.get(id) == 0) {
      retire(id, level);
    } else {
      waiting.add(id);
    }
  }

  /** An edge without a triangle is in no search's way, and needs no state. */
  private void retire(long id, int level) {
    supports.set(id, -(level + 2));
    peeled++;
  }
}
