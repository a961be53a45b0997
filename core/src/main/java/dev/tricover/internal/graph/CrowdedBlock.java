package dev.tricover.internal.graph;

import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;

/**
 * Sorts a block that holds a large part of the graph, as happens where the hubs have neighbouring
 * numbers. One {@link BlockSorter} would take one thread and 16 bytes for each of its entries. So
 * the team first groups the entries by row, and then sorts a few rows at a time.
 */
final class CrowdedBlock {
  private static final int GROUP_ENTRIES = 1 << 15;

  private final int[] entries;
  private final char[] rowOfEntry;
  private final int start;
  private final int size;
  private final int rowCount;
  private final Team team;

  /** Takes {@code size} entries from {@code start}: their neighbours, and their rows. */
  CrowdedBlock(int[] entries, char[] rowOfEntry, int start, int size, int rowCount, Team team) {
    this.entries = entries;
    this.rowOfEntry = rowOfEntry;
    this.start = start;
    this.size = size;
    this.rowCount = rowCount;
    this.team = team;
  }

  /** Replaces the entries by clean rows, and writes their bounds from {@code slot}. */
  void sort(int firstVertex, int[] bounds, int slot, PerWorker<BlockSorter> sorters) {
    int[] grouped = new int[size];
    int[] rowStarts = groupByRow(grouped);
    int[] groups = groups(rowStarts);
    int[][] groupBounds = new int[groups.length - 1][];
    team.forEachItem(
        groupBounds.length,
        (worker, group) -> {
          int first = groups[group];
          int rows = groups[group + 1] - first;
          BlockSorter sorter = sorters.get(worker);
          sorter.load(grouped, rowStarts, first, rows);
          groupBounds[group] = new int[rows + 1];
          sorter.writeRows(
              firstVertex + first, rows, grouped, rowStarts[first], groupBounds[group], 0);
        });
    int at = start;
    for (int group = 0; group < groupBounds.length; group++) {
      int[] sorted = groupBounds[group];
      for (int row = 0; row < sorted.length; row++) {
        bounds[slot + groups[group] + row] = at + (sorted[row] - sorted[0]);
      }
      int length = sorted[sorted.length - 1] - sorted[0];
      System.arraycopy(grouped, sorted[0], entries, at, length);
      at += length;
    }
  }

  /** A parallel counting sort into {@code grouped}; returns where each row begins, and the end. */
  private int[] groupByRow(int[] grouped) {
    int stripe = size / team.size() + 1;
    int[][] next = new int[team.size()][rowCount];
    team.forEach(
        size,
        stripe,
        (worker, from, to) -> {
          int[] counts = next[from / stripe];
          for (int i = start + from; i < start + to; i++) {
            counts[rowOfEntry[i]]++;
          }
        });
    int[] rowStarts = new int[rowCount + 1];
    for (int row = 0, at = 0; row < rowCount; rowStarts[++row] = at) {
      for (int[] counts : next) {
        int count = counts[row];
        counts[row] = at;
        at += count;
      }
    }
    team.forEach(
        size,
        stripe,
        (worker, from, to) -> {
          int[] cursors = next[from / stripe];
          for (int i = start + from; i < start + to; i++) {
            grouped[cursors[rowOfEntry[i]]++] = entries[i];
          }
        });
    return rowStarts;
  }

  /** Returns the first row of each group, and then the number of rows. */
  private int[] groups(int[] rowStarts) {
    int[] groups = new int[rowCount + 1];
    int count = 0;
    for (int row = 1; row <= rowCount; row++) {
      if (row == rowCount || rowStarts[row + 1] - rowStarts[groups[count]] > GROUP_ENTRIES) {
        groups[++count] = row;
      }
    }
    return Arrays.copyOf(groups, count + 1);
  }
}
