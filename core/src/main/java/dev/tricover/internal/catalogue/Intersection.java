package dev.tricover.internal.catalogue;

import java.util.Arrays;

/** Counts the entries that two sorted ranges share. Where it matters, the first is the shorter. */
@FunctionalInterface
interface Intersection {
  int size(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo);

  /** Walks along both ranges at once. */
  static int merge(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
    int shared = 0;
    for (int i = aFrom, j = bFrom; i < aTo && j < bTo; ) {
      if (a[i] < b[j]) {
        i++;
      } else if (a[i] > b[j]) {
        j++;
      } else {
        shared++;
        i++;
        j++;
      }
    }
    return shared;
  }

  /** Looks up each entry of the first range in the whole of the second. */
  static int binarySearch(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
    int shared = 0;
    for (int i = aFrom; i < aTo; i++) {
      shared += Arrays.binarySearch(b, bFrom, bTo, a[i]) >= 0 ? 1 : 0;
    }
    return shared;
  }

  /** Finds the first range's median in the second, and recurses on both sides, 31 deep at most. */
  static int partition(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
    if (aFrom == aTo || bFrom == bTo) {
      return 0;
    }
    int median = (aFrom + aTo) >>> 1;
    int place = Arrays.binarySearch(b, bFrom, bTo, a[median]);
    int found = place >= 0 ? 1 : 0;
    int below = place >= 0 ? place : -place - 1;
    return found
        + partition(a, aFrom, median, b, bFrom, below)
        + partition(a, median + 1, aTo, b, below + found, bTo);
  }
}
