package dev.tricover.spark.internal.cetc;

/**
 * Counts how often each bit of some 32-bit words was set. A word's 32 counters are bytes of four
 * longs, so adding it costs the same however many bits it has.
 */
final class BitTally {
  private static final int LANES = 4;
  private static final long ONES = 0x0101010101010101L;

  private final long[] lanes;
  private final int[] slots;
  private final long[] sums;

  /** The count of bit b of word w goes to {@code sums[slots[32w + b]]}. */
  BitTally(int words, int[] slots, long[] sums) {
    this.lanes = new long[LANES * words];
    this.slots = slots;
    this.sums = sums;
  }

  void add(int word, int bits) {
    long spread = Integer.toUnsignedLong(bits) | (long) (bits >>> LANES) << Integer.SIZE;
    int at = LANES * word;
    lanes[at] += spread & ONES;
    lanes[at + 1] += (spread >>> 1) & ONES;
    lanes[at + 2] += (spread >>> 2) & ONES;
    lanes[at + 3] += (spread >>> 3) & ONES;
    if (((lanes[at] | lanes[at + 1] | lanes[at + 2] | lanes[at + 3]) & (ONES << 7)) != 0) {
      flush(word);
    }
  }

  /** Moves all counts to the sums. */
  void flush() {
    for (int word = 0; word < lanes.length / LANES; word++) {
      flush(word);
    }
  }

  private void flush(int word) {
    for (int lane = 0; lane < LANES; lane++) {
      long counters = lanes[LANES * word + lane];
      lanes[LANES * word + lane] = 0;
      for (int place = 0; counters != 0; place++, counters >>>= Byte.SIZE) {
        if ((counters & 0xff) != 0) {
          // For p < 4, counter p has bit 8p + lane of the word, and counter 4 + p the bit 4 above.
          int bit = Byte.SIZE * (place % 4) + LANES * (place / 4) + lane;
          sums[slots[Integer.SIZE * word + bit]] += counters & 0xff;
        }
      }
    }
  }
}
