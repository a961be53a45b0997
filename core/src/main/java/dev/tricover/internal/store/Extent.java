package dev.tricover.internal.store;

import java.util.Arrays;
import java.util.Objects;

/** An array of {@code int}s in a {@link Workspace}. Threads may read and write different parts. */
public final class Extent {
  private interface Copy {
    void run(int page, int offset, int[] array, int at, int length);
  }

  private final Pages store;
  private final int[] pages;
  private final int length;

  Extent(Pages store, int[] entries, int from, int length) {
    this.store = store;
    this.pages = store.take(length);
    this.length = length;
    copy(store.storage()::write, 0, entries, from, length);
  }

  public int length() {
    return length;
  }

  /** Copies {@code count} entries, from {@code offset} on, to the start of {@code into}. */
  public void read(int offset, int[] into, int count) {
    copy(store.storage()::read, offset, into, 0, count);
  }

  /** Copies all entries to {@code into}, from {@code at} on. */
  public void copyTo(int[] into, int at) {
    copy(store.storage()::read, 0, into, at, length);
  }

  /** Replaces {@code count} entries, from {@code offset} on, by the start of {@code from}. */
  public void write(int offset, int[] from, int count) {
    copy(store.storage()::write, offset, from, 0, count);
  }

  /** Returns all entries: in {@code buffer} if they fit, and else in a new array. */
  public int[] readAll(int[] buffer) {
    int[] into = buffer.length < length ? new int[length] : buffer;
    copyTo(into, 0);
    return into;
  }

  /** Moves to the lowest free pages of the heap, so that the workspace can shrink. */
  public void compact() {
    Arrays.setAll(pages, i -> store.lower(pages[i]));
  }

  /** Gives the pages back. Call it once, and use the extent no more. */
  public void free() {
    store.giveBack(pages);
  }

  private void copy(Copy copy, int offset, int[] array, int at, int count) {
    Objects.checkFromIndexSize(offset, count, length);
    for (int done = 0, part; done < count; done += part) {
      int within = (offset + done) % store.pageInts;
      part = Math.min(count - done, store.pageInts - within);
      copy.run(pages[(offset + done) / store.pageInts], within, array, at + done, part);
    }
  }
}
