package dev.tricover.internal.cover;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A parallel, direction-optimising breadth-first search of every component (after Beamer et al.).
 *
 * <p>Each level is found in one of three ways. The caller alone expands a small frontier, so a deep
 * graph or a small component meets no barrier. The team shares a large one. A frontier that holds a
 * good part of what is left is not expanded at all: a {@link BottomUpSweep} lets the unseen
 * vertices look for it. Levels are distances, so they do not depend on the way or on the thread
 * count.
 */
public final class BreadthFirst {
  static final int UNSEEN = -1;

  /**
   * A sweep runs only if its worst case is within this factor of the frontier's entries. An entry
   * is in one frontier only, so the whole search stays linear. A sweep usually reads a small part
   * of its worst case, and reads it in order.
   */
  private static final int SWEEP_FACTOR = 12;

  /** Fewer entries than this are read sooner than the team is woken. */
  private static final int SHARED_ENTRIES = 1 << 15;

  /** The entries that a worker takes at a time from a shared frontier, on average. */
  private static final int RANGE_ENTRIES = 1 << 12;

  private static final int BATCH = 1 << 10;
  private static final int FILL_GRAIN = 1 << 15;

  private final Rows rows;
  private final Team team;
  private final int[] levels;

  /** The frontier lies between {@link #head} and {@link #tail}. */
  private final int[] queue;

  private final PerWorker<int[]> batches;
  private @Nullable BottomUpSweep sweep;
  private int head;
  private int tail;
  private long unseenEntries;

  private BreadthFirst(Rows rows, Team team) {
    this.rows = rows;
    this.team = team;
    this.levels = new int[rows.vertexCount()];
    this.queue = new int[rows.vertexCount()];
    this.batches = new PerWorker<>(team, () -> new int[BATCH]);
    this.unseenEntries = rows.entryCount();
    team.forEach(levels.length, FILL_GRAIN, (worker, from, to) -> markUnseen(from, to));
  }

  /** Returns each vertex's distance from the smallest vertex of its component. */
  public static int[] levels(Rows rows, Team team) {
    return new BreadthFirst(rows, team).searchTheRest();
  }

  /** As {@link #levels(Rows, Team)}, but the component of {@code root} is searched from there. */
  public static int[] levels(Rows rows, int root, Team team) {
    BreadthFirst search = new BreadthFirst(rows, team);
    search.searchFrom(root, 0);
    return search.searchTheRest();
  }

  /**
   * Sets each level to {@link #UNSEEN}, but to 0 for a vertex without neighbours, which needs no
   * search.
   */
  private void markUnseen(int from, int to) {
    for (int v = from; v < to; v++) {
      levels[v] = -rows.degree(v) >> 31;
    }
  }

  private int[] searchTheRest() {
    for (int root = 0; unseenEntries > 0; root++) {
      if (levels[root] == UNSEEN) {
        searchFrom(root, root);
      }
    }
    return levels;
  }

  /** Searches one component; no vertex below {@code firstUnseen} is unseen. */
  private void searchFrom(int root, int firstUnseen) {
    levels[root] = 0;
    queue[0] = root;
    head = 0;
    tail = 1;
    long frontierEntries = rows.degree(root);
    boolean swept = false;
    for (int level = 1; frontierEntries > 0; level++) {
      unseenEntries -= frontierEntries;
      if (unseenEntries == 0) {
        return;
      }
      team.checkCancelled();
      int frontierEnd = tail;
      boolean sweeps = frontierEntries * SWEEP_FACTOR > unseenEntries + levels.length - firstUnseen;
      if (sweeps) {
        frontierEntries = sweep(level, firstUnseen, swept);
      } else if (frontierEntries < SHARED_ENTRIES || team.size() == 1) {
        frontierEntries = expandAlone(level);
      } else {
        frontierEntries = expandTogether(level, frontierEntries);
      }
      swept = sweeps;
      head = frontierEnd;
    }
  }

  // Each of the three ways appends the next level to the queue, and returns its entries.

  private long sweep(int level, int firstUnseen, boolean followsSweep) {
    if (sweep == null) {
      sweep = new BottomUpSweep(rows, levels, queue, team);
    }
    if (!followsSweep) {
      sweep.readLevels(firstUnseen);
    }
    AtomicInteger end = new AtomicInteger(tail);
    long entries = sweep.findLevel(level, end);
    tail = end.get();
    return entries;
  }

  private long expandAlone(int level) {
    int[] levels = this.levels;
    int[] queue = this.queue;
    int end = tail;
    for (int i = head, frontierEnd = tail; i < frontierEnd; i++) {
      int u = queue[i];
      int[] row = rows.array(u);
      for (int j = rows.start(u), rowEnd = rows.end(u); j < rowEnd; j++) {
        int v = row[j];
        if (levels[v] == UNSEEN) {
          levels[v] = level;
          queue[end++] = v;
        }
      }
    }
    long entries = entriesOf(queue, tail, end);
    tail = end;
    return entries;
  }

  private long expandTogether(int level, long frontierEntries) {
    int first = head;
    int size = tail - head;
    int grain = (int) Math.max(1, (long) size * RANGE_ENTRIES / frontierEntries);
    AtomicInteger end = new AtomicInteger(tail);
    long entries =
        team.sum(
            size,
            grain,
            (worker, from, to) -> claim(first + from, first + to, level, batches.get(worker), end));
    tail = end.get();
    return entries;
  }

  private long claim(int from, int to, int level, int[] batch, AtomicInteger end) {
    int[] levels = this.levels;
    long entries = 0;
    int size = 0;
    for (int i = from; i < to; i++) {
      int u = queue[i];
      int[] row = rows.array(u);
      for (int j = rows.start(u), rowEnd = rows.end(u); j < rowEnd; j++) {
        int v = row[j];
        if (levels[v] == UNSEEN && Atomic.INTS.compareAndSet(levels, v, UNSEEN, level)) {
          batch[size++] = v;
          if (size == BATCH) {
            entries += enqueue(batch, size, end);
            size = 0;
          }
        }
      }
    }
    return entries + enqueue(batch, size, end);
  }

  private long enqueue(int[] batch, int size, AtomicInteger end) {
    System.arraycopy(batch, 0, queue, end.getAndAdd(size), size);
    return entriesOf(batch, 0, size);
  }

  /** A loop of its own, so that its cache misses overlap; the next level needs the same bounds. */
  private long entriesOf(int[] vertices, int from, int to) {
    long entries = 0;
    for (int i = from; i < to; i++) {
      entries += rows.degree(vertices[i]);
    }
    return entries;
  }

  /** Linked on first use, which many searches never reach. */
  private static final class Atomic {
    static final VarHandle INTS = MethodHandles.arrayElementVarHandle(int[].class);
  }
}
