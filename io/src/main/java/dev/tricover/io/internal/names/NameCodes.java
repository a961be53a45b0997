package dev.tricover.io.internal.names;

/**
 * Gives every name an {@code int} code while the input is read, so that a raw edge takes eight
 * bytes whatever its names are. A number from 0 to 2^31 - 1 is its own code. Any other name has a
 * negative code, the complement of its key: twice its slot in a table, plus one for text.
 */
final class NameCodes {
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

  /** Returns a number above every key. */
  int keyLimit() {
    return 2 * Math.max(numbers.slotLimit(), texts.slotLimit());
  }
}
