package dev.tricover.io.internal.names;

/**
 * Names that wait for their {@link NameCodes}. A large table misses the cache at every lookup, and
 * the misses of many names overlap only if they are looked up together. One serves one thread.
 */
final class NameBatch {
  /** The entries of this many names, once fetched, stay in a core's cache until they are used. */
  static final int CAPACITY = 256;

  private final NameCodes tables;
  private final int[] slots = new int[CAPACITY];

  /** The numbers and the texts to look up, and the place at which each one's code is wanted. */
  private final long[] numbers = new long[CAPACITY];

  private final int[] numberPlaces = new int[CAPACITY];
  private int numberCount;
  private final TextKeys texts;
  private final int[] textPlaces = new int[CAPACITY];

  NameBatch(NameCodes tables) {
    this.tables = tables;
    this.texts = tables.texts.newKeys(CAPACITY);
  }

  boolean isFull() {
    return numberCount == CAPACITY || texts.isFull();
  }

  void addNumber(long id, int place) {
    numbers[numberCount] = id;
    numberPlaces[numberCount++] = place;
  }

  void addText(byte[] bytes, int from, int to, int place) {
    textPlaces[texts.count] = place;
    texts.add(bytes, from, to);
  }

  /** Writes each name's code to its place in {@code codes}, and empties the batch. */
  void resolve(int[] codes) {
    tables.numbers.internAll(numbers, numberCount, slots);
    for (int i = 0; i < numberCount; i++) {
      codes[numberPlaces[i]] = ~NameCodes.numberKey(slots[i]);
    }
    tables.texts.internAll(texts, slots);
    for (int i = 0; i < texts.count; i++) {
      codes[textPlaces[i]] = ~NameCodes.textKey(slots[i]);
    }
    numberCount = 0;
    texts.count = 0;
  }
}
