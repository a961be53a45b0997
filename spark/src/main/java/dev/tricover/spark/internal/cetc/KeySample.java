package dev.tricover.spark.internal.cetc;

import dev.tricover.internal.generate.Mix;
import dev.tricover.spark.internal.fragment.Fragment;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Keys at even steps through a fragment's edge ends, from which the driver cuts the ranges.
 *
 * @param weight the edge ends that each key stands for
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record KeySample(long[] keys, double weight) implements Serializable {

  /** The driver sees about this many keys for each range, which evens them to a few per cent. */
  private static final int KEYS_PER_RANGE = 64;

  private static final int FEWEST_KEYS = 64;

  /** Samples a fragment from one of {@code partitions} input partitions, for so many workers. */
  public static KeySample of(Fragment fragment, int partitions, int workers) {
    long wanted = Math.max(FEWEST_KEYS, (long) KEYS_PER_RANGE * workers / partitions);
    long ends = fragment.rows().entryCount();
    boolean edgeless = ends == 0;
    long total = edgeless ? fragment.size() : ends;
    long[] keys = new long[(int) Math.min(wanted, total)];
    double step = (double) total / Math.max(1, keys.length);
    // Fragments of shuffled edges are alike, and would all give the same keys without this offset.
    double offset = (Mix.of(total + Mix.of(fragment.size())) >>> 11) * 0x1p-53;
    long passed = 0;
    int taken = 0;
    for (int slot = 0; slot < fragment.size(); slot++) {
      passed += edgeless ? 1 : fragment.rows().degree(slot);
      while (taken < keys.length && (taken + offset) * step < passed) {
        keys[taken++] = fragment.key(slot);
      }
    }
    return new KeySample(Arrays.copyOf(keys, taken), step);
  }
}
