package dev.tricover.spark.internal.fragment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects raw edges between keys, and cleans them into fragments a few million at a time. */
public final class FragmentCollector {
  /** Raw ends take 8 bytes each, so this bounds a reading task's buffer at 64 MiB. */
  private static final int MAX_ENDS = 1 << 23;

  private final List<Fragment> fragments = new ArrayList<>();
  private long[] ends = new long[1 << 10];
  private int count;

  /** Adds an edge. A loop adds its vertex alone. */
  public void add(long u, long v) {
    if (count == MAX_ENDS) {
      flush();
    } else if (count == ends.length) {
      ends = Arrays.copyOf(ends, 2 * count);
    }
    ends[count++] = u;
    ends[count++] = v;
  }

  /** Hands over all that was added, and starts afresh. */
  public List<Fragment> drain() {
    flush();
    List<Fragment> drained = List.copyOf(fragments);
    fragments.clear();
    return drained;
  }

  private void flush() {
    if (count > 0) {
      fragments.add(Fragment.ofEnds(ends, count));
      count = 0;
    }
  }
}
