package dev.tricover.internal.graph;

/**
 * The arrays and bounds of {@link Rows} while {@link RowsBuilder} fills them. Workers may change
 * different segments at the same time.
 */
final class DraftRows {
  /** A segment is copied to save memory if over one part in this many is unused. */
  private static final int WASTE_PART = 5;

  /** The array of each block. */
  final int[][] arrays;

  final int[] bounds;

  private final int vertexCount;
  private final int shift;

  DraftRows(int vertexCount, int shift) {
    this.vertexCount = vertexCount;
    this.shift = shift;
    this.arrays = new int[Rows.blockCount(vertexCount, shift)][];
    this.bounds = new int[vertexCount + arrays.length];
  }

  /** Returns the index in {@link #bounds} of the start of a block's first row. */
  int slot(int block) {
    return (block << shift) + block;
  }

  int rowsIn(int block) {
    return Math.min(1 << shift, vertexCount - (block << shift));
  }

  /** Moves a sorted segment to an array of the right size, if repeats left much of it empty. */
  void trim(Segments segments, int segment) {
    int from = segments.firstBlock(segment);
    int to = segments.firstBlock(segment + 1);
    int used = 0;
    for (int block = from; block < to; block++) {
      used += entriesIn(block);
    }
    if (used < segments.length(segment) / WASTE_PART * (WASTE_PART - 1)) {
      pack(from, to, Segments.newArray(used));
    }
  }

  Rows finish() {
    return new Rows(vertexCount, shift, arrays, bounds);
  }

  private void pack(int fromBlock, int toBlock, int[] packed) {
    int at = 0;
    for (int block = fromBlock; block < toBlock; block++) {
      int start = bounds[slot(block)];
      int entries = entriesIn(block);
      System.arraycopy(arrays[block], start, packed, at, entries);
      for (int s = slot(block), last = s + rowsIn(block); s <= last; s++) {
        bounds[s] -= start - at;
      }
      arrays[block] = packed;
      at += entries;
    }
  }

  private int entriesIn(int block) {
    return bounds[slot(block) + rowsIn(block)] - bounds[slot(block)];
  }
}
