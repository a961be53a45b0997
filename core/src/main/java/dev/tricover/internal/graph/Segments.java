package dev.tricover.internal.graph;

import dev.tricover.internal.parallel.Team;
import java.util.Arrays;

/**
 * Packs consecutive blocks of rows into shared arrays, the segments.
 *
 * <p>A segment is large enough that the collector never copies it, and small enough that all
 * threads take part in allocating, and so clearing, the rows of a large graph.
 */
public final class Segments {
  /** The entries of a segment, unless one block alone needs more. */
  public static final int DEFAULT_LIMIT = (1 << 22) - 16;

  /** The first block of each segment, and then the number of blocks. */
  private final int[] firstBlock;

  private final int[] lengths;

  /** Where each block begins in its segment. */
  private final int[] blockStart;

  Segments(long[] blockSizes, int limit) {
    int blocks = blockSizes.length;
    int[] first = new int[blocks + 1];
    int[] length = new int[blocks];
    blockStart = new int[blocks];
    int count = 0;
    for (int block = 0; block < blocks; block++) {
      if (blockSizes[block] > Rows.MAX_ARRAY) {
        throw new IllegalArgumentException(
            "a few neighbouring vertices have over 2^31 edge ends between them, repeats included");
      }
      if (count == 0 || length[count - 1] + blockSizes[block] > limit) {
        first[count++] = block;
      }
      blockStart[block] = length[count - 1];
      length[count - 1] += (int) blockSizes[block];
    }
    first[count] = blocks;
    firstBlock = Arrays.copyOf(first, count + 1);
    lengths = Arrays.copyOf(length, count);
  }

  int count() {
    return lengths.length;
  }

  int firstBlock(int segment) {
    return firstBlock[segment];
  }

  int length(int segment) {
    return lengths[segment];
  }

  int blockStart(int block) {
    return blockStart[block];
  }

  /** No array is empty, so a kernel may read index 0 for an empty row instead of branching. */
  static int[] newArray(int entries) {
    return new int[Math.max(1, entries)];
  }

  /** Allocates the segments {@code from} to {@code to}, and points their blocks at them. */
  void allocate(int from, int to, int[][] arrayOfBlock, Team team) {
    team.forEachItem(
        to - from,
        (worker, i) -> {
          int s = from + i;
          Arrays.fill(arrayOfBlock, firstBlock[s], firstBlock[s + 1], newArray(lengths[s]));
        });
  }
}
