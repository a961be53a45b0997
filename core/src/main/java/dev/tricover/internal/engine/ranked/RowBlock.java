package dev.tricover.internal.engine.ranked;

import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.SharedCounters;
import dev.tricover.internal.parallel.Team;

/**
 * Holds the rows of one range of labels at a time, for a graph whose rows do not all fit. The rows
 * of all u stream past it, and it finds the triangles u &gt; v &gt; w whose v is in the range.
 */
public final class RowBlock {
  /** Each worker leaves two pages partly filled, so they are small beside the block. */
  private static final int PAGES_PER_WORKER = 16;

  private static final int MOST_PAGES = 1024;

  /** A block of this many bytes stays within the pages that a cell's number can name. */
  public static final long MOST_BYTES = 1L << 35;

  /** The streamed rows are copied to a window of this many entries, which stays in the cache. */
  private static final int WINDOW = 1 << 14;

  public final PaddedRows cells;
  private final Team team;
  private PerWorker<PaddedRows.Writer> writers;
  private int first;
  private int end;

  /** Prepares for ranges of up to so many labels and bytes. It takes an eighth more. */
  public RowBlock(int labels, long bytes, Team team) {
    this.cells =
        new PaddedRows(labels, bytes / Math.min(MOST_PAGES, PAGES_PER_WORKER * team.size()));
    this.team = team;
    this.writers = newWriters();
  }

  /** Drops the rows, to take those of the labels from {@code first} to just below {@code end}. */
  public void restart(int first, int end) {
    this.first = first;
    this.end = end;
    cells.restart(first);
    writers = newWriters();
  }

  /** Takes a copy of a row. Every label of the range needs one. */
  public void put(int worker, int label, int[] row, int from, int to) {
    PaddedRows.Writer writer = writers.get(worker);
    writer.reserve(to - from);
    System.arraycopy(row, from, writer.page, writer.at, to - from);
    writer.commit(label, writer.at + to - from);
  }

  /** Returns a search that counts, once all rows are in. */
  public Search counter() {
    return new Search(new ScanCount(cells, end));
  }

  /** Returns a search that credits each triangle to its three labels, once all rows are in. */
  public Search creditor(SharedCounters.Part tally) {
    return new Search(new ScanCredits(cells, end, tally));
  }

  private PerWorker<PaddedRows.Writer> newWriters() {
    return new PerWorker<>(team, () -> cells.new Writer());
  }

  /** Takes the streamed rows on one thread. */
  public final class Search {
    private final ScanQueue scans;
    private final PaddedRows.Writer window = cells.new Writer();
    private int[] vLabels = new int[0];

    private Search(ScanQueue scans) {
      this.scans = scans;
    }

    /** Finds the triangles at the row of u. Labels beyond the range can be neither v nor w. */
    public void add(int u, int[] row, int from, int to) {
      makeRoom(to - from);
      int kept = copyBelow(end, row, from, to, window.page, window.at);
      int count = copyFrom(first, window.page, window.at, kept, vLabels);
      if (count > 0 && kept - window.at > 1) {
        scans.add(u, window.commit(kept), vLabels, 0, count);
      }
    }

    /** Processes what is queued, and returns a counter's triangles. */
    public long finish() {
      scans.run();
      return scans instanceof ScanCount count ? count.triangles : 0;
    }

    private void makeRoom(int length) {
      if (window.at + length >= Math.min(WINDOW, window.page.length)) {
        scans.release();
        window.rewind();
        window.reserve(length);
      }
      if (vLabels.length <= length) {
        vLabels = new int[2 * length + 1];
      }
    }
  }

  /**
   * Copies the labels below a limit to {@code out}, which has a place to spare; returns the end.
   */
  public static int copyBelow(int limit, int[] row, int from, int to, int[] out, int at) {
    for (int i = from; i < to; i++) {
      out[at] = row[i];
      at += (row[i] - limit) >>> 31;
    }
    return at;
  }

  private static int copyFrom(int least, int[] row, int from, int to, int[] out) {
    int count = 0;
    for (int i = from; i < to; i++) {
      out[count] = row[i];
      count += (least - 1 - row[i]) >>> 31;
    }
    return count;
  }
}
