package dev.tricover.internal.blocks;

import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import dev.tricover.internal.store.Extent;
import java.util.List;

/**
 * Counts the raw edges at each vertex, repeats included. Ordering by these counts is as exact as
 * ordering by the true degrees, and keeps every row within about √(2r) entries for r raw edges.
 */
final class RawDegrees {
  /** Ends are read this many at a time, and so stay in the cache. */
  static final int SLICE = 1 << 14;

  private static final int MERGE_GRAIN = 1 << 14;

  private final int[] degrees;
  private final int[] ends = new int[SLICE];

  private RawDegrees(int vertexCount) {
    this.degrees = new int[vertexCount];
  }

  /** Returns the counts, which stop at the largest int. Each worker takes an array of its own. */
  static int[] of(List<Extent> edges, int vertexCount, Team team) {
    PerWorker<RawDegrees> workers = new PerWorker<>(team, () -> new RawDegrees(vertexCount));
    int[] sums = workers.get(0).degrees;
    team.forEachItem(
        "Ordering", edges.size(), (worker, i) -> workers.get(worker).add(edges.get(i)));
    List<RawDegrees> made = workers.made();
    team.forEach(
        vertexCount,
        MERGE_GRAIN,
        (worker, from, to) -> {
          for (RawDegrees other : made.subList(1, made.size())) {
            for (int v = from; v < to; v++) {
              sums[v] = (int) Math.min(Integer.MAX_VALUE, (long) sums[v] + other.degrees[v]);
            }
          }
        });
    return sums;
  }

  /** Returns one more than a count, up to the largest int. */
  static int plusOne(int count) {
    return count + ((count - Integer.MAX_VALUE) >>> 31);
  }

  private void add(Extent extent) {
    for (int from = 0; from < extent.length(); from += SLICE) {
      int length = Math.min(SLICE, extent.length() - from);
      extent.read(from, ends, length);
      add(ends, length, degrees);
    }
  }

  private static void add(int[] ends, int length, int[] degrees) {
    for (int i = 0; i < length; i++) {
      degrees[ends[i]] = plusOne(degrees[ends[i]]);
    }
  }
}
