package dev.tricover.internal.blocks;

import dev.tricover.internal.store.Extent;
import dev.tricover.internal.store.Workspace;
import java.util.Arrays;

/**
 * One stored bit, the flag, for each entry of the rows. While a task visits a row, the flag is the
 * entry's sign bit, which the task may set. One thread at a time visits a chunk.
 */
final class EdgeFlags implements AutoCloseable {
  static final int FLAG = Integer.MIN_VALUE;
  static final int LABEL = Integer.MAX_VALUE;

  /** The flags of this many chunks share an extent, so that they fill its pages. */
  private static final int GROUP = 32;

  private final StoredRows rows;
  private final Extent[] groups;
  private final int[] offsets;

  EdgeFlags(StoredRows rows, Workspace workspace) {
    this.rows = rows;
    this.offsets = new int[rows.chunks.size()];
    this.groups = new Extent[(offsets.length + GROUP - 1) / GROUP];
    for (int group = 0; group < groups.length; group++) {
      int length = 0;
      for (int i = group * GROUP; i < Math.min(offsets.length, (group + 1) * GROUP); i++) {
        offsets[i] = length;
        length += words(i);
      }
      groups[group] = workspace.put(new int[length], length);
    }
  }

  @Override
  public void close() {
    Arrays.stream(groups).forEach(Extent::free);
  }

  /** Visits the rows of a chunk, as {@link StoredRows.Reader#visit} does, with their flags. */
  void visit(
      int place,
      int first,
      int end,
      int worker,
      StoredRows.Reader reader,
      StoredRows.RowTask task) {
    int[] bits = new int[words(place)];
    groups[place / GROUP].read(offsets[place], bits, bits.length);
    reader.visit(
        place,
        first,
        end,
        worker,
        (unused, label, row, from, to) -> {
          for (int i = from; i < to; i++) {
            row[i] |= bits[i >>> 5] >>> i << 31;
          }
          task.run(worker, label, row, from, to);
          for (int i = from; i < to; i++) {
            bits[i >>> 5] |= row[i] >>> 31 << i;
          }
        });
    groups[place / GROUP].write(offsets[place], bits, bits.length);
  }

  private int words(int place) {
    return rows.chunks.get(place).rows().length() / Integer.SIZE + 1;
  }
}
