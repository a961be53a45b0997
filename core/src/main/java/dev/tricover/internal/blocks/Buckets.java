package dev.tricover.internal.blocks;

import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import dev.tricover.internal.store.Extent;
import dev.tricover.internal.store.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Raw edges as pairs of a larger and a smaller label, parted by ranges of the larger. */
final class Buckets {
  /** The pairs whose larger label is from {@code first} to just below {@code end}. */
  record Bucket(int first, int end, List<Extent> pairs) {}

  /** The table from labels to buckets has up to 2^16 entries, and so stays in the cache. */
  private static final int TABLE_BITS = 16;

  /** Dealing to more places than this at once thrashes the address cache. */
  static final int MOST = 1 << 11;

  final List<Bucket> all = new ArrayList<>();
  private final Workspace workspace;
  private final int shift;
  private final char[] bucketOf;

  /** Cuts the labels below {@code limit} into about {@code count} ranges with equal degrees. */
  Buckets(int limit, IntUnaryOperator degreeOfLabel, long ends, int count, Workspace workspace) {
    this.workspace = workspace;
    this.shift = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(limit) - TABLE_BITS);
    this.bucketOf = new char[(limit >>> shift) + 1];
    long sum = 0;
    for (int label = 1, first = 1; label < limit; label++) {
      sum += degreeOfLabel.applyAsInt(label);
      bucketOf[label >>> shift] = (char) all.size();
      boolean mayEnd = (label + 1) >>> shift != label >>> shift;
      if (label == limit - 1 || (mayEnd && sum > ends / count)) {
        all.add(new Bucket(first, label + 1, new ArrayList<>()));
        first = label + 1;
        sum = 0;
      }
    }
  }

  /**
   * Deals out these edges without their loops, and frees them. Each worker opens a page a bucket.
   */
  void deal(List<Extent> edges, int[] labels, Team team) {
    PerWorker<Dealer> dealers = new PerWorker<>(team, () -> new Dealer(labels));
    team.forEach(
        "Building", edges.size(), 1, (worker, i, unused) -> dealers.get(worker).deal(edges.get(i)));
    List<Dealer> made = dealers.made();
    team.forEach(made.size(), 1, (worker, i, unused) -> made.get(i).finish());
  }

  private final class Dealer {
    private final int[] labels;
    private final int[] ends = new int[RawDegrees.SLICE];
    private final int pageInts = workspace.pageInts();

    /** The open page of each bucket. They lie a cache line apart, or would evict each other. */
    private final int stride = pageInts + 16;

    private final int[] pages = new int[all.size() * stride];
    private final int[] filled = new int[all.size()];

    Dealer(int[] labels) {
      this.labels = labels;
    }

    void deal(Extent extent) {
      for (int from = 0; from < extent.length(); from += ends.length) {
        int length = Math.min(ends.length, extent.length() - from);
        extent.read(from, ends, length);
        relabel(length);
        deal(length);
      }
      extent.free();
    }

    void finish() {
      for (int bucket = 0; bucket < filled.length; bucket++) {
        store(bucket);
      }
    }

    /** A loop of its own, so that its cache misses overlap. */
    private void relabel(int length) {
      for (int i = 0; i < length; i++) {
        ends[i] = labels[ends[i]];
      }
    }

    private void deal(int length) {
      for (int i = 0; i < length; i += 2) {
        int difference = ends[i] - ends[i + 1];
        int excess = difference & (difference >> 31);
        int larger = ends[i] - excess;
        int bucket = bucketOf[larger >>> shift];
        int at = bucket * stride + filled[bucket];
        pages[at] = larger;
        pages[at + 1] = ends[i + 1] + excess;
        filled[bucket] += difference == 0 ? 0 : 2;
        if (filled[bucket] == pageInts) {
          store(bucket);
        }
      }
    }

    private void store(int bucket) {
      if (filled[bucket] > 0) {
        Extent page = workspace.put(pages, bucket * stride, filled[bucket]);
        List<Extent> pairs = all.get(bucket).pairs();
        synchronized (pairs) {
          pairs.add(page);
        }
        filled[bucket] = 0;
      }
    }
  }
}
