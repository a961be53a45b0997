package dev.tricover.internal.graph;

import java.util.Arrays;

/**
 * Brings scattered entries of some arrays into the cache. Not thread-safe.
 *
 * <p>Java has no prefetch instruction, and a core overlaps only the misses within a few hundred
 * instructions. So the places are first listed by array, and then read in a loop of three
 * instructions each, which fetches a line in a third of the time that a kernel's own loop takes.
 */
public final class Prefetcher {
  /** The entries in a cache line. */
  private static final int LINE = 16;

  private final int[][] arrays;
  private final int[][] places;
  private final int[] counts;

  /** Only written, so that the loads are not optimised away. */
  int sum;

  /** Serves the first {@code count} of these arrays. */
  public Prefetcher(int[][] arrays, int count) {
    this.arrays = arrays;
    this.places = new int[count][16];
    this.counts = new int[count];
  }

  /** Lists two places of one array, which may share a cache line. */
  public void add(int array, int first, int second) {
    int count = counts[array];
    int[] list = room(array, count + 2);
    list[count + 1] = second;
    list[count] = first;
    counts[array] = count + 2;
  }

  /** Lists the cache lines from the place {@code first} to the place {@code last}. */
  public void addLines(int array, int first, int last) {
    int count = counts[array];
    // One place in each whole line, and then the last.
    int lines = (last - first + 2 * LINE - 1) / LINE;
    int[] list = room(array, count + lines + 4);
    for (int i = 0; i < lines; i += 4) {
      list[count + i + 3] = first + LINE * (i + 3);
      list[count + i] = first + LINE * i;
      list[count + i + 1] = first + LINE * (i + 1);
      list[count + i + 2] = first + LINE * (i + 2);
    }
    list[count + lines - 1] = last;
    counts[array] = count + lines;
  }

  /** Reads what was listed. */
  public void fetch() {
    for (int array = 0; array < counts.length; array++) {
      if (counts[array] > 0) {
        sum += read(arrays[array], places[array], counts[array]);
        counts[array] = 0;
      }
    }
  }

  private int[] room(int array, int needed) {
    if (places[array].length < needed) {
      places[array] = Arrays.copyOf(places[array], 2 * needed);
    }
    return places[array];
  }

  private static int read(int[] array, int[] places, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += array[places[i]];
    }
    return sum;
  }
}
