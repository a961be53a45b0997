package dev.tricover.analysis.question;

import dev.tricover.analysis.failure.CommandFailure;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Keeps the items with the highest scores; of two equal ones, that which was offered first. Its
 * memory follows the number kept, not the number offered.
 */
public final class Ranking {
  private static final int MAX_KEPT = 1_000_000_000;

  /** Room beyond twice the limit, so that a small limit is not pruned at every offer. */
  private static final int SLACK = 1024;

  /** A ranking takes 64 bytes for each row that it keeps, and may have an eighth of the heap. */
  private static final int HEAP_BYTES_PER_ROW = 512;

  private final int limit;
  private final long[] items;
  private final double[] scores;
  private int size;

  /** An offer must beat this to stand a chance. */
  private double floor = Double.NEGATIVE_INFINITY;

  /** Prepares to keep {@code limit} of at most {@code offers} items. */
  public Ranking(long limit, long offers) {
    if (Math.min(limit, offers) > MAX_KEPT) {
      throw new CommandFailure("cannot sort over a billion rows. Ask for the top ones only.");
    }
    this.limit = (int) Math.min(limit, offers);
    this.items = new long[(int) Math.min(offers, 2L * this.limit + SLACK)];
    this.scores = new double[items.length];
  }

  /**
   * Returns the highest of these vertices, best first. If they are too many for the heap, it ranks
   * them in several rounds.
   */
  public static IntStream best(BitSet vertices, IntToDoubleFunction score, long limit) {
    long round = Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_ROW;
    BitSet left = (BitSet) vertices.clone();
    return LongStream.iterate(
            Math.min(vertices.cardinality(), limit), rest -> rest > 0, rest -> rest - round)
        .flatMap(rest -> takeBest(left, score, Math.min(rest, round)))
        .mapToInt(v -> (int) v);
  }

  private static LongStream takeBest(BitSet left, IntToDoubleFunction score, long count) {
    Ranking ranking = new Ranking(count, left.cardinality());
    left.stream().forEachOrdered(v -> ranking.offer(v, score.applyAsDouble(v)));
    long[] best = ranking.best();
    Arrays.stream(best).forEach(v -> left.clear((int) v));
    return Arrays.stream(best);
  }

  /** Offers an item. One without a score, NaN, ranks below all others. */
  public void offer(long item, double given) {
    double score = Double.isNaN(given) ? -Double.MAX_VALUE : given;
    if (score > floor) {
      if (size == items.length) {
        prune();
      }
      items[size] = item;
      scores[size++] = score;
    }
  }

  /** Returns the items that were kept, best first. */
  public long[] best() {
    prune();
    return Arrays.copyOf(items, size);
  }

  /**
   * Keeps the best {@code limit} items, in order. It sorts longs that hold a score's negated rank
   * in the high half and the item's index in the low half, so ties keep their order.
   */
  private void prune() {
    double[] sorted = Arrays.copyOf(scores, size);
    Arrays.sort(sorted);
    long[] order = new long[size];
    Arrays.setAll(order, i -> (long) -Arrays.binarySearch(sorted, scores[i]) << 32 | i);
    Arrays.sort(order);
    size = Math.min(size, limit);
    for (int i = 0; i < size; i++) {
      scores[i] = sorted[(int) -(order[i] >> 32)];
      order[i] = items[(int) order[i]];
    }
    System.arraycopy(order, 0, items, 0, size);
    floor = size == 0 ? Double.POSITIVE_INFINITY : scores[size - 1];
  }
}
