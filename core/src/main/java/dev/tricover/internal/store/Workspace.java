package dev.tricover.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The memory and the disk of one large graph. A failure of the disk is an {@link
 * UncheckedIOException}, whose cause has a sentence for the user.
 */
public final class Workspace implements AutoCloseable {
  /** Large enough to make up for a system call, and small enough to keep thousands open. */
  private static final int MOST_PAGE_INTS = 1 << 14;

  private static final int LEAST_PAGE_INTS = 16;
  private static final int LEAST_PAGES = 2048;

  /** Edges stay on the heap while this part of the budget is left to work with. */
  private static final int SPARE_PART = 4;

  private final Budget budget;
  private final @Nullable Path chosenFolder;
  private final String folderOption;
  private final Pages pages;
  private @Nullable Path folder;
  private @Nullable WorkFile file;
  private volatile double shareRead = 1;

  /**
   * Prepares to work within a budget.
   *
   * @param folder where a file may be made; null for the system's temporary folder
   * @param folderOption how the user names another folder
   */
  public Workspace(Budget budget, @Nullable Path folder, String folderOption) {
    this.budget = budget;
    this.chosenFolder = folder;
    this.folderOption = folderOption;
    long ints = Long.highestOneBit(budget.bytes() / LEAST_PAGES / Integer.BYTES);
    this.pages = new Pages((int) Math.max(LEAST_PAGE_INTS, Math.min(MOST_PAGE_INTS, ints)));
  }

  /** Returns the folder for working files, where the user has chosen none. */
  public static Path defaultFolder() {
    return WorkFile.defaultFolder();
  }

  public Budget budget() {
    return budget;
  }

  /** Returns the entries of a page. An extent takes whole pages. */
  public int pageInts() {
    return pages.pageInts;
  }

  /** Stores the first {@code length} entries of an array. Thread-safe. */
  public Extent put(int[] entries, int length) {
    return put(entries, 0, length);
  }

  /** Stores {@code length} entries of an array, from {@code from} on. */
  public Extent put(int[] entries, int from, int length) {
    return new Extent(pages, entries, from, length);
  }

  /** Gives the heap back what is no longer used. No other thread may be using the pages. */
  public void shrink() {
    pages.shrink();
  }

  /** Offers an array that nobody uses any more, which spares the heap a new one. */
  public void recycle(int[] array) {
    if (pages.storage() instanceof HeapPages heap) {
      heap.recycle(array);
    }
  }

  /**
   * Moves the pages to disk, unless they fit beside {@code held} bytes. No other thread may be
   * using them.
   */
  public void makeRoomFor(long held) {
    if (file == null && room(held) < budget.bytes() / SPARE_PART) {
      folder = chosenFolder == null ? defaultFolder() : chosenFolder;
      file = new WorkFile(folder, pages.pageInts, this::failure);
      pages.moveTo(file);
    }
  }

  /** Returns the bytes that are left to work with, beside the pages and {@code held}. */
  public long room(long held) {
    return budget.bytes() - held - (file == null ? pages.bytes() : 0);
  }

  /** Says what share of the input is stored so far, or 0 if that is unknown, for messages. */
  public void setShareRead(double share) {
    shareRead = share;
  }

  public @Nullable Path chosenFolder() {
    return chosenFolder;
  }

  /** Returns the folder of the working file, or null while all is on the heap. */
  public @Nullable Path folder() {
    return folder;
  }

  /** Returns the size of the working file, which never shrinks. */
  public long diskBytes() {
    return file == null ? 0 : pages.bytes();
  }

  @Override
  public void close() {
    pages.close();
    if (file != null) {
      file.close();
    }
  }

  private RuntimeException failure(IOException cause) {
    // Sorting leaves some pages partly filled.
    double bytes = pages.bytes() * 1.1 / (shareRead > 0 ? shareRead : 1);
    String sentence =
        String.format(
            Locale.ROOT,
            "the edges do not fit in memory and need %s %,d MiB on disk, but cannot be kept in %s"
                + " (%s), so choose another folder with %s.",
            shareRead > 0 ? "at least" : "8 bytes each and at least",
            (long) Math.ceil(bytes / (1 << 20)),
            folder,
            reason(cause),
            folderOption);
    return new UncheckedIOException(sentence, new IOException(sentence, cause));
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such folder";
    } else if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return String.valueOf(reason).toLowerCase(Locale.ROOT);
  }
}
