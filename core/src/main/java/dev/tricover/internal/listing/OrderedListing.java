package dev.tricover.internal.listing;

import dev.tricover.internal.graph.Marks;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;
import java.util.concurrent.CancellationException;

/**
 * Lists all triangles in ascending order, searching on all workers and visiting on worker 0.
 *
 * <p>Workers claim consecutive {@link EdgeSpan}s of the edges in a ring. Worker 0 delivers them in
 * order, and searches too whenever the next one is not ready. A full ring holds the others back, so
 * a slow visitor costs no memory.
 */
public final class OrderedListing {
  private static final String STAGE = "Listing";
  private static final int SPANS_PER_WORKER = 4;

  /** One visitor cannot keep up with more workers than would fill this ring. */
  private static final int MAX_RING = 64;

  private static final int STOP = -1;

  private final Rows rows;
  private final Team team;
  private final int capacity;
  private final EdgeSpan[] ring;
  private final PerWorker<Marks> marks;

  // All guarded by this object's monitor.
  private final boolean[] searched;
  private EdgeSpan.Position next;
  private long claimed;
  private long delivered;
  private boolean stopped;

  OrderedListing(Rows rows, int capacity, Team team) {
    this.rows = rows;
    this.team = team;
    this.capacity = capacity;
    this.ring = new EdgeSpan[Math.min(MAX_RING, SPANS_PER_WORKER * team.size())];
    Arrays.setAll(ring, slot -> new EdgeSpan(rows));
    this.marks = new PerWorker<>(team, () -> new Marks(rows));
    this.searched = new boolean[ring.length];
    this.next = EdgeSpan.Position.startOf(rows, 0);
  }

  public static void run(Rows rows, TriangleReceiver visitor, Team team) {
    new OrderedListing(rows, EdgeSpan.CAPACITY, team).run(visitor);
  }

  void run(TriangleReceiver visitor) {
    if (rows.entryCount() < capacity / SPANS_PER_WORKER) {
      lead(visitor);
      return;
    }
    team.onEveryWorker(
        worker -> {
          if (worker * SPANS_PER_WORKER < ring.length) {
            work(worker, visitor);
          }
        });
  }

  /** The other workers wait for {@link #stop}, so a worker that returns or throws must call it. */
  private void work(int worker, TriangleReceiver visitor) {
    try {
      if (worker == 0) {
        lead(visitor);
      } else {
        for (int slot; (slot = awaitClaim()) != STOP; ) {
          search(worker, slot);
        }
      }
    } finally {
      stop();
    }
  }

  private void lead(TriangleReceiver visitor) {
    for (int slot; (slot = awaitDeliveryOrClaim()) != STOP; ) {
      team.checkCancelled();
      if (!isSearched(slot)) {
        search(0, slot);
      } else if (ring[slot].deliver(visitor)) {
        team.report(STAGE, ring[slot].endVertex(), rows.vertexCount());
        release(slot);
      } else {
        return;
      }
    }
  }

  private void search(int worker, int slot) {
    ring[slot].search(marks.get(worker));
    synchronized (this) {
      searched[slot] = true;
      notifyAll();
    }
  }

  /** Returns the oldest span if it is searched, or else a new one to search. */
  private synchronized int awaitDeliveryOrClaim() {
    while (!stopped && (delivered < claimed || hasEdgesLeft())) {
      int oldest = (int) (delivered % ring.length);
      if (searched[oldest]) {
        return oldest;
      } else if (canClaim()) {
        return claim();
      }
      pause();
    }
    return STOP;
  }

  private synchronized int awaitClaim() {
    while (!stopped && !canClaim()) {
      pause();
    }
    return stopped ? STOP : claim();
  }

  private boolean hasEdgesLeft() {
    return next.vertex() < rows.vertexCount();
  }

  private boolean canClaim() {
    return hasEdgesLeft() && claimed - delivered < ring.length;
  }

  private int claim() {
    int slot = (int) (claimed++ % ring.length);
    next = ring[slot].cut(next, capacity);
    return slot;
  }

  private synchronized boolean isSearched(int slot) {
    return searched[slot];
  }

  private synchronized void release(int slot) {
    searched[slot] = false;
    delivered++;
    notifyAll();
  }

  private synchronized void stop() {
    stopped = true;
    notifyAll();
  }

  @SuppressWarnings("WaitNotInLoop") // both callers loop
  private void pause() {
    try {
      wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }
}
