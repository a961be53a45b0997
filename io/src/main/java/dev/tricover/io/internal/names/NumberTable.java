package dev.tricover.io.internal.names;

import dev.tricover.internal.generate.Mix;

/**
 * Gives each different {@code long} a slot. Thread-safe; finding a number that is already there
 * takes no lock.
 */
final class NumberTable {
  private static final class Shard {
    /** Pairs of a key and its index plus one. A cell is written once, and zero means unwritten. */
    volatile long[] cells = new long[16];

    int size;
  }

  private final long seed = Hashing.newSeed();
  private final Shard[] shards = new Shard[Hashing.SHARDS];

  NumberTable() {
    for (int i = 0; i < shards.length; i++) {
      shards[i] = new Shard();
    }
  }

  /** Returns the slot of {@code key}, which is added if it is new. */
  int intern(long key) {
    long hash = Mix.of(key ^ seed);
    int shard = Hashing.shardOf(hash);
    // Without the lock, a key that is still being written reads as zero.
    int index = key == 0 ? -1 : indexIn(shards[shard].cells, key, hash);
    return Hashing.slot(index >= 0 ? index : add(shards[shard], key, hash), shard);
  }

  /**
   * Interns the first {@code count} keys. The first loop only prefetches each key's cell, so that
   * the cache misses overlap; it stores what it reads, or the JIT would drop the read. The second
   * hashes again, which is a few instructions and needs no array of hashes.
   */
  void internAll(long[] keys, int count, int[] slots) {
    for (int i = 0; i < count; i++) {
      long hash = Mix.of(keys[i] ^ seed);
      long[] cells = shards[Hashing.shardOf(hash)].cells;
      slots[i] = (int) cells[(int) hash & (cells.length - 2)];
    }
    for (int i = 0; i < count; i++) {
      slots[i] = intern(keys[i]);
    }
  }

  /** Returns the slot of {@code key}, or -1. For use once all keys are in. */
  int find(long key) {
    long hash = Mix.of(key ^ seed);
    int shard = Hashing.shardOf(hash);
    int index = indexIn(shards[shard].cells, key, hash);
    return index < 0 ? -1 : Hashing.slot(index, shard);
  }

  /** Returns a number above every slot. */
  int slotLimit() {
    int largest = 0;
    for (Shard shard : shards) {
      largest = Math.max(largest, shard.size);
    }
    return Hashing.slot(largest, 0);
  }

  int count() {
    int size = 0;
    for (Shard shard : shards) {
      size += shard.size;
    }
    return size;
  }

  long heapBytes() {
    long cells = 0;
    for (Shard shard : shards) {
      cells += shard.cells.length;
    }
    return cells * Long.BYTES;
  }

  /** Returns the keys in no particular order. */
  long[] keys() {
    int size = count();
    long[] keys = new long[size];
    for (Shard shard : shards) {
      long[] cells = shard.cells;
      for (int at = 0; at < cells.length; at += 2) {
        if (cells[at + 1] != 0) {
          keys[--size] = cells[at];
        }
      }
    }
    return keys;
  }

  /** Returns the key's index, or the complement of the empty place where it belongs. */
  private static int indexIn(long[] cells, long key, long hash) {
    int mask = cells.length - 2;
    for (int at = (int) hash & mask; ; at = (at + 2) & mask) {
      long entry = cells[at + 1];
      if (entry == 0) {
        return ~at;
      } else if (cells[at] == key) {
        return (int) entry - 1;
      }
    }
  }

  private int add(Shard shard, long key, long hash) {
    synchronized (shard) {
      long[] cells = shard.cells;
      int found = indexIn(cells, key, hash);
      if (found >= 0) {
        return found;
      }
      cells[~found] = key;
      cells[~found + 1] = ++shard.size;
      if (Hashing.isCrowded(shard.size, cells.length / 2)) {
        shard.cells = doubled(cells);
      }
      return shard.size - 1;
    }
  }

  private long[] doubled(long[] cells) {
    long[] larger = new long[2 * cells.length];
    for (int at = 0; at < cells.length; at += 2) {
      if (cells[at + 1] != 0) {
        int place = ~indexIn(larger, cells[at], Mix.of(cells[at] ^ seed));
        larger[place] = cells[at];
        larger[place + 1] = cells[at + 1];
      }
    }
    return larger;
  }
}
