package dev.tricover.io.internal.names;

import dev.tricover.internal.generate.Mix;
import dev.tricover.internal.graph.Rows;
import java.util.Arrays;

/**
 * Gives each different run of bytes a slot, and keeps the bytes. Thread-safe; finding a name that
 * is already there takes no lock. Names are not empty and hold no zero byte, so an entry that is
 * still being written never matches, and the search is repeated under the lock.
 */
final class TextTable {
  private static final class Shard {
    /** The low half of a name's hash, then its index plus one; zero means empty. */
    volatile long[] cells = new long[8];

    /** For each index, the name's offset in the arena, then its length. */
    volatile long[] spans = new long[8];

    volatile byte[] arena = new byte[64];
    int used;
    int size;
  }

  /** Most names end within this many bytes, in the same cache line or the next. */
  private static final int USUAL_NAME = 32;

  private final long seed = Hashing.newSeed();
  private final Shard[] shards = new Shard[Hashing.SHARDS];

  TextTable() {
    for (int i = 0; i < shards.length; i++) {
      shards[i] = new Shard();
    }
  }

  /** Returns the slot of a name, which is added if it is new. */
  int intern(byte[] bytes, int from, int to) {
    return intern(bytes, from, to, hash(bytes, from, to));
  }

  /**
   * Interns the first {@code count} names, which lie between neighbouring bounds. A lookup reads a
   * cell, a span and then the arena, so each is fetched for all names in turn, and the misses
   * overlap. {@code hashes} is scratch space.
   */
  void internAll(byte[] bytes, int[] bounds, int count, long[] hashes, int[] slots) {
    for (int i = 0; i < count; i++) {
      hashes[i] = hash(bytes, bounds[i], bounds[i + 1]);
    }
    fetchCells(hashes, count, slots);
    fetchSpans(hashes, count, slots);
    fetchNames(hashes, count, slots);
    for (int i = 0; i < count; i++) {
      slots[i] = intern(bytes, bounds[i], bounds[i + 1], hashes[i]);
    }
  }

  private void fetchCells(long[] hashes, int count, int[] fetched) {
    for (int i = 0; i < count; i++) {
      long[] cells = shards[Hashing.shardOf(hashes[i])].cells;
      fetched[i] = (int) cells[(int) hashes[i] & (cells.length - 1)];
    }
  }

  /** Guesses each name's index from its hash alone, and reads the name's offset. */
  private void fetchSpans(long[] hashes, int count, int[] offsets) {
    for (int i = 0; i < count; i++) {
      offsets[i] = likelyIndex(shards[Hashing.shardOf(hashes[i])].cells, (int) hashes[i]);
    }
    for (int i = 0; i < count; i++) {
      long[] spans = shards[Hashing.shardOf(hashes[i])].spans;
      offsets[i] = (int) (spans[Math.min(offsets[i], spans.length - 1)] >>> 32);
    }
  }

  private void fetchNames(long[] hashes, int count, int[] offsets) {
    for (int i = 0; i < count; i++) {
      byte[] arena = shards[Hashing.shardOf(hashes[i])].arena;
      int last = arena.length - 1;
      offsets[i] =
          arena[Math.min(offsets[i], last)]
              + arena[Math.min(offsets[i], last - USUAL_NAME) + USUAL_NAME];
    }
  }

  private static int likelyIndex(long[] cells, int hash) {
    int mask = cells.length - 1;
    int at = hash & mask;
    while (cells[at] != 0 && (int) (cells[at] >>> 32) != hash) {
      at = (at + 1) & mask;
    }
    return Math.max(0, (int) cells[at] - 1);
  }

  private int intern(byte[] bytes, int from, int to, long hash) {
    int number = Hashing.shardOf(hash);
    Shard shard = shards[number];
    int index = indexIn(shard, bytes, from, to, (int) hash);
    return Hashing.slot(index >= 0 ? index : add(shard, bytes, from, to, (int) hash), number);
  }

  /** Returns the slot of a name, or -1. For use once all names are in. */
  int find(byte[] name) {
    long hash = hash(name, 0, name.length);
    int number = Hashing.shardOf(hash);
    int index = indexIn(shards[number], name, 0, name.length, (int) hash);
    return index < 0 ? -1 : Hashing.slot(index, number);
  }

  /** Returns a number above every slot. */
  int slotLimit() {
    int largest = 0;
    for (Shard shard : shards) {
      largest = Math.max(largest, shard.size);
    }
    return Hashing.slot(largest, 0);
  }

  boolean isUsed(int slot) {
    return slot >>> Hashing.SHARD_BITS < shards[slot % Hashing.SHARDS].size;
  }

  /** Returns a copy of the name in a slot. */
  byte[] bytes(int slot) {
    Shard shard = shards[slot % Hashing.SHARDS];
    long span = shard.spans[slot >>> Hashing.SHARD_BITS];
    int offset = (int) (span >>> 32);
    return Arrays.copyOfRange(shard.arena, offset, offset + (int) span);
  }

  private long hash(byte[] bytes, int from, int to) {
    long hash = seed + (to - from);
    for (int at = from; at < to; ) {
      long word = 0;
      for (int end = Math.min(to, at + Long.BYTES); at < end; at++) {
        word = word << Byte.SIZE | (bytes[at] & 0xff);
      }
      hash = Mix.of(hash ^ word) + seed;
    }
    return hash;
  }

  /** Returns the name's index, or the complement of the empty place where it belongs. */
  private static int indexIn(Shard shard, byte[] bytes, int from, int to, int hash) {
    long[] cells = shard.cells;
    int mask = cells.length - 1;
    for (int at = hash & mask; ; at = (at + 1) & mask) {
      long cell = cells[at];
      if (cell == 0) {
        return ~at;
      } else if ((int) (cell >>> 32) == hash && holds(shard, (int) cell - 1, bytes, from, to)) {
        return (int) cell - 1;
      }
    }
  }

  private static boolean holds(Shard shard, int index, byte[] bytes, int from, int to) {
    long[] spans = shard.spans;
    byte[] arena = shard.arena;
    long span = index < spans.length ? spans[index] : 0;
    int offset = (int) (span >>> 32);
    int end = offset + (int) span;
    return end <= arena.length && Arrays.equals(arena, offset, end, bytes, from, to);
  }

  private static int add(Shard shard, byte[] bytes, int from, int to, int hash) {
    synchronized (shard) {
      int found = indexIn(shard, bytes, from, to, hash);
      if (found >= 0) {
        return found;
      }
      store(shard, bytes, from, to);
      long[] cells = shard.cells;
      cells[~found] = (long) hash << 32 | ++shard.size;
      if (Hashing.isCrowded(shard.size, cells.length)) {
        shard.cells = doubled(cells);
      }
      return shard.size - 1;
    }
  }

  private static void store(Shard shard, byte[] bytes, int from, int to) {
    int length = to - from;
    long needed = (long) shard.used + length;
    if (needed > Rows.MAX_ARRAY) {
      throw new OutOfMemoryError("more than 500 GB of names");
    } else if (needed > shard.arena.length) {
      shard.arena = Arrays.copyOf(shard.arena, (int) Math.min(Rows.MAX_ARRAY, needed * 3 / 2));
    }
    if (shard.size == shard.spans.length) {
      shard.spans = Arrays.copyOf(shard.spans, shard.size * 3 / 2);
    }
    System.arraycopy(bytes, from, shard.arena, shard.used, length);
    long[] spans = shard.spans;
    spans[shard.size] = (long) shard.used << 32 | length;
    shard.used += length;
  }

  private static long[] doubled(long[] cells) {
    long[] larger = new long[2 * cells.length];
    int mask = larger.length - 1;
    for (long cell : cells) {
      if (cell != 0) {
        int at = (int) (cell >>> 32) & mask;
        while (larger[at] != 0) {
          at = (at + 1) & mask;
        }
        larger[at] = cell;
      }
    }
    return larger;
  }
}
