package dev.tricover.io.internal.names;

import dev.tricover.internal.generate.Mix;
import dev.tricover.io.internal.text.Words;

/**
 * A name as a {@link TextSlots} compares it: in words of eight bytes, the last one padded with
 * zeros. A name is not empty and holds no zero byte, so its words tell its length.
 */
final class TextKeys {
  private TextKeys() {}

  /** Returns the number of a name's words. */
  static int length(int from, int to) {
    return (to - from + Long.BYTES - 1) >>> 3;
  }

  static long hash(long seed, byte[] bytes, int from, int to) {
    long state = seed;
    int at = from;
    if (to - at > Long.BYTES) {
      // The first word is peeled off, so that names of up to 16 bytes never enter the loop.
      state = Mix.of(state ^ Words.at(bytes, at)) + seed;
      for (at += Long.BYTES; to - at > Long.BYTES; at += Long.BYTES) {
        state = Mix.of(state ^ Words.at(bytes, at)) + seed;
      }
    }
    return Mix.of(state ^ last(bytes, at, to));
  }

  /** Writes a name's words to an array, from an index on. */
  static void copy(byte[] bytes, int from, int to, long[] words, int index) {
    int at = from;
    int next = index;
    if (to - at > Long.BYTES) {
      words[next++] = Words.at(bytes, at);
      for (at += Long.BYTES; to - at > Long.BYTES; at += Long.BYTES) {
        words[next++] = Words.at(bytes, at);
      }
    }
    words[next] = last(bytes, at, to);
  }

  static long[] words(byte[] bytes, int from, int to) {
    long[] words = new long[length(from, to)];
    copy(bytes, from, to, words, 0);
    return words;
  }

  private static long last(byte[] bytes, int at, int to) {
    return Words.at(bytes, at) & (-1L >>> (Long.SIZE - Byte.SIZE * (to - at)));
  }
}
