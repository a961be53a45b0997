package dev.tricover.spark.internal.cetc;

import dev.tricover.internal.graph.Rows;
import dev.tricover.spark.internal.fragment.KeyIndex;
import dev.tricover.spark.internal.round.Outbox;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;

/**
 * One worker's view of the search after a round: for each slot, the lowest id that has reached it,
 * and its distance from that root.
 */
final class OwnedLevels implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int ROOT = 0;
  private static final int LEVEL = 1;

  private final long[] roots;
  private final int[] levels;

  /** The owned slots on a border that changed in this round. */
  private final BitSet changed = new BitSet();

  private OwnedLevels(long[] roots, int[] levels) {
    this.roots = roots;
    this.levels = levels;
  }

  /** Makes every vertex its own root, and searches from each in turn. */
  static OwnedLevels start(WorkerState state) {
    Worker worker = state.worker();
    OwnedLevels start = new OwnedLevels(state.directory().ids.clone(), new int[worker.slots()]);
    int[] queue = new int[worker.to - worker.from];
    long[] seed = new long[1];
    for (int slot = 0; slot < worker.slots(); slot++) {
      if (start.levels[slot] == 0) {
        seed[0] = slot;
        start.spread(worker, seed, 0, 1, queue);
      }
    }
    return start;
  }

  boolean hasChanges() {
    return !changed.isEmpty();
  }

  Outbox changes(Worker worker) {
    return GhostMessages.toGhosts(
        worker,
        other -> {
          long[] previousRoot = {0};
          return (out, slot) -> {
            out.flag(changed.get(slot));
            if (changed.get(slot)) {
              out.signed(ROOT, roots[slot] - previousRoot[0]);
              out.number(LEVEL, levels[slot]);
              previousRoot[0] = roots[slot];
            }
          };
        });
  }

  /**
   * Returns a copy with the ghosts' new levels. If {@code search}, they spread to the owned slots.
   */
  OwnedLevels after(Worker worker, Iterator<byte[]> inbox, boolean search) {
    OwnedLevels next = new OwnedLevels(roots.clone(), levels.clone());
    BitSet improved = new BitSet();
    GhostMessages.fromOwners(
        worker,
        inbox,
        owner -> {
          long[] root = {0};
          return (in, ghost) -> {
            if (in.flag()) {
              root[0] += in.signed(ROOT);
              next.roots[ghost] = root[0];
              next.levels[ghost] = in.count(LEVEL);
              improved.set(ghost);
            }
          };
        });
    if (search) {
      next.searchFrom(worker, improved);
    }
    return next;
  }

  BitSet parities() {
    BitSet odd = new BitSet();
    for (int slot = 0; slot < levels.length; slot++) {
      odd.set(slot, levels[slot] % 2 == 1);
    }
    return odd;
  }

  /** Takes the ghosts by root, then level, so that no vertex is improved twice. */
  private void searchFrom(Worker worker, BitSet ghosts) {
    long[] seedRoots = ghosts.stream().mapToLong(ghost -> roots[ghost]).toArray();
    KeyIndex order = KeyIndex.of(seedRoots, seedRoots.length);
    long[] seeds = ghosts.stream().mapToLong(v -> pair(order.find(roots[v]), v)).sorted().toArray();
    int[] queue = new int[worker.to - worker.from];
    int last = 0;
    while (last < seeds.length) {
      int first = last;
      long root = roots[(int) seeds[first]];
      for (; last < seeds.length && roots[(int) seeds[last]] == root; last++) {
        seeds[last] = pair(levels[(int) seeds[last]], (int) seeds[last]);
      }
      Arrays.sort(seeds, first, last);
      spread(worker, seeds, first, last, queue);
    }
  }

  /** Searches breadth first from seeds of one root, which join the queue at their own levels. */
  private void spread(Worker worker, long[] seeds, int first, int last, int[] queue) {
    int head = 0;
    int tail = 0;
    int seed = first;
    while (seed < last || head < tail) {
      boolean seedIsNext =
          head == tail || (seed < last && levels[(int) seeds[seed]] <= levels[queue[head]]);
      tail = visit(worker, seedIsNext ? (int) seeds[seed++] : queue[head++], queue, tail);
    }
  }

  private int visit(Worker worker, int u, int[] queue, int tail) {
    Rows rows = worker.rows();
    int[] row = rows.array(u);
    long root = roots[u];
    int level = levels[u] + 1;
    int end = tail;
    for (int i = rows.start(u), last = rows.end(u); i < last; i++) {
      int v = row[i];
      if (worker.owns(v) && (root < roots[v] || (root == roots[v] && level < levels[v]))) {
        roots[v] = root;
        levels[v] = level;
        queue[end++] = v;
        changed.set(v, worker.isOnBorder(v));
      }
    }
    return end;
  }

  private static long pair(int high, int slot) {
    return (long) high << 32 | slot;
  }
}
