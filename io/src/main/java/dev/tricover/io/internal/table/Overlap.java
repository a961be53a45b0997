package dev.tricover.io.internal.table;

import java.util.HashMap;
import java.util.Map;

/**
 * How the values of two columns overlap. Endpoint columns share values. Unlike unrelated columns,
 * they often also have no loops, no repeated rows, or always the smaller id first.
 *
 * @param shared the number of values that both hold
 * @param fit that number over its expected value if all cells were split between them at random
 * @param loops the rows with the same value in both
 * @param chanceLoops how many there would be if the columns were unrelated
 * @param chance a bound on the probability that unrelated columns would be as regular
 */
public record Overlap(int shared, double fit, int loops, double chanceLoops, double chance) {
  static Overlap of(ColumnSample first, ColumnSample second) {
    int rows = first.cells().size();
    Map<String, Integer> all = new HashMap<>(second.counts());
    int shared = 0;
    double chanceLoops = 0;
    for (Map.Entry<String, Integer> value : first.counts().entrySet()) {
      int there = all.getOrDefault(value.getKey(), 0);
      all.put(value.getKey(), value.getValue() + there);
      shared += there > 0 ? 1 : 0;
      chanceLoops += (double) value.getValue() * there / rows;
    }
    double expected = 0;
    for (int cells : all.values()) {
      // The chance that so many cells, dealt at random, are not all in one column.
      expected += 1 - Math.scalb(1.0, 1 - cells);
    }
    Map<String, Integer> pairs = new HashMap<>();
    int loops = 0;
    long repeats = 0;
    for (int row = 0; row < rows; row++) {
      String u = first.cells().get(row);
      String v = second.cells().get(row);
      if (!u.isEmpty() && u.equals(v)) {
        loops++;
      } else if (!u.isEmpty() && !v.isEmpty()) {
        int before = pairs.getOrDefault(u + '\n' + v, 0);
        pairs.put(u + '\n' + v, before + 1);
        repeats += before;
      }
    }
    double chanceRepeats =
        equalPairs(first) * equalPairs(second) / Math.max(1, rows * (rows - 1.0) / 2);
    double chance =
        lowerTail(loops, chanceLoops)
            * lowerTail(repeats, chanceRepeats)
            * orderChance(first, second);
    return new Overlap(shared, shared / (expected + 1), loops, chanceLoops, chance);
  }

  /** Returns Chernoff's bound on the probability that a Poisson count is as low as was found. */
  private static double lowerTail(long found, double mean) {
    double gain = found == 0 ? 0 : found * (1 + Math.log(mean / found));
    return 2 * found < mean ? Math.exp(gain - mean) : 1;
  }

  /** If one column is always the smaller, returns the chance of that for unrelated ones; else 1. */
  private static double orderChance(ColumnSample first, ColumnSample second) {
    int rows = first.cells().size();
    int[] own = new int[3];
    int[] mixed = new int[3];
    for (int row = 0; row < rows; row++) {
      long u = first.numbers()[row];
      own[1 + Long.signum(Long.compare(u, second.numbers()[row]))]++;
      mixed[1 + Long.signum(Long.compare(u, second.numbers()[(row + rows / 2) % rows]))]++;
    }
    int rarer = own[0] < own[2] ? 0 : 2;
    return own[rarer] == 0 && !(first.isSorted() && second.isSorted())
        ? lowerTail(0, mixed[rarer])
        : 1;
  }

  /** Returns the number of pairs of rows that have the same value. */
  private static double equalPairs(ColumnSample column) {
    return column.counts().values().stream().mapToDouble(n -> n * (n - 1.0) / 2).sum();
  }
}
