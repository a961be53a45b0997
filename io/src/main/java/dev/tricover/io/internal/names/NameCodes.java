package dev.tricover.io.internal.names;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tricover.io.internal.text.WholeNumbers;

/**
 * Gives every name an {@code int} code while the input is read, so that a raw edge takes eight
 * bytes whatever its names are. A number from 0 to 2^31 - 1 is its own code. Any other name has a
 * negative code, the complement of its key: twice its slot in a table, plus one for text.
 */
final class NameCodes {
  /** A number's share of a table that has just doubled, and of the arrays that sort it. */
  private static final int NUMBER_BYTES = 72;

  /** A whole number that is held as text is sorted as a string. */
  private static final int SPELLING_BYTES = 110;

  final NumberTable numbers = new NumberTable();
  final TextSlots texts = new TextSlots();

  static int numberKey(int slot) {
    return 2 * slot;
  }

  static int textKey(int slot) {
    return 2 * slot + 1;
  }

  /** Returns the number of names. While workers add to them, it may be a little out of date. */
  long count() {
    return (long) numbers.count() + texts.count();
  }

  /** Returns the size of the tables, likewise. */
  long heapBytes() {
    return numbers.heapBytes() + texts.heapBytes();
  }

  /** Returns the most that so many names take, until they are numbered. */
  long peakBytes() {
    long spellings = texts.count() > 0 && looksNumeric() ? SPELLING_BYTES * count() : 0;
    return (long) NUMBER_BYTES * numbers.count() + 2 * texts.heapBytes() + spellings;
  }

  /** Judges by a few of the texts whether all are whole numbers, such as 007 or 7.0. */
  private boolean looksNumeric() {
    for (int shard = 0; shard < Hashing.SHARDS; shard++) {
      byte[] name = texts.shard(shard).first();
      if (name != null && WholeNumbers.canonical(new String(name, ISO_8859_1)) == null) {
        return false;
      }
    }
    return true;
  }

  /** Returns a number above every key. */
  int keyLimit() {
    return 2 * Math.max(numbers.slotLimit(), texts.slotLimit());
  }
}
