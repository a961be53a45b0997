package dev.tricover.spark.internal.pack;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Reads what a {@link BitWriter} wrote, by the same calls in the same order. */
public final class BitReader {
  private final Channels channels = new Channels();
  private final long[] words;
  private long position;

  public BitReader(byte[] bytes) {
    words = new long[bytes.length / Long.BYTES + 2];
    ByteBuffer.wrap(Arrays.copyOf(bytes, words.length * Long.BYTES))
        .order(ByteOrder.LITTLE_ENDIAN)
        .asLongBuffer()
        .get(words);
  }

  public long bits(int count) {
    long ahead = peek();
    position += count;
    return count == Long.SIZE ? ahead : ahead & ((1L << count) - 1);
  }

  public boolean flag() {
    return bits(1) != 0;
  }

  public long number(int channel) {
    int order = channels.order(channel);
    int excess = Long.numberOfTrailingZeros(peek());
    position += excess + 1;
    int leadingOne = Math.min(1, excess);
    int plain = order + excess - leadingOne;
    long value = bits(plain) | (long) leadingOne << plain;
    channels.record(channel, Long.SIZE - Long.numberOfLeadingZeros(value));
    return value;
  }

  /** Reads a number that is known to fit an {@code int}. */
  public int count(int channel) {
    return Math.toIntExact(number(channel));
  }

  public long signed(int channel) {
    long folded = number(channel);
    return (folded >>> 1) ^ -(folded & 1);
  }

  private long peek() {
    int word = (int) (position >>> 6);
    int used = (int) position & 63;
    return words[word] >>> used | words[word + 1] << 1 << (63 - used);
  }
}
