package dev.tricover.io.internal.names;

import dev.tricover.internal.graph.Rows;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A part of a {@link TextSlots}. A lookup reads two places: a cell, and the record that the cell
 * points to. A name is given as the low half of its hash, and a range of words.
 *
 * <p>Thread-safe; finding a name that is already there takes no lock. No word of a record is zero,
 * so one that is still being written never matches, and the search is repeated under the lock.
 */
final class TextShard {
  /** A name's hash, then the offset of its record; zero means empty. */
  private volatile long[] cells = new long[8];

  /** From offset 1 on, records: a head of the name's index and length in words, and the words. */
  private volatile long[] records = new long[8];

  /** For each index, the offset of its record. */
  private int[] offsets = new int[4];

  private int used = 1;
  private int size;

  int size() {
    return size;
  }

  long heapBytes() {
    return Long.BYTES * ((long) cells.length + records.length) + (long) Integer.BYTES * size;
  }

  /** Returns the index of a name, which is added if it is new. */
  int intern(int hash, long[] words, int from, int length) {
    int index = find(hash, words, from, length);
    return index >= 0 ? index : add(hash, words, from, length);
  }

  /** Returns the name's index, or the complement of the empty place where it belongs. */
  int find(int hash, long[] words, int from, int length) {
    long[] all = cells;
    int mask = all.length - 1;
    for (int at = hash & mask; ; at = (at + 1) & mask) {
      long cell = all[at];
      if (cell == 0) {
        return ~at;
      }
      int index = (int) (cell >>> 32) == hash ? match((int) cell, words, from, length) : -1;
      if (index >= 0) {
        return index;
      }
    }
  }

  /**
   * Finds the first record with each of some hashes, and fetches it into the cache. Each step is a
   * loop of its own, so that its cache misses overlap.
   *
   * @param places where {@code hashes} holds each one, in the high half
   * @param found gets each record's offset in the low half; or 0, which matches nothing
   */
  void findLikely(long[] hashes, int[] places, int count, long[] found) {
    long[] table = cells;
    int mask = table.length - 1;
    for (int i = 0; i < count; i++) {
      found[i] = table[(int) (hashes[places[i]] >>> 32) & mask];
    }
    for (int i = 0; i < count; i++) {
      int hash = (int) (hashes[places[i]] >>> 32);
      for (int at = hash; (int) (found[i] >>> 32) != hash && found[i] != 0; ) {
        found[i] = table[++at & mask];
      }
    }
    long[] all = records;
    for (int i = 0; i < count; i++) {
      int offset = (int) found[i];
      found[i] = all[Math.min(offset + 1, all.length - 1)] << 32 | offset;
    }
  }

  /** Returns the index in a record if it holds this name, and else -1. */
  int match(int head, long[] words, int from, int length) {
    long[] all = records;
    if (head + length >= all.length) {
      return -1;
    }
    long indexAndLength = all[head];
    long differences =
        ((int) indexAndLength ^ length)
            | (all[head + 1] ^ words[from])
            | (all[head + length] ^ words[from + length - 1]);
    for (int i = 1; i < length - 1; i++) {
      differences |= all[head + 1 + i] ^ words[from + i];
    }
    return differences == 0 ? (int) (indexAndLength >>> 32) : -1;
  }

  /** Returns a copy of a name. For use once all names are in. */
  byte[] bytes(int index) {
    long[] all = records;
    int head = offsets[index];
    int length = (int) all[head];
    int padding = Long.numberOfLeadingZeros(all[head + length]) / Byte.SIZE;
    byte[] name = new byte[length * Long.BYTES - padding];
    for (int i = 0; i < name.length; i++) {
      name[i] = (byte) (all[head + 1 + (i >>> 3)] >>> (Byte.SIZE * i));
    }
    return name;
  }

  /** Returns the first name, if any, also while others are being added. */
  synchronized byte @Nullable [] first() {
    return size == 0 ? null : bytes(0);
  }

  private synchronized int add(int hash, long[] words, int from, int length) {
    int found = find(hash, words, from, length);
    if (found >= 0) {
      return found;
    }
    int head = store(words, from, length);
    long[] all = cells;
    all[~found] = (long) hash << 32 | head;
    if (Hashing.isCrowded(++size, all.length)) {
      cells = doubled(all);
    }
    return size - 1;
  }

  /** Appends a name's record, and returns its offset. */
  private int store(long[] words, int from, int length) {
    int head = used;
    long needed = head + 1L + length;
    long[] all = records;
    if (needed > Rows.MAX_ARRAY / 2) {
      throw new OutOfMemoryError("more than 2 TB of names");
    } else if (needed > all.length) {
      all = Arrays.copyOf(all, (int) (needed * 3 / 2));
      records = all;
    }
    if (size == offsets.length) {
      offsets = Arrays.copyOf(offsets, size * 3 / 2);
    }
    System.arraycopy(words, from, all, head + 1, length);
    all[head] = (long) size << 32 | length;
    offsets[size] = head;
    used = (int) needed;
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
