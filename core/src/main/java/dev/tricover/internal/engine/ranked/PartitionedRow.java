package dev.tricover.internal.engine.ranked;

import dev.tricover.internal.engine.hubs.HubMatrix;

/** One oriented row, partitioned into its hubs and its other labels. Not thread-safe. */
final class PartitionedRow {
  private final int hubLimit;
  int[] hubs = new int[0];
  int[] others = new int[0];
  int hubCount;
  int otherCount;

  PartitionedRow(HubMatrix matrix) {
    this.hubLimit = matrix.hubs;
  }

  void split(int[] row, int from, int to) {
    if (hubs.length < to - from) {
      hubs = new int[2 * (to - from)];
      others = new int[hubs.length];
    }
    int count = 0;
    for (int i = from; i < to; i++) {
      int label = row[i];
      hubs[count] = label;
      others[i - from - count] = label;
      count += (label - hubLimit) >>> 31;
    }
    hubCount = count;
    otherCount = to - from - count;
  }
}
