package dev.tricover.internal.engine.ranked;

import java.util.Arrays;

/** Counts the triangles of a {@link ScanQueue}. For each u, one loop probes the cells of all v. */
final class ScanCount extends ScanQueue {
  /** Cells listed without a branch; most rows have no more. */
  private static final int BURST = 4;

  private final LabelSet marks;

  /** The cells to probe, and where those of each v end. */
  private int[] list = new int[BURST * BATCH];

  private final int[] listEnds = new int[BATCH];

  private long marked;
  long triangles;

  ScanCount(PaddedRows cells, int labelLimit) {
    super(cells);
    this.marks = LabelSet.forLabelsBelow(labelLimit);
  }

  @Override
  void release() {
    super.release();
    mark(0);
  }

  @Override
  void probe() {
    listCells();
    for (int i = 0, from = 0; i < uCount; i++) {
      int to = listEnds[lastVIndices[i]];
      mark(uRows[i]);
      triangles += marks.probe(cells, list, from, to);
      from = to;
    }
  }

  private void listCells() {
    for (int i = 0, at = 0; i < vCount; i++) {
      at = listCells(vRows[i], at);
      listEnds[i] = at;
    }
  }

  private int listCells(long row, int at) {
    int cell = PaddedRows.firstCell(row);
    int count = PaddedRows.cellCount(row);
    if (at + count + BURST > list.length) {
      list = Arrays.copyOf(list, 2 * (at + count + BURST));
    }
    int[] out = list;
    int i = 0;
    do {
      out[at + i + 3] = cell + i + 3;
      out[at + i] = cell + i;
      out[at + i + 1] = cell + i + 1;
      out[at + i + 2] = cell + i + 2;
    } while ((i += BURST) < count);
    return at + count;
  }

  /** Marks this row in place of the last. A long row spans many batches, and is marked once. */
  private void mark(long row) {
    if (row != marked) {
      marks.clear(cells, marked);
      marks.mark(cells, row);
      marked = row;
    }
  }
}
