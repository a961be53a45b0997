package dev.tricover.internal.engine.ranked;

import dev.tricover.internal.graph.Prefetcher;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Rows of labels, padded with zeros to whole cells of eight.
 *
 * <p>No vertex has label 0, so a kernel reads a cell without asking how full it is, and a list of
 * cells from many rows is one loop with no branch to mispredict. Each worker appends rows to pages
 * of its own, so building takes a single pass.
 */
public final class PaddedRows {
  public static final int SIZE = 8;

  /** A cell's number is its page, and then its place in the page. */
  private static final int PAGE_BITS = 19;

  /** Just under 16 MiB. A longer row would take a graph of trillions of edges. */
  private static final int PAGE_CELLS = (1 << PAGE_BITS) - 2;

  /** With an array's 16-byte header, this keeps a cell of a large page within one cache line. */
  private static final int PADDING = 4;

  private static final int MAX_PAGES = 1 << (Integer.SIZE - PAGE_BITS);

  private final int[][] pages;
  private final AtomicInteger pageCount = new AtomicInteger();

  /** For each label: its row's first cell in the high half, and its length in the low half. */
  private final long[] rows;

  private final int pageCells;

  /** The label of {@code rows[0]}. */
  private int firstLabel;

  PaddedRows(int labels, long entries, int workers) {
    long cells = entries / SIZE + labels;
    this.rows = new long[labels];
    this.pageCells = (int) Math.min(PAGE_CELLS, 64 + cells / (6L * workers));
    // A page is given up only for a row that may not fit, and rows reserve at most their degree.
    this.pages = new int[(int) Math.min(MAX_PAGES, 4 * cells / pageCells + 2L * workers + 16)][];
  }

  /** Makes rows for up to so many labels, in pages of just under a power of two of bytes. */
  PaddedRows(int labels, long mostPageBytes) {
    long cells = Long.highestOneBit(mostPageBytes) / (SIZE * Integer.BYTES) - 2;
    this.rows = new long[labels];
    this.pageCells = (int) Math.max(2, Math.min(PAGE_CELLS, cells));
    this.pages = new int[MAX_PAGES][];
  }

  /** Returns the bytes that a row of this length takes. */
  public static long bytesOfRow(int length) {
    return Long.BYTES + (long) Integer.BYTES * ((length + SIZE - 1) & -SIZE);
  }

  /** Drops all rows and writers, to take the labels from {@code first} on in the same pages. */
  void restart(int first) {
    firstLabel = first;
    pageCount.set(0);
  }

  /** Returns the packed first cell and length of a row; 0 for an empty one. */
  public long row(int label) {
    return rows[label - firstLabel];
  }

  static int firstCell(long row) {
    return (int) (row >>> 32);
  }

  static int length(long row) {
    return (int) row;
  }

  static int cellCount(long row) {
    return ((int) row + SIZE - 1) >>> 3;
  }

  /** Returns the page that holds a row, between {@link #start} and {@link #end}. */
  public int[] pageOfRow(long row) {
    return page(firstCell(row));
  }

  public static int start(long row) {
    return offset(firstCell(row));
  }

  public static int end(long row) {
    return start(row) + length(row);
  }

  int[] page(int cell) {
    return pages[pageNumber(cell)];
  }

  static int pageNumber(int cell) {
    return cell >>> PAGE_BITS;
  }

  /** Returns a prefetcher of the pages, once all rows are written. */
  Prefetcher newPrefetcher() {
    return new Prefetcher(pages, pageCount.get());
  }

  /** Returns the index of a cell's first entry in its page. */
  static int offset(int cell) {
    return (cell & (1 << PAGE_BITS) - 1) * SIZE + PADDING;
  }

  /** Appends rows for one thread. */
  final class Writer {
    /** Where the next row goes: in {@code page}, from {@code at}. */
    int[] page = new int[0];

    int at;

    private int pageNumber;

    /** Makes room for a row of up to {@code length} entries, and one to spare. */
    void reserve(int length) {
      if (length >= page.length - at) {
        openPage(length / SIZE + 1);
      }
    }

    /** Keeps the entries from {@link #at} to {@code end} as the row of {@code label}. */
    void commit(int label, int end) {
      rows[label - firstLabel] = commit(end);
    }

    /** Keeps those entries as a row without a label, and returns it. */
    long commit(int end) {
      page[end] = 0;
      long row = (long) (pageNumber << PAGE_BITS | at / SIZE) << 32 | (end - at);
      at += (end - at + SIZE - 1) & -SIZE;
      return row;
    }

    /** Writes over this page's rows from now on. The new ones are not padded with zeros. */
    void rewind() {
      at = Math.min(at, PADDING);
    }

    private void openPage(int cells) {
      pageNumber = pageCount.getAndIncrement();
      int length = PADDING + SIZE * Math.max(cells, pageCells);
      if (pages[pageNumber] != null && pages[pageNumber].length == length) {
        Arrays.fill(pages[pageNumber], 0);
      } else {
        pages[pageNumber] = new int[length];
      }
      page = pages[pageNumber];
      at = PADDING;
    }
  }
}
