package dev.tricover.spark.internal.grid;

import dev.tricover.internal.generate.Mix;
import java.io.Serializable;

/**
 * Deals dense ids into groups, and numbers the cells: one for each pair of groups, and one for each
 * group with itself. With q groups, each q consecutive ids go to different groups, and have the
 * same <i>place</i>, or index within their group.
 */
public record Grid(int groups) implements Serializable {
  /** Returns the smallest grid that has a cell for each of so many workers. */
  public static Grid of(int workers) {
    int groups = 1;
    while (firstCell(groups) < workers) {
      groups++;
    }
    return new Grid(groups);
  }

  public int cells() {
    return firstCell(groups);
  }

  /** Returns the higher of a cell's groups. */
  int high(int cell) {
    int high = 0;
    while (firstCell(high + 1) <= cell) {
      high++;
    }
    return high;
  }

  int low(int cell) {
    return cell - firstCell(high(cell));
  }

  long place(long id) {
    return id / groups;
  }

  int group(long id) {
    return (int) ((id + rotation(place(id))) % groups);
  }

  long id(int group, long place) {
    return place * groups + Math.floorMod(group - rotation(place), groups);
  }

  /** Rotates each place's ids by a hash, so that no pattern in the ids fills one group. */
  private int rotation(long place) {
    return (int) (((Mix.of(place) >>> 32) * groups) >>> 32);
  }

  private static int firstCell(int high) {
    return high * (high + 1) / 2;
  }
}
