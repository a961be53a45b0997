package dev.tricover.spark.internal.pack;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Writes numbers in an adaptive exponential Golomb code, for a {@link BitReader}.
 *
 * <p>A number costs about two bits more than its length where it resembles the last few on its
 * channel, so the gaps of a sorted row come close to their entropy, be it dense or sparse.
 */
public final class BitWriter {
  /** A long message is cut into blocks of about this size, since a receiver holds a block whole. */
  public static final int BLOCK_BYTES = 1 << 20;

  private final Channels channels = new Channels();
  private long[] words = new long[16];
  private long length;

  /** Writes the low {@code count} bits of {@code value}, for a count from 0 to 64. */
  public void bits(long value, int count) {
    int word = (int) (length >>> 6);
    if (word + 1 >= words.length) {
      words = Arrays.copyOf(words, 2 * words.length);
    }
    long low = count == Long.SIZE ? value : value & ((1L << count) - 1);
    int used = (int) length & 63;
    words[word] |= low << used;
    words[word + 1] = low >>> 1 >>> (63 - used);
    length += count;
  }

  public void flag(boolean value) {
    bits(value ? 1 : 0, 1);
  }

  /** Writes all 64 bits of {@code value} as an unsigned number, on a channel from 0 to 7. */
  public void number(int channel, long value) {
    int order = channels.order(channel);
    int bitLength = Long.SIZE - Long.numberOfLeadingZeros(value);
    int excess = Math.max(0, bitLength - order);
    int plain = Math.max(order, bitLength - 1);
    if (excess + plain < Long.SIZE) {
      bits((value << 1 | 1) << excess, excess + 1 + plain);
    } else {
      bits(0, excess);
      bits(1, 1);
      bits(value, plain);
    }
    channels.record(channel, bitLength);
  }

  /** Writes a number that is near zero on either side. */
  public void signed(int channel, long value) {
    number(channel, (value << 1) ^ (value >> 63));
  }

  /** Returns the bytes written so far. */
  public int size() {
    return Math.toIntExact((length + 7) >>> 3);
  }

  public byte[] toBytes() {
    int count = (int) ((length + 63) >>> 6);
    ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(count, Long.BYTES));
    bytes.order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().put(words, 0, count);
    byte[] written = new byte[size()];
    bytes.get(written);
    return written;
  }
}
