package dev.tricover.io.internal.names;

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

  /** Writes a name's words to the start of an array. */
  static void copy(byte[] bytes, int from, int to, long[] words) {
    int count = 0;
    for (int at = from; at < to; at += Long.BYTES) {
      words[count++] = Words.at(bytes, at);
    }
    words[count - 1] &= -1L >>> (-Byte.SIZE * (to - from));
  }

  static long[] words(byte[] bytes, int from, int to) {
    long[] words = new long[length(from, to)];
    copy(bytes, from, to, words);
    return words;
  }
}
