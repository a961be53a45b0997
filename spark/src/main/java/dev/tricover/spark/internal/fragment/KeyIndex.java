package dev.tricover.spark.internal.fragment;

import dev.tricover.internal.generate.Mix;
import java.util.Arrays;

/**
 * Numbers a set of 64-bit keys in ascending order, and finds a key's number in constant time.
 * Memory follows the number of keys, not their size.
 */
public abstract sealed class KeyIndex {
  /** Up to this span for each value given, a bitmap is smaller than a hash table. */
  private static final int DENSE_SPAN = 64;

  /** Indexes the first {@code count} values, which may repeat and be in any order. */
  public static KeyIndex of(long[] values, int count) {
    long min = Long.MAX_VALUE;
    long max = Long.MIN_VALUE;
    for (int i = 0; i < count; i++) {
      min = Math.min(min, values[i]);
      max = Math.max(max, values[i]);
    }
    return count > 0 && Long.compareUnsigned(max - min, (long) DENSE_SPAN * count) < 0
        ? new Dense(values, count, min, max)
        : new Sparse(values, count);
  }

  /** Returns the number of distinct keys. */
  public abstract int size();

  /** Returns the distinct keys, ascending. */
  public abstract long[] keys();

  /** Returns the place of {@code key} in {@link #keys}, or -1. */
  public abstract int find(long key);

  /** A bitmap, and the number of keys before each of its words. */
  private static final class Dense extends KeyIndex {
    private final long min;
    private final long max;
    private final long[] words;
    private final int[] before;

    Dense(long[] values, int count, long min, long max) {
      this.min = min;
      this.max = max;
      words = new long[(int) ((max - min) >>> 6) + 1];
      for (int i = 0; i < count; i++) {
        long bit = values[i] - min;
        words[(int) (bit >>> 6)] |= 1L << bit;
      }
      before = new int[words.length + 1];
      for (int word = 0; word < words.length; word++) {
        before[word + 1] = before[word] + Long.bitCount(words[word]);
      }
    }

    @Override
    public int size() {
      return before[words.length];
    }

    @Override
    public long[] keys() {
      long[] keys = new long[size()];
      int at = 0;
      for (int word = 0; word < words.length; word++) {
        for (long rest = words[word]; rest != 0; rest &= rest - 1) {
          keys[at++] = min + 64L * word + Long.numberOfTrailingZeros(rest);
        }
      }
      return keys;
    }

    @Override
    public int find(long key) {
      if (key < min || key > max) {
        return -1;
      }
      long bit = key - min;
      int word = (int) (bit >>> 6);
      long upToKey = words[word] << ~bit;
      return upToKey < 0 ? before[word] + Long.bitCount(upToKey) - 1 : -1;
    }
  }

  /** A hash table with linear probing, at most half full. */
  private static final class Sparse extends KeyIndex {
    private long[] keys = new long[8];

    /** One more than a key's place in {@link #keys}, or 0 where empty. */
    private int[] table = new int[16];

    Sparse(long[] values, int count) {
      int size = 0;
      for (int i = 0; i < count; i++) {
        int cell = cell(values[i]);
        if (table[cell] == 0) {
          keys[size++] = values[i];
          table[cell] = size;
          if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            rehash(size, Math.multiplyExact(4, size));
          }
        }
      }
      keys = Arrays.copyOf(keys, size);
      Arrays.sort(keys);
      rehash(size, table.length);
    }

    @Override
    public int size() {
      return keys.length;
    }

    @Override
    public long[] keys() {
      return keys;
    }

    @Override
    public int find(long key) {
      return table[cell(key)] - 1;
    }

    private void rehash(int size, int cells) {
      table = new int[cells];
      for (int i = 0; i < size; i++) {
        table[cell(keys[i])] = i + 1;
      }
    }

    private int cell(long key) {
      int mask = table.length - 1;
      int cell = (int) Mix.of(key) & mask;
      while (table[cell] != 0 && keys[table[cell] - 1] != key) {
        cell = (cell + 1) & mask;
      }
      return cell;
    }
  }
}
