package dev.tricover.spark.internal.fragment;

import dev.tricover.internal.graph.EdgeBuffer;
import java.util.Arrays;

/** Collects raw edges between keys, and cleans them into a fragment. */
public final class FragmentCollector {
  private long[] ends = new long[1 << 10];
  private int count;

  /** Adds an edge. A loop adds its vertex alone. */
  public void add(long u, long v) {
    if (count == ends.length) {
      ends = Arrays.copyOf(ends, 2 * count);
    }
    ends[count++] = u;
    ends[count++] = v;
  }

  /** Hands over all that was added, and starts afresh. */
  public Fragment drain() {
    KeyIndex index = KeyIndex.of(ends, count);
    EdgeBuffer edges = new EdgeBuffer();
    for (int i = 0; i < count; i += 2) {
      edges.add(index.find(ends[i]), index.find(ends[i + 1]));
    }
    count = 0;
    return Fragment.build(index.keys(), edges);
  }
}
