package dev.tricover.internal.engine.ranked;

import dev.tricover.internal.parallel.SharedCounters;

/**
 * Credits each triangle of a {@link ScanQueue} to its three vertices.
 *
 * <p>Each label has a byte. Its sign marks the label, and its other bits count the triangles in
 * which the marked label is w, so that a probe credits without a branch.
 */
final class ScanCredits extends ScanQueue {
  private static final byte MARK = Byte.MIN_VALUE;

  /** A scan adds at most 1 to a byte, so the bytes are emptied after this many scans. */
  private static final int MOST_SCANS = Byte.MAX_VALUE;

  private final SharedCounters.Part tally;
  private final byte[] marks;

  ScanCredits(PaddedRows cells, int labelLimit, SharedCounters.Part tally) {
    super(cells);
    this.tally = tally;
    this.marks = new byte[labelLimit];
  }

  @Override
  void probe() {
    for (int i = 0, first = 0; i < uCount; i++) {
      while (first <= lastVIndices[i]) {
        int end = Math.min(lastVIndices[i] + 1, first + MOST_SCANS);
        tally.add(uLabels[i], creditAt(uRows[i], first, end));
        first = end;
      }
    }
  }

  private int creditAt(long row, int from, int to) {
    int[] page = cells.pageOfRow(row);
    mark(page, PaddedRows.start(row), PaddedRows.end(row));
    int triangles = 0;
    for (int i = from; i < to; i++) {
      long scanned = vRows[i];
      int hits =
          scan(marks, cells.pageOfRow(scanned), PaddedRows.start(scanned), PaddedRows.end(scanned));
      tally.add(vLabels[i], hits);
      triangles += hits;
    }
    creditEachW(page, PaddedRows.start(row), PaddedRows.end(row));
    return triangles;
  }

  private void mark(int[] row, int from, int to) {
    for (int i = from; i < to; i++) {
      marks[row[i]] = MARK;
    }
  }

  private static int scan(byte[] marks, int[] row, int from, int to) {
    int hits = 0;
    for (int i = from; i < to; i++) {
      int mark = marks[row[i]];
      marks[row[i]] = (byte) (mark + (mark >>> 31));
      hits += mark >>> 31;
    }
    return hits;
  }

  private void creditEachW(int[] row, int from, int to) {
    for (int i = from; i < to; i++) {
      tally.add(row[i], marks[row[i]] - MARK);
      marks[row[i]] = 0;
    }
  }
}
