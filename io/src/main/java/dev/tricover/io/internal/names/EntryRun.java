package dev.tricover.io.internal.names;

import dev.tricover.internal.network.ArcRun;
import dev.tricover.io.internal.edge.Direction;

/**
 * A run of entries in the order of the input. Entry i has the names {@code ends[2i]} and {@code
 * ends[2i + 1]}; a lone vertex is there twice, with {@link Direction#NONE}.
 */
public final class EntryRun implements ArcRun {
  final EntryArray array;
  final int from;
  int to;

  /** The data rows before this run's block. The kept row numbers are relative to the block. */
  long rowsBefore;

  /** Takes the entries whose ends lie from {@code from} to {@code to}, which are even. */
  EntryRun(EntryArray array, int from, int to) {
    this.array = array;
    this.from = from;
    this.to = to;
  }

  @Override
  public int size() {
    return (to - from) / 2;
  }

  @Override
  public int source(int index) {
    int at = from + 2 * index;
    return array.ends[array.direction(at) == Direction.BACKWARD ? at + 1 : at];
  }

  @Override
  public int target(int index) {
    int at = from + 2 * index;
    return array.ends[array.direction(at) == Direction.BACKWARD ? at : at + 1];
  }

  @Override
  public boolean isMutual(int index) {
    return array.direction(from + 2 * index) == Direction.BOTH;
  }

  @Override
  public double weight(int index) {
    return array.value(from + 2 * index);
  }

  /** Returns how many entries are both arcs of an edge, and no loop. */
  int countMutual() {
    int count = 0;
    for (int i = 0; array.hasLinks() && i < size(); i++) {
      count += isMutual(i) && source(i) != target(i) ? 1 : 0;
    }
    return count;
  }

  /** Takes out the entries that are only vertices, once those have their numbers. */
  void keepEdges() {
    if (!array.hasLinks()) {
      return;
    }
    int[] ends = array.ends;
    int kept = from;
    for (int at = from; at < to; at += 2) {
      if (array.direction(at) != Direction.NONE) {
        ends[kept] = ends[at];
        ends[kept + 1] = ends[at + 1];
        array.setLink(kept, array.direction(at));
        array.setValue(kept, array.value(at));
        kept += 2;
      }
    }
    to = kept;
  }
}
