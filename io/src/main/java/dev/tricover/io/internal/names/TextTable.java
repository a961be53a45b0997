package dev.tricover.io.internal.names;

import dev.tricover.internal.graph.Rows;
import java.util.Arrays;

/**
 * Gives each different run of bytes a slot, and keeps the bytes. A lookup reads two places: a cell,
 * and the record that the cell points to.
 *
 * <p>Thread-safe; finding a name that is already there takes no lock. No word of a record is zero,
 * so one that is still being written never matches, and the search is repeated under the lock.
 */
final class TextTable {
  private static final class Shard {
    /** The low half of a name's hash, then the offset of its record; zero means empty. */
    volatile long[] cells = new long[8];

    /** From offset 1 on, records: a head of the name's index and length in words, and the words. */
    volatile long[] records = new long[8];

    /** For each index, the offset of its record. */
    int[] offsets = new int[4];

    int used = 1;
    int size;
  }

  private final long seed = Hashing.newSeed();
  private final Shard[] shards = new Shard[Hashing.SHARDS];

  TextTable() {
    for (int i = 0; i < shards.length; i++) {
      shards[i] = new Shard();
    }
  }

  TextKeys newKeys(int capacity) {
    return new TextKeys(seed, capacity);
  }

  /** Returns the slot of a name, which is added if it is new. */
  int intern(byte[] name) {
    return intern(keyOf(name), 0);
  }

  /** Interns all keys. Cells and then records are fetched for all first, so the misses overlap. */
  void internAll(TextKeys keys, int[] slots) {
    fetchCells(keys);
    fetchRecords(keys);
    for (int i = 0; i < keys.count; i++) {
      slots[i] = intern(keys, i);
    }
  }

  /** Returns the slot of a name, or -1. For use once all names are in. */
  int find(byte[] name) {
    if (name.length == 0) {
      return -1;
    }
    TextKeys key = keyOf(name);
    int number = Hashing.shardOf(key.hashes[0]);
    int index = indexIn(shards[number], key, 0);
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
    long[] records = shard.records;
    int head = shard.offsets[slot >>> Hashing.SHARD_BITS];
    int words = (int) records[head];
    int padding = Long.numberOfLeadingZeros(records[head + words]) / Byte.SIZE;
    byte[] name = new byte[words * Long.BYTES - padding];
    for (int i = 0; i < name.length; i++) {
      name[i] = (byte) (records[head + 1 + (i >>> 3)] >>> (Byte.SIZE * i));
    }
    return name;
  }

  private TextKeys keyOf(byte[] name) {
    TextKeys key = newKeys(1);
    key.add(name, 0, name.length);
    return key;
  }

  private void fetchCells(TextKeys keys) {
    for (int i = 0; i < keys.count; i++) {
      long hash = keys.hashes[i];
      long[] cells = shards[Hashing.shardOf(hash)].cells;
      keys.fetched[i] = cells[(int) hash & (cells.length - 1)];
    }
  }

  /** Reads both ends of the record that each name's first cell points to. */
  private void fetchRecords(TextKeys keys) {
    for (int i = 0; i < keys.count; i++) {
      long[] records = shards[Hashing.shardOf(keys.hashes[i])].records;
      int head = (int) keys.fetched[i];
      int last = head + keys.bounds[i + 1] - keys.bounds[i];
      keys.fetched[i] = last < records.length ? records[head] + records[last] : 0;
    }
  }

  private int intern(TextKeys keys, int key) {
    int number = Hashing.shardOf(keys.hashes[key]);
    int index = indexIn(shards[number], keys, key);
    return Hashing.slot(index >= 0 ? index : add(shards[number], keys, key), number);
  }

  /** Returns the name's index, or the complement of the empty place where it belongs. */
  private static int indexIn(Shard shard, TextKeys keys, int key) {
    long[] cells = shard.cells;
    int hash = (int) keys.hashes[key];
    int mask = cells.length - 1;
    for (int at = hash & mask; ; at = (at + 1) & mask) {
      long cell = cells[at];
      if (cell == 0) {
        return ~at;
      }
      int index = (int) (cell >>> 32) == hash ? match(shard.records, (int) cell, keys, key) : -1;
      if (index >= 0) {
        return index;
      }
    }
  }

  /** Returns the index in a record if it holds this name, and else -1. */
  private static int match(long[] records, int head, TextKeys keys, int key) {
    int first = keys.bounds[key];
    int words = keys.bounds[key + 1] - first;
    if (head + words >= records.length) {
      return -1;
    }
    long indexAndLength = records[head];
    long differences = (int) indexAndLength ^ words;
    for (int i = 0; i < words; i++) {
      differences |= records[head + 1 + i] ^ keys.words[first + i];
    }
    return differences == 0 ? (int) (indexAndLength >>> 32) : -1;
  }

  private static int add(Shard shard, TextKeys keys, int key) {
    synchronized (shard) {
      int found = indexIn(shard, keys, key);
      if (found >= 0) {
        return found;
      }
      int head = store(shard, keys, key);
      long[] cells = shard.cells;
      cells[~found] = keys.hashes[key] << 32 | head;
      if (Hashing.isCrowded(++shard.size, cells.length)) {
        shard.cells = doubled(cells);
      }
      return shard.size - 1;
    }
  }

  /** Appends a name's record, and returns its offset. */
  private static int store(Shard shard, TextKeys keys, int key) {
    int words = keys.bounds[key + 1] - keys.bounds[key];
    int head = shard.used;
    long needed = head + 1L + words;
    if (needed > Rows.MAX_ARRAY / 2) {
      throw new OutOfMemoryError("more than 2 TB of names");
    } else if (needed > shard.records.length) {
      shard.records = Arrays.copyOf(shard.records, (int) (needed * 3 / 2));
    }
    if (shard.size == shard.offsets.length) {
      shard.offsets = Arrays.copyOf(shard.offsets, shard.size * 3 / 2);
    }
    long[] records = shard.records;
    System.arraycopy(keys.words, keys.bounds[key], records, head + 1, words);
    records[head] = (long) shard.size << 32 | words;
    shard.offsets[shard.size] = head;
    shard.used = (int) needed;
    return head;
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
