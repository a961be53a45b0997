package dev.tricover.io.internal.table.profile;

import java.util.HashMap;
import java.util.Map;

/**
 * How two columns relate. Those of the endpoints share their values. They also show signs that two
 * unrelated columns would not: few loops, few repeats, and often an order.
 *
 * @param shared the number of values that both hold
 * @param fit that number over what it would be if all cells were dealt to the two at random; 0 to 1
 * @param edges the number of different pairs that are no loop
 * @param loops rows with the same value in both
 * @param repeats pairs of rows that are alike
 * @param descents rows of numbers that break the commoner order, lower end first or last
 * @param unsorted rows of numbers that break an ascent of one column while the other stays the same
 */
public record Pool(
    int shared, double fit, int edges, Sign loops, Sign repeats, Sign descents, Sign unsorted) {
  /** How often something happens, and how often it would if the columns were unrelated. */
  public record Sign(long found, double chance) {
    /** The most that one sign counts for, since sorting and the like can cause it too. */
    private static final double MOST = 4;

    /** Returns the log of the odds that it is avoided on purpose; 0 or more. */
    public double avoidance() {
      return Math.min(MOST, found == 0 ? chance : Math.max(0, chance / 2 - 1.5 * (found + 1)));
    }

    /** Returns whether it happens, and about as often as chance would have it. */
    public boolean isByChance() {
      return found > 0 && 3 * found >= chance && found <= 3 * chance + 2;
    }
  }

  static Pool of(Column first, Column second) {
    int rows = first.cells().size();
    int shared = 0;
    double expected = expectedShared(first) + expectedShared(second);
    double chanceLoops = 0;
    for (Map.Entry<String, Integer> value : first.counts().entrySet()) {
      int here = value.getValue();
      int there = second.counts().getOrDefault(value.getKey(), 0);
      if (there > 0) {
        shared++;
        expected += inBoth(here + there) - inBoth(here) - inBoth(there);
        chanceLoops += (double) here * there / rows;
      }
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
        repeats += pairs.merge(u + '\n' + v, 1, Integer::sum) - 1;
      }
    }
    double chanceRepeats = alike(first) * alike(second) / Math.max(1, rows * (rows - 1.0) / 2);
    // The added fractions keep a few rows from proving much.
    double fit = Math.min(1, (shared + 0.25) / (expected + 1));
    Sign unsorted = first.isSorted() ? unsorted(first, second) : unsorted(second, first);
    return new Pool(
        shared,
        fit,
        pairs.size(),
        new Sign(loops, chanceLoops),
        new Sign(repeats, chanceRepeats),
        descents(first, second),
        unsorted);
  }

  /**
   * Counts the descents. Pairing each cell with one from a distant row estimates those of chance.
   */
  private static Sign descents(Column first, Column second) {
    int rows = first.cells().size();
    int[] own = new int[3];
    int[] mixed = new int[3];
    for (int row = 0; row < rows; row++) {
      own[1 + Long.signum(Long.compare(first.number(row), second.number(row)))]++;
      mixed[
          1
              + Long.signum(
                  Long.compare(first.number(row), second.number((row + rows / 2) % rows)))]++;
    }
    int rarer = own[0] < own[2] ? 0 : 2;
    return own[rarer] == 0 ? new Sign(0, mixed[rarer]) : new Sign(own[rarer], 0);
  }

  private static Sign unsorted(Column sorted, Column other) {
    int steps = 0;
    int down = 0;
    for (int row = 1;
        row < sorted.cells().size() && other.isNumeric() && !other.isSorted();
        row++) {
      boolean same = sorted.cells().get(row).equals(sorted.cells().get(row - 1));
      steps += same ? 1 : 0;
      down += same && other.number(row) <= other.number(row - 1) ? 1 : 0;
    }
    return new Sign(down, down == 0 ? steps / 2.0 : 0);
  }

  /** Returns the chance that so many cells, dealt at random, are not all in one column. */
  private static double inBoth(int cells) {
    return 1 - Math.scalb(1.0, 1 - cells);
  }

  private static double expectedShared(Column column) {
    double sum = 0;
    for (int count : column.counts().values()) {
      sum += inBoth(count);
    }
    return sum;
  }

  /** Returns the number of pairs of rows that have the same value. */
  private static double alike(Column column) {
    double pairs = 0;
    for (int count : column.counts().values()) {
      pairs += count * (count - 1.0) / 2;
    }
    return pairs;
  }
}
