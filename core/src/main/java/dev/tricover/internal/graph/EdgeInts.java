package dev.tricover.internal.graph;

import dev.tricover.internal.parallel.Team;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** An {@code int} for each edge id, in pages, so that there may be more than an array holds. */
public final class EdgeInts {
  /** Work on the ids from {@code first} on, whose values lie in a range of one array. */
  @FunctionalInterface
  public interface ChunkTask {
    void run(int worker, long first, int[] values, int from, int to);
  }

  /** The ids of a chunk differ only in this many low bits. */
  public static final int CHUNK_BITS = 12;

  private static final int CHUNK = 1 << CHUNK_BITS;

  private static final int PAGE_BITS = 24;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

  private final int[][] pages;
  private final long size;

  /** Makes {@code size} zeros. */
  public EdgeInts(long size) {
    this.size = size;
    this.pages = new int[(int) ((size + PAGE_MASK) >>> PAGE_BITS)][];
    for (int page = 0; page < pages.length; page++) {
      pages[page] = new int[(int) Math.min(PAGE_MASK + 1, size - ((long) page << PAGE_BITS))];
    }
  }

  public long size() {
    return size;
  }

  public int chunkCount() {
    return (int) ((size + CHUNK - 1) / CHUNK);
  }

  public int get(long id) {
    return pages[(int) (id >>> PAGE_BITS)][(int) id & PAGE_MASK];
  }

  public void set(long id, int value) {
    pages[(int) (id >>> PAGE_BITS)][(int) id & PAGE_MASK] = value;
  }

  /** Subtracts one, and returns the new value. */
  public int decrement(long id) {
    return --pages[(int) (id >>> PAGE_BITS)][(int) id & PAGE_MASK];
  }

  public void addAtomically(long id, int amount) {
    int unused =
        (int) Atomic.INTS.getAndAdd(pages[(int) (id >>> PAGE_BITS)], (int) id & PAGE_MASK, amount);
  }

  /** Runs a task on one chunk. */
  public void inChunk(int worker, int chunk, ChunkTask task) {
    long first = (long) chunk * CHUNK;
    int from = (int) first & PAGE_MASK;
    int[] page = pages[(int) (first >>> PAGE_BITS)];
    task.run(worker, first, page, from, Math.min(page.length, from + CHUNK));
  }

  public void forEachChunk(Team team, ChunkTask task) {
    team.forEach(
        chunkCount(),
        4,
        (worker, from, to) -> {
          for (int chunk = from; chunk < to; chunk++) {
            inChunk(worker, chunk, task);
          }
        });
  }

  public EdgeInts copy(Team team) {
    EdgeInts copy = new EdgeInts(size);
    team.forEach(
        pages.length,
        1,
        (worker, page, unused) ->
            System.arraycopy(pages[page], 0, copy.pages[page], 0, pages[page].length));
    return copy;
  }

  /** Loaded on first use, since a handle takes milliseconds to make. */
  private static final class Atomic {
    static final VarHandle INTS = MethodHandles.arrayElementVarHandle(int[].class);
  }
}
