package dev.tricover.internal.graph;

/** Searches in sorted ranges, at a cost that is logarithmic in the distance covered. */
public final class Gallop {
  private Gallop() {}

  /** Returns the first index in the range whose entry is at least {@code key}, or {@code to}. */
  public static int seek(int[] sorted, int from, int to, int key) {
    int low = from;
    int step = 1;
    while (step < to - low && sorted[low + step - 1] < key) {
      low += step;
      step <<= 1;
    }
    int high = low + Math.min(step, to - low);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Appends the entries that two sorted ranges share to {@code out}, and returns the new end. Walks
   * the shorter range and gallops through the longer.
   */
  public static int intersect(
      int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo, int[] out, int outFrom) {
    if (aTo - aFrom > bTo - bFrom) {
      return intersect(b, bFrom, bTo, a, aFrom, aTo, out, outFrom);
    }
    int end = outFrom;
    for (int i = aFrom, j = bFrom; i < aTo && j < bTo; i++) {
      j = seek(b, j, bTo, a[i]);
      if (j < bTo && b[j] == a[i]) {
        out[end++] = b[j++];
      }
    }
    return end;
  }
}
