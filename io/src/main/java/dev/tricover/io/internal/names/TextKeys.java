package dev.tricover.io.internal.names;

import dev.tricover.internal.generate.Mix;
import dev.tricover.io.internal.text.Words;
import java.util.Arrays;

/**
 * Some names as a {@link TextTable} compares them: in words of eight bytes, the last one padded
 * with zeros. A name holds no zero byte, so its words tell its length. One serves one thread.
 */
final class TextKeys {
  /** Keeps the copies of long names small. */
  private static final int MOST_WORDS = 1 << 13;

  private final long seed;
  private final Words reader = new Words();

  /** Name i lies in {@code words} from {@code bounds[i]} to {@code bounds[i + 1]}. */
  long[] words = new long[8];

  final int[] bounds;
  final long[] hashes;

  /** Scratch space for the table, a number for each name. */
  final long[] fetched;

  int count;

  TextKeys(long seed, int capacity) {
    this.seed = seed;
    this.bounds = new int[capacity + 1];
    this.hashes = new long[capacity];
    this.fetched = new long[capacity];
  }

  boolean isFull() {
    return count == hashes.length || bounds[count] >= MOST_WORDS;
  }

  /** Copies a name that is not empty, and hashes it on the way. */
  void add(byte[] bytes, int from, int to) {
    int next = bounds[count];
    int end = next + ((to - from + Long.BYTES - 1) >>> 3);
    if (end > words.length) {
      words = Arrays.copyOf(words, 2 * end);
    }
    long hash = seed;
    int at = from;
    for (; to - at > Long.BYTES; at += Long.BYTES) {
      long word = reader.at(bytes, at);
      words[next++] = word;
      hash = Mix.of(hash ^ word) + seed;
    }
    long last = reader.at(bytes, at) & (-1L >>> (Long.SIZE - Byte.SIZE * (to - at)));
    words[next] = last;
    hashes[count] = Mix.of(hash ^ last);
    bounds[++count] = end;
  }
}
