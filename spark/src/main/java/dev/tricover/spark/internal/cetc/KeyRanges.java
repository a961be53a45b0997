package dev.tricover.spark.internal.cetc;

import dev.tricover.spark.internal.fragment.Fragment;
import dev.tricover.spark.internal.fragment.KeyIndex;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** Which keys each of p workers owns: consecutive ranges of about 2m/p edge ends, maybe empty. */
final class KeyRanges implements Serializable {
  private static final long serialVersionUID = 1;

  /** The lowest key of each worker's range. */
  private final long[] lowest;

  KeyRanges(List<KeySample> samples, int workers) {
    long[] sampled = samples.stream().flatMapToLong(each -> Arrays.stream(each.keys())).toArray();
    KeyIndex index = KeyIndex.of(sampled, sampled.length);
    long[] keys = index.keys();
    double[] weights = new double[keys.length];
    for (KeySample sample : samples) {
      for (long key : sample.keys()) {
        weights[index.find(key)] += sample.weight();
      }
    }
    double share = Arrays.stream(weights).sum() / workers;
    lowest = new long[workers];
    Arrays.fill(lowest, Long.MAX_VALUE);
    lowest[0] = Long.MIN_VALUE;
    double passed = 0;
    for (int i = 0, worker = 1; i < keys.length; i++) {
      while (worker < workers && passed + weights[i] / 2 >= worker * share) {
        lowest[worker++] = keys[i];
      }
      passed += weights[i];
    }
  }

  int workers() {
    return lowest.length;
  }

  /** Returns the first slot of each worker's range in the fragment, and then its size. */
  int[] bounds(Fragment fragment) {
    int[] bounds = new int[lowest.length + 1];
    Arrays.setAll(
        bounds, i -> i < lowest.length ? fragment.firstSlotFrom(lowest[i]) : fragment.size());
    return bounds;
  }
}
