package dev.tricover.internal.store;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the lowest free pages, so that what is kept gathers at the front. Thread-safe, but for
 * {@link #moveTo} and {@link #shrink}.
 */
final class Pages {
  final int pageInts;

  private volatile @Nullable PageStorage storage;
  private final BitSet used = new BitSet();

  /** No page below this is free. */
  private int lowestFree;

  /** The pages that the storage has. */
  private int count;

  Pages(int pageInts) {
    this.pageInts = pageInts;
    this.storage = new HeapPages(pageInts);
  }

  PageStorage storage() {
    PageStorage open = storage;
    if (open == null) {
      throw new IllegalStateException("the graph is closed");
    }
    return open;
  }

  synchronized int[] take(int ints) {
    int[] pages = new int[(int) (((long) ints + pageInts - 1) / pageInts)];
    for (int i = 0; i < pages.length; i++) {
      lowestFree = used.nextClearBit(lowestFree);
      used.set(lowestFree);
      pages[i] = lowestFree;
      count = Math.max(count, lowestFree + 1);
    }
    return pages;
  }

  synchronized void giveBack(int[] pages) {
    for (int page : pages) {
      used.clear(page);
      lowestFree = Math.min(lowestFree, page);
    }
  }

  /** Moves a page on the heap to the lowest free one, if that is lower, and returns where it is. */
  synchronized int lower(int page) {
    lowestFree = used.nextClearBit(lowestFree);
    if (lowestFree > page || !(storage instanceof HeapPages heap)) {
      return page;
    }
    heap.copy(page, heap, lowestFree);
    used.clear(page);
    used.set(lowestFree);
    return lowestFree;
  }

  /** Gives the heap back the free pages at the end, while no other thread uses any. */
  synchronized void shrink() {
    if (storage instanceof HeapPages heap) {
      count = used.length();
      heap.keep(count);
    }
  }

  /** Returns the size of the storage. */
  synchronized long bytes() {
    return (long) count * pageInts * Integer.BYTES;
  }

  /** Moves the pages from the heap to a file, while no other thread uses them. */
  synchronized void moveTo(WorkFile file) {
    for (int page = 0; page < count; page++) {
      ((HeapPages) storage()).copy(page, file, page);
    }
    storage = file;
  }

  void close() {
    storage = null;
  }
}
