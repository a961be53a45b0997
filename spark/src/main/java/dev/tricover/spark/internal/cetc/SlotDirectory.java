package dev.tricover.spark.internal.cetc;

import dev.tricover.spark.internal.pack.BitReader;
import dev.tricover.spark.internal.pack.BitWriter;
import dev.tricover.spark.internal.round.Outbox;
import java.io.Serializable;
import java.util.Iterator;

/**
 * What a worker knows of each of its slots once the owners have introduced their vertices: a dense
 * id, a degree class, and which workers own a neighbour. Immutable once built.
 */
final class SlotDirectory implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int ID_GAP = 0;
  private static final int DEGREE_CLASS = 1;
  private static final int REACH_SIZE = 2;

  /** Ids number the whole graph's vertices from 0, in the order of their keys. */
  final long[] ids;

  /** The bit length of the degree. */
  final byte[] degreeClasses;

  /**
   * Bit j mod 64 is set where worker j owns a neighbour that may close a triangle. With over 64
   * workers some share a bit, which lets a few needless edges through the filter and loses none.
   */
  private final long[] reaches;

  private final int reachBits;

  /** Fills in the owned slots. {@code firstIds} has the lowest id of each worker. */
  private SlotDirectory(Worker worker, long[] firstIds) {
    ids = new long[worker.slots()];
    degreeClasses = new byte[worker.slots()];
    reaches = new long[worker.slots()];
    reachBits = Math.min(Long.SIZE, worker.workers());
    for (int slot = worker.from; slot < worker.to; slot++) {
      ids[slot] = firstIds[worker.number] + slot - worker.from;
      degreeClasses[slot] = (byte) degreeClass(worker.rows().degree(slot));
      int firstOwned = worker.rows().firstAbove(slot, worker.from - 1);
      if (firstOwned < worker.rows().firstAbove(slot, worker.to - 1)) {
        addReach(slot, worker.number);
      }
    }
    for (int other = 0; other < worker.workers(); other++) {
      for (int slot : worker.border(other)) {
        addReach(slot, other);
      }
    }
  }

  static int degreeClass(int degree) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(degree);
  }

  /** Returns the messages that introduce a worker's vertices to their ghosts. */
  static Outbox introduce(Worker worker, long[] firstIds, boolean filtered) {
    SlotDirectory own = new SlotDirectory(worker, firstIds);
    return GhostMessages.toGhosts(
        worker,
        other -> {
          int[] previous = {worker.from - 1};
          return (out, slot) -> {
            out.number(ID_GAP, slot - previous[0] - 1L);
            previous[0] = slot;
            out.number(DEGREE_CLASS, own.degreeClasses[slot] - 1L);
            if (filtered) {
              own.writeReach(own.reaches[slot], out);
            }
          };
        });
  }

  /** Returns the directory of a worker that has received its introductions. */
  static SlotDirectory of(
      Worker worker, long[] firstIds, boolean filtered, Iterator<byte[]> inbox) {
    SlotDirectory directory = new SlotDirectory(worker, firstIds);
    GhostMessages.fromOwners(
        worker,
        inbox,
        owner -> {
          long[] previous = {firstIds[owner] - 1};
          return (in, slot) -> {
            previous[0] += in.number(ID_GAP) + 1;
            directory.ids[slot] = previous[0];
            directory.degreeClasses[slot] = (byte) (in.count(DEGREE_CLASS) + 1);
            if (filtered) {
              directory.reaches[slot] = directory.readReach(in);
            }
          };
        });
    return directory;
  }

  /** Returns whether {@code worker} may own the apex of a triangle at this slot. */
  boolean reaches(int slot, int worker) {
    return (reaches[slot] >>> worker & 1) != 0;
  }

  /** Returns whether u &gt; v by degree class, then id. Every worker agrees on this. */
  boolean outranks(int u, int v) {
    return degreeClasses[u] > degreeClasses[v] || (degreeClasses[u] == degreeClasses[v] && u > v);
  }

  /** A vertex of degree 1 is in no triangle, so its edge need reach no worker. */
  private void addReach(int slot, int worker) {
    if (degreeClasses[slot] > 1) {
      reaches[slot] |= 1L << worker;
    }
  }

  /** Writes the workers as a list where that is shorter than a bit for each. */
  private void writeReach(long reach, BitWriter out) {
    int size = Long.bitCount(reach);
    boolean listed = (size + 1) * workerBits() < reachBits;
    out.flag(listed);
    if (!listed) {
      out.bits(reach, reachBits);
      return;
    }
    out.number(REACH_SIZE, size);
    for (long rest = reach; rest != 0; rest &= rest - 1) {
      out.bits(Long.numberOfTrailingZeros(rest), workerBits());
    }
  }

  private long readReach(BitReader in) {
    if (!in.flag()) {
      return in.bits(reachBits);
    }
    long reach = 0;
    for (int left = in.count(REACH_SIZE); left > 0; left--) {
      reach |= 1L << in.bits(workerBits());
    }
    return reach;
  }

  private int workerBits() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(reachBits - 1);
  }
}
