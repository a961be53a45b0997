package dev.tricover.internal.store;

import java.util.Arrays;

/** Pages in large arrays, which the collector never copies. */
final class HeapPages implements PageStorage {
  /** One short of a power of two, so that an array with its header fills whole regions. */
  private static final int PAGES_PER_ARRAY = 63;

  private final int pageInts;
  private volatile int[][] arrays = new int[0][];

  HeapPages(int pageInts) {
    this.pageInts = pageInts;
  }

  @Override
  public void read(int page, int offset, int[] into, int at, int length) {
    System.arraycopy(arrays[page / PAGES_PER_ARRAY], start(page) + offset, into, at, length);
  }

  @Override
  public void write(int page, int offset, int[] from, int at, int length) {
    int array = page / PAGES_PER_ARRAY;
    while (array >= arrays.length) {
      append(new int[PAGES_PER_ARRAY * pageInts]);
    }
    System.arraycopy(from, at, arrays[array], start(page) + offset, length);
  }

  /** Writes a page to a place in any storage. */
  void copy(int page, PageStorage to, int place) {
    to.write(place, 0, arrays[page / PAGES_PER_ARRAY], start(page), pageInts);
  }

  /** Drops all but the first pages. */
  void keep(int pages) {
    arrays = Arrays.copyOf(arrays, (pages + PAGES_PER_ARRAY - 1) / PAGES_PER_ARRAY);
  }

  /** Takes an array that is no longer used for the next pages, if it has their length. */
  void recycle(int[] array) {
    if (array.length / pageInts == PAGES_PER_ARRAY) {
      append(array);
    }
  }

  private synchronized void append(int[] array) {
    int[][] more = Arrays.copyOf(arrays, arrays.length + 1);
    more[more.length - 1] = array;
    arrays = more;
  }

  private int start(int page) {
    return page % PAGES_PER_ARRAY * pageInts;
  }
}
