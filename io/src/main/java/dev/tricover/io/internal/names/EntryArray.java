package dev.tricover.io.internal.names;

import dev.tricover.internal.store.Extent;
import dev.tricover.internal.store.Workspace;
import dev.tricover.io.internal.edge.Direction;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The arrays that runs of {@link EntryRun} share. Once full, they may be moved to a workspace,
 * which keeps the ends and which entries are no edges, but neither directions nor values.
 */
@SuppressWarnings("EnumOrdinal") // A byte for each entry.
final class EntryArray {
  private static final List<Direction> DIRECTIONS = List.of(Direction.values());

  /** So many ends span several rows of a sorted list. */
  private static final int SORTED_SAMPLE = 1 << 12;

  /** Empty once stored. */
  int[] ends;

  /** The ends that are in use. */
  int length;

  /** The ordinal of each entry's link; null where all are {@link Direction#FORWARD}. */
  private byte @Nullable [] directions;

  private final double @Nullable [] values;

  private @Nullable Extent stored;

  /** A bit for each stored entry whose link is {@link Direction#NONE}; null if there is none. */
  private @Nullable Extent unlinked;

  /** Whether something else may still use {@link #ends} after they are stored. */
  boolean isShared;

  /** For each entry its row and its kept columns, where the read yields rows. */
  long[] kept = {};

  EntryArray(int[] ends, boolean keepsValues) {
    this.ends = ends;
    this.values = keepsValues ? new double[ends.length / 2] : null;
  }

  /** Returns whether the last entries ascend strictly, by smaller end and then by larger. */
  boolean endsSorted() {
    long last = -1;
    for (int at = Math.max(0, length - SORTED_SAMPLE); at < length; at += 2) {
      long edge = (long) Math.min(ends[at], ends[at + 1]) << 32 | Math.max(ends[at], ends[at + 1]);
      if (edge <= last) {
        return false;
      }
      last = edge;
    }
    return true;
  }

  boolean hasLinks() {
    return directions != null;
  }

  /** Returns the direction of the entry whose first end is at this index. */
  Direction direction(int at) {
    return directions == null ? Direction.FORWARD : DIRECTIONS.get(directions[at / 2]);
  }

  void setLink(int at, Direction direction) {
    directions = directions == null ? new byte[ends.length / 2] : directions;
    directions[at / 2] = (byte) direction.ordinal();
  }

  double value(int at) {
    return values == null ? 1 : values[at / 2];
  }

  void setValue(int at, double value) {
    if (values != null) {
      values[at / 2] = value;
    }
  }

  /** Returns the stored ends, or null while they are on the heap. */
  @Nullable Extent stored() {
    return stored;
  }

  void store(Workspace workspace) {
    stored = workspace.put(ends, length);
    if (directions != null) {
      int[] bits = new int[length / 2 / Integer.SIZE + 1];
      for (int entry = 0; entry < length / 2; entry++) {
        bits[entry >>> 5] |= direction(2 * entry) == Direction.NONE ? 1 << entry : 0;
      }
      unlinked = workspace.put(bits, bits.length);
    }
    if (!isShared) {
      workspace.recycle(ends);
    }
    ends = new int[0];
    directions = null;
  }

  /** Returns the entries on the heap, where they stay even if this array is then stored. */
  EntryArray loaded() {
    if (values != null || kept.length > 0) {
      return this;
    }
    isShared = true;
    EntryArray copy = new EntryArray(stored == null ? ends : stored.readAll(ends), false);
    copy.length = length;
    copy.directions = directions;
    int[] bits = unlinked == null ? new int[0] : unlinked.readAll(new int[0]);
    for (int word = 0; word < bits.length; word++) {
      for (int rest = bits[word]; rest != 0; rest &= rest - 1) {
        copy.setLink(
            2 * (word * Integer.SIZE + Integer.numberOfTrailingZeros(rest)), Direction.NONE);
      }
    }
    return copy;
  }

  /** Makes loops of the stored entries that are no edges, and returns their number. */
  int loopUnlinked() {
    if (unlinked == null) {
      return 0;
    }
    EntryArray copy = loaded();
    int count = 0;
    for (int at = 0; at < length; at += 2) {
      if (copy.direction(at) == Direction.NONE) {
        copy.ends[at + 1] = copy.ends[at];
        count++;
      }
    }
    Objects.requireNonNull(stored).write(0, copy.ends, length);
    unlinked.free();
    unlinked = null;
    return count;
  }
}
