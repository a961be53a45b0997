package dev.tricover.io.internal.names;

/**
 * Numbers that wait for their {@link NameCodes}. A large table misses the cache at every lookup,
 * and the misses overlap only if many are looked up together. One serves one thread.
 */
final class NumberBatch {
  /** The entries of this many names, once fetched, stay in a core's cache until they are used. */
  private static final int CAPACITY = 256;

  private final NumberTable table;
  private final long[] numbers = new long[CAPACITY];
  private final int[] places = new int[CAPACITY];
  private final int[] slots = new int[CAPACITY];
  private int count;

  NumberBatch(NumberTable table) {
    this.table = table;
  }

  /** Writes a number's code to a place, now or by the next {@link #resolve}. */
  void add(long id, int[] codes, int place) {
    if (count == CAPACITY) {
      resolve(codes);
    }
    numbers[count] = id;
    places[count++] = place;
  }

  /** Writes each number's code to its place, and empties the batch. */
  void resolve(int[] codes) {
    table.internAll(numbers, count, slots);
    for (int i = 0; i < count; i++) {
      codes[places[i]] = ~NameCodes.numberKey(slots[i]);
    }
    count = 0;
  }
}
