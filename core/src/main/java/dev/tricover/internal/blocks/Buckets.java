package dev.tricover.internal.blocks;

import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import dev.tricover.internal.store.Extent;
import dev.tricover.internal.store.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Raw edges as pairs of a larger and a smaller label, partitioned by ranges of the larger. */
final class Buckets {
  /** The pairs whose larger label is from {@code first} to just below {@code end}. */
  record Bucket(int first, int end, List<Extent> pairs) {}

  /** The table from labels to buckets has up to 2^16 entries, and so stays in the cache. */
  private static final int TABLE_BITS = 16;

  /** Scattering to more buckets than this at once thrashes the TLB. */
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
    for (int place = 0, first = 1; place < bucketOf.length && first < limit; place++) {
      int end = (int) Math.min(limit, (place + 1L) << shift);
      // Degrees fall as labels rise, so this underestimates the sum, and makes no extra buckets.
      sum += end > 1 ? (long) degreeOfLabel.applyAsInt(end - 1) << shift : 0;
      bucketOf[place] = (char) all.size();
      if (end == limit || sum > ends / count) {
        all.add(new Bucket(first, end, new ArrayList<>()));
        first = end;
        sum = 0;
      }
    }
  }

  /**
   * Deals out these edges without their loops, and frees them. Each worker keeps one open page for
   * each bucket.
   *
   * @param labels the label of each vertex, or null for its number plus one
   */
  void deal(List<Extent> edges, int @Nullable [] labels, Team team) {
    PerWorker<Dealer> dealers = new PerWorker<>(team, () -> new Dealer(labels));
    team.forEachItem(
        "Building", edges.size(), (worker, i) -> dealers.get(worker).deal(edges.get(i)));
    List<Dealer> made = dealers.made();
    team.forEachItem(made.size(), (worker, i) -> made.get(i).finish());
  }

  private final class Dealer {
    private final int @Nullable [] labels;
    private final int[] ends = new int[RawDegrees.SLICE];
    private final int pageInts = workspace.pageInts();

    /** The open page of each bucket. They lie a cache line apart, or would evict each other. */
    private final int stride = pageInts + 16;

    private final int[] pages = new int[all.size() * stride];
    private final int[] filled = new int[all.size()];

    Dealer(int @Nullable [] labels) {
      this.labels = labels;
    }

    void deal(Extent extent) {
      for (int from = 0; from < extent.length(); from += ends.length) {
        int length = Math.min(ends.length, extent.length() - from);
        extent.read(from, ends, length);
        if (labels != null) {
          relabel(ends, length, labels);
        }
        deal(length, labels == null ? 1 : 0);
      }
      extent.free();
    }

    void finish() {
      for (int bucket = 0; bucket < filled.length; bucket++) {
        store(bucket);
      }
    }

    /** A loop of its own, so that its cache misses overlap. */
    private static void relabel(int[] ends, int length, int[] labels) {
      for (int i = 0; i < length; i++) {
        ends[i] = labels[ends[i]];
      }
    }

    /** Deals the pairs that were read, each end of which is its label less {@code offset}. */
    private void deal(int length, int offset) {
      // The C1 compiler would load a field again at each use.
      int[] ends = this.ends;
      int[] pages = this.pages;
      int[] filled = this.filled;
      for (int i = 0; i < length; i += 2) {
        int u = ends[i] + offset;
        int v = ends[i + 1] + offset;
        if (u != v) {
          int excess = (u - v) & ((u - v) >> 31);
          int bucket = bucketOf[(u - excess) >>> shift];
          int used = filled[bucket];
          pages[bucket * stride + used] = u - excess;
          pages[bucket * stride + used + 1] = v + excess;
          filled[bucket] = used + 2;
          if (used + 2 == pageInts) {
            store(bucket);
          }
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
