package dev.tricover.io.internal.names;

import java.util.Arrays;

/**
 * Names that wait for their {@link NameCodes}. A large table misses the cache at every lookup, and
 * the misses of many names overlap only if they are looked up together. One serves one thread.
 */
final class NameBatch {
  /** The entries of this many names, once fetched, stay in a core's cache until they are used. */
  static final int CAPACITY = 256;

  /** Keeps the copies of long names small. */
  private static final int MOST_BYTES = 1 << 16;

  private final NameCodes tables;
  private final int[] codes = new int[CAPACITY];
  private final int[] slots = new int[CAPACITY];
  private int size;

  /** The numbers to look up, and the place of each among the codes. */
  private final long[] numbers = new long[CAPACITY];

  private final int[] numberPlaces = new int[CAPACITY];
  private int numberCount;

  /** Text i lies in {@code text} from {@code textBounds[i]} to {@code textBounds[i + 1]}. */
  private byte[] text = new byte[0];

  private final int[] textBounds = new int[CAPACITY + 1];
  private final int[] textPlaces = new int[CAPACITY];
  private final long[] hashes = new long[CAPACITY];
  private int textCount;

  NameBatch(NameCodes tables) {
    this.tables = tables;
  }

  int size() {
    return size;
  }

  boolean isFull() {
    return size == CAPACITY || textBounds[textCount] >= MOST_BYTES;
  }

  /** Adds a name whose code is known. */
  void addCode(int code) {
    codes[size++] = code;
  }

  void addNumber(long id) {
    numbers[numberCount] = id;
    numberPlaces[numberCount++] = size++;
  }

  void addText(byte[] bytes, int from, int to) {
    int start = textBounds[textCount];
    int end = start + to - from;
    if (end > text.length) {
      text = Arrays.copyOf(text, 2 * end);
    }
    System.arraycopy(bytes, from, text, start, to - from);
    textPlaces[textCount++] = size++;
    textBounds[textCount] = end;
  }

  /** Empties the batch, and returns an array that begins with its codes until the next addition. */
  int[] resolve() {
    tables.numbers.internAll(numbers, numberCount, slots);
    for (int i = 0; i < numberCount; i++) {
      codes[numberPlaces[i]] = ~NameCodes.numberKey(slots[i]);
    }
    tables.texts.internAll(text, textBounds, textCount, hashes, slots);
    for (int i = 0; i < textCount; i++) {
      codes[textPlaces[i]] = ~NameCodes.textKey(slots[i]);
    }
    size = 0;
    numberCount = 0;
    textCount = 0;
    return codes;
  }
}
