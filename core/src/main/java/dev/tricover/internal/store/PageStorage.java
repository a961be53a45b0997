package dev.tricover.internal.store;

/** Where pages lie. Any thread may read or write, within one page at a time. */
interface PageStorage {
  void read(int page, int offset, int[] into, int at, int length);

  void write(int page, int offset, int[] from, int at, int length);
}
