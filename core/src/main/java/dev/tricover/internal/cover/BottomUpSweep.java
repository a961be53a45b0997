package dev.tricover.internal.cover;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Finds a search's next level by letting each unseen vertex look for one seen neighbour.
 *
 * <p>Such a neighbour can only be in the frontier, so one bit for each vertex is all that the sweep
 * reads at random, and it stays in the cache. A worker owns whole words, and needs no atomics.
 */
final class BottomUpSweep {
  private static final int GRAIN_WORDS = 32;

  private final Rows rows;
  private final int[] levels;
  private final int[] queue;
  private final Team team;
  private long[] seen;
  private long[] seenNext;

  /** Earlier words hold only finished components, which no unseen vertex touches. */
  private int firstWord;

  BottomUpSweep(Rows rows, int[] levels, int[] queue, Team team) {
    this.rows = rows;
    this.levels = levels;
    this.queue = queue;
    this.team = team;
    int words = (levels.length + 63) >>> 6;
    this.seen = new long[words];
    this.seenNext = new long[words];
  }

  /** Catches up with levels that were found in other ways. */
  void readLevels(int firstUnseen) {
    firstWord = firstUnseen >>> 6;
    team.forEach(
        seen.length - firstWord,
        16 * GRAIN_WORDS,
        (worker, from, to) -> {
          for (int word = firstWord + from; word < firstWord + to; word++) {
            seen[word] = ~unseenBits(word << 6);
          }
        });
  }

  /** Appends the vertices of {@code level} to the queue at {@code end}; returns their entries. */
  long findLevel(int level, AtomicInteger end) {
    long entries =
        team.sum(
            seen.length - firstWord,
            GRAIN_WORDS,
            (worker, from, to) -> sweep(firstWord + from, firstWord + to, level, end));
    long[] spare = seen;
    seen = seenNext;
    seenNext = spare;
    return entries;
  }

  private long unseenBits(int first) {
    long bits = 0;
    for (int v = Math.min(first + 64, levels.length) - 1; v >= first; v--) {
      bits = (bits << 1) | (levels[v] >>> 31);
    }
    return bits;
  }

  private long sweep(int fromWord, int toWord, int level, AtomicInteger end) {
    int found = 0;
    for (int word = fromWord; word < toWord; word++) {
      long reached = reachedBits(word);
      seenNext[word] = seen[word] | reached;
      found += Long.bitCount(reached);
    }
    long entries = 0;
    int at = end.getAndAdd(found);
    for (int word = fromWord; word < toWord; word++) {
      for (long bits = seenNext[word] ^ seen[word]; bits != 0; bits &= bits - 1) {
        int v = (word << 6) + Long.numberOfTrailingZeros(bits);
        levels[v] = level;
        queue[at++] = v;
        entries += rows.degree(v);
      }
    }
    return entries;
  }

  /**
   * Tries every unseen vertex's first neighbour without a branch, so that the misses on the rows
   * overlap, and then reads on in the rows where that did not settle it. No unseen row is empty.
   */
  private long reachedBits(int word) {
    long[] seen = this.seen;
    long reached = 0;
    for (long bits = ~seen[word]; bits != 0; bits &= bits - 1) {
      int v = (word << 6) + Long.numberOfTrailingZeros(bits);
      int first = rows.array(v)[rows.start(v)];
      reached |= ((seen[first >>> 6] >>> first) & 1) << v;
    }
    for (long bits = ~(seen[word] | reached); bits != 0; bits &= bits - 1) {
      int v = (word << 6) + Long.numberOfTrailingZeros(bits);
      if (anySeen(seen, rows.array(v), rows.start(v) + 1, rows.end(v))) {
        reached |= 1L << v;
      }
    }
    return reached;
  }

  private static boolean anySeen(long[] seen, int[] row, int from, int to) {
    for (int i = from; i < to; i++) {
      int v = row[i];
      if (((seen[v >>> 6] >>> v) & 1) != 0) {
        return true;
      }
    }
    return false;
  }
}
