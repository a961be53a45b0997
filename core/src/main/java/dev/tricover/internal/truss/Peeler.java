package dev.tricover.internal.truss;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.listing.Gallop;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** One worker's part in peeling: it takes the triangles of leaving edges from their other edges. */
final class Peeler {
  private static final VarHandle STATE = MethodHandles.arrayElementVarHandle(int[].class);

  /** One step of a gallop takes about as long as marking and clearing this many entries. */
  private static final int GALLOP_COST = 10;

  private final LiveRows live;
  private final Rows states;
  private final EdgeStack waiting = new EdgeStack();

  /** For each neighbour of the marked hub, one more than its index in the hub's array. */
  private final int[] marks;

  /** Where the neighbours that an edge's ends share lie in the owner's and the hub's arrays. */
  private int[] atOwner = new int[0];

  private int[] atHub = new int[0];

  /** The fewest triangles of any edge that {@link #collect} passed over. */
  private int least = Integer.MAX_VALUE;

  Peeler(LiveRows live) {
    this.live = live;
    this.states = live.states;
    this.marks = new int[states.vertexCount()];
  }

  /** Returns the edges that this worker found to have come down to the level. */
  EdgeStack waiting() {
    return waiting;
  }

  /** Returns the fewest triangles above the level that this worker saw since it was last asked. */
  int takeLeast() {
    int result = least;
    least = Integer.MAX_VALUE;
    return result;
  }

  /** Queues the edges that {@code v} owns and that have {@code level} triangles left. */
  void collect(int v, int level) {
    int[] own = states.array(v);
    int fewest = least;
    for (int slot = states.start(v), end = states.end(v); slot < end; slot++) {
      int state = own[slot];
      if (state == level) {
        waiting.push(v, slot);
      }
      fewest = Math.min(fewest, state > level ? state : Integer.MAX_VALUE);
    }
    least = fewest;
  }

  /** Peels a range of a batch. */
  void peel(Batch batch, int from, int to, int level) {
    for (int first = from, next; first < to; first = next) {
      int hub = batch.hub(first);
      long ownerEntries = 0;
      for (next = first; next < to && batch.hub(next) == hub; next++) {
        ownerEntries += live.length(batch.owner(next));
      }
      boolean marked = live.length(hub) < GALLOP_COST * ownerEntries;
      if (marked) {
        mark(hub, -1);
      }
      for (int i = first; i < next; i++) {
        int owner = batch.owner(i);
        reserve(live.length(owner) + 1);
        int shared = marked ? matchMarks(owner) : matchByGallop(owner, hub);
        breakTriangles(owner, hub, shared, level);
      }
      if (marked) {
        mark(hub, 0);
      }
    }
  }

  /** Sets the hub's marks with a mask of all ones, and clears them with a mask of zero. */
  private void mark(int hub, int mask) {
    int[] row = live.neighbors.array(hub);
    for (int i = live.start(hub), end = live.end(hub); i < end; i++) {
      marks[row[i]] = (i + 1) & mask;
    }
  }

  private void reserve(int entries) {
    if (atOwner.length < entries) {
      atOwner = new int[entries + entries / 2];
      atHub = new int[atOwner.length];
    }
  }

  private int matchMarks(int owner) {
    int[] row = live.neighbors.array(owner);
    int[] ownerIndices = atOwner;
    int[] hubIndices = atHub;
    int shared = 0;
    for (int i = live.start(owner), end = live.end(owner); i < end; i++) {
      int mark = marks[row[i]];
      ownerIndices[shared] = i;
      hubIndices[shared] = mark - 1;
      shared += -mark >>> 31;
    }
    return shared;
  }

  private int matchByGallop(int owner, int hub) {
    int[] row = live.neighbors.array(owner);
    int[] hubRow = live.neighbors.array(hub);
    int hubEnd = live.end(hub);
    int shared = 0;
    for (int i = live.start(owner), j = live.start(hub), end = live.end(owner); i < end; i++) {
      j = Gallop.seek(hubRow, j, hubEnd, row[i]);
      if (j < hubEnd && hubRow[j] == row[i]) {
        atOwner[shared] = i;
        atHub[shared++] = j;
      }
    }
    return shared;
  }

  /**
   * Takes each triangle u, v, w from its edges u–w and v–w. Where two of its edges leave together,
   * only the one whose far end is smaller charges the third.
   */
  private void breakTriangles(int u, int v, int shared, int level) {
    int[] row = live.neighbors.array(u);
    int[] uLinks = live.links.array(u);
    int[] vLinks = live.links.array(v);
    for (int t = 0; t < shared; t++) {
      int w = row[atOwner[t]];
      int uLink = uLinks[atOwner[t]];
      int vLink = vLinks[atHub[t]];
      int uwOwner = LiveRows.owner(u, w, uLink);
      int vwOwner = LiveRows.owner(v, w, vLink);
      int uw = states.array(uwOwner)[LiveRows.slot(uLink)];
      int vw = states.array(vwOwner)[LiveRows.slot(vLink)];
      if (EdgeState.isPeeled(Math.min(uw, vw))) {
        continue;
      }
      if (uw > level && (vw != EdgeState.LEAVING || u < w)) {
        decrement(uwOwner, LiveRows.slot(uLink), uw, level);
      }
      if (vw > level && (uw != EdgeState.LEAVING || v < w)) {
        decrement(vwOwner, LiveRows.slot(vLink), vw, level);
      }
    }
  }

  /** Lowers a state that was last seen as {@code guess}; whoever reaches the level queues it. */
  private void decrement(int owner, int slot, int guess, int level) {
    int[] array = states.array(owner);
    for (int state = guess; state > level; ) {
      int seen = (int) STATE.compareAndExchange(array, slot, state, state - 1);
      if (seen == state) {
        if (state - 1 == level) {
          waiting.push(owner, slot);
        }
        return;
      }
      state = seen;
    }
  }
}
