package dev.tricover.spark.internal.cetc;

import dev.tricover.internal.graph.Rows;
import dev.tricover.spark.internal.fragment.Fragment;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * What one worker holds: the vertices of its range, and every edge that touches them. Immutable.
 *
 * <p>The far ends in other ranges are its <i>ghosts</i>. An owned vertex has its whole row, and a
 * ghost's row has only the owned vertices next to it.
 */
final class Worker implements Serializable {
  private static final long serialVersionUID = 1;

  final int number;
  final Fragment fragment;

  /** The slots from {@code from} up to {@code to} are owned. */
  final int from;

  final int to;

  private final int[] bounds;

  /** For each other worker, the owned slots that are its ghosts, ascending. */
  private final int[][] borders;

  Worker(int number, Fragment fragment, KeyRanges ranges) {
    this.number = number;
    this.fragment = fragment;
    bounds = ranges.bounds(fragment);
    from = bounds[number];
    to = bounds[number + 1];
    borders = new int[ranges.workers()][];
    Arrays.setAll(borders, other -> other == number ? new int[0] : findBorder(other));
  }

  int workers() {
    return borders.length;
  }

  Rows rows() {
    return fragment.rows();
  }

  int slots() {
    return fragment.size();
  }

  boolean owns(int slot) {
    return slot >= from && slot < to;
  }

  /** Returns whether an owned vertex has a neighbour in another range. */
  boolean isOnBorder(int slot) {
    Rows rows = rows();
    int[] row = rows.array(slot);
    return rows.degree(slot) > 0 && (row[rows.start(slot)] < from || row[rows.end(slot) - 1] >= to);
  }

  /** Returns the owned slots that are ghosts of {@code other}, ascending. */
  int[] border(int other) {
    return borders[other];
  }

  /** Visits the ghosts that {@code other} owns, in the order of its border with this worker. */
  void forEachGhostOf(int other, IntConsumer action) {
    for (int slot = bounds[other]; other != number && slot < bounds[other + 1]; slot++) {
      action.accept(slot);
    }
  }

  /** Returns the sum of the owned vertices' degrees. */
  long edgeEnds() {
    long ends = 0;
    for (int slot = from; slot < to; slot++) {
      ends += rows().degree(slot);
    }
    return ends;
  }

  private int[] findBorder(int other) {
    Rows rows = rows();
    BitSet border = new BitSet();
    for (int ghost = bounds[other]; ghost < bounds[other + 1]; ghost++) {
      int[] row = rows.array(ghost);
      for (int i = rows.start(ghost), end = rows.end(ghost); i < end; i++) {
        border.set(row[i] - from);
      }
    }
    return border.stream().map(owned -> owned + from).toArray();
  }
}
