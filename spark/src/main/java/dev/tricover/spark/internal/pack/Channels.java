package dev.tricover.spark.internal.pack;

/**
 * The adaptive state that a writer and its reader keep in step: for each channel, a running mean of
 * the bit lengths of its latest numbers. Each kind of number in a message has a channel of its own.
 */
final class Channels {
  private static final int COUNT = 8;

  /** Eight times the mean. The latest number has half the weight, since rows are short. */
  private final int[] means = new int[COUNT];

  /** Returns how many low bits of the next number are written plainly. */
  int order(int channel) {
    return means[channel] >>> 3;
  }

  void record(int channel, int bitLength) {
    means[channel] = (means[channel] >>> 1) + 4 * bitLength;
  }
}
