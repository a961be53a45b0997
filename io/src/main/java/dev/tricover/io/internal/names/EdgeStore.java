package dev.tricover.io.internal.names;

import dev.tricover.internal.blocks.StoredGraph;
import dev.tricover.internal.parallel.Team;
import dev.tricover.internal.store.Budget;
import dev.tricover.internal.store.TooManyVerticesException;
import dev.tricover.internal.store.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * Decides whether a read ends in a whole graph in memory or in a {@link StoredGraph}, and for the
 * second moves the entries to a workspace as they come.
 */
public final class EdgeStore {
  /** Up to this many entries, the whole graph is built faster than a stored one's extra passes. */
  private static final long MOST_WHOLE_ENTRIES = 1 << 20;

  /**
   * The limit for a sorted list with each edge once. That needs no sorting, so the whole graph,
   * which allows all the engine's plans, stays the faster choice for longer.
   */
  private static final long MOST_SORTED_ENTRIES = 1 << 24;

  /** Twice what a whole graph and its measures take, to leave room for names and the hub matrix. */
  private static final int WHOLE_ENTRY_BYTES = 48;

  private static final int WHOLE_VERTEX_BYTES = 128;

  public final Workspace workspace;
  private final DoubleSupplier shareRead;
  private final List<EntryArray> onHeap = new ArrayList<>();
  private long entries;
  private boolean storing;

  /** What is known of the vertices so far. */
  private long vertices;

  private long nameBytes;
  private long peakNameBytes;
  private boolean allKnown;

  /** Sparse 32-bit ids are looked up in a pass after the read. This is how far it has come. */
  private double shareNamed = 1;

  /**
   * Takes a supplier of the share of the input that has been read, or of 0 where that is unknown.
   */
  public EdgeStore(Workspace workspace, DoubleSupplier shareRead) {
    this.workspace = workspace;
    this.shareRead = shareRead;
  }

  /** Returns the workers whose buffers fit while reading. */
  public Team readers(Team team) {
    Budget budget = workspace.budget();
    return budget.share(team, budget.bytes(), budget.threadBytes() / 2);
  }

  /** Returns whether the vertices have taken enough of the heap to explain a lack of memory. */
  public boolean isCrowded() {
    return peak() > workspace.budget().bytes() / 2;
  }

  /** Returns the refusal that says how much the vertices need, as far as that is known. */
  public TooManyVerticesException tooManyVertices() {
    // They have filled the budget, whatever the estimate says.
    long least = workspace.budget().bytes() / 2 * 3;
    long held = Math.max(least, peak());
    if (allKnown) {
      return new TooManyVerticesException(vertices, held);
    }
    double share = shareNamed < 1 ? shareNamed : shareRead.getAsDouble();
    return TooManyVerticesException.whileReading(vertices, held, share);
  }

  /** Returns the most ends in a collector's array, of which each worker has one or two. */
  int largestArray() {
    long ends = Long.highestOneBit(workspace.budget().bytes() / Integer.BYTES / 16);
    return (int) Math.max(16, Math.min(EdgeCollector.LARGEST_ARRAY, ends - 16));
  }

  /** Takes an array that will not change any more, and returns whether it was moved. */
  synchronized boolean filled(EntryArray array) {
    entries += array.length / 2;
    onHeap.add(array);
    long most = array.endsSorted() ? MOST_SORTED_ENTRIES : MOST_WHOLE_ENTRIES;
    storing |= entries > Math.min(most, workspace.budget().bytes() / WHOLE_ENTRY_BYTES);
    if (storing) {
      // Its collector fills the same ends again, so the workspace must not recycle them.
      array.isShared = true;
      workspace.setShareRead(shareRead.getAsDouble());
      onHeap.forEach(this::store);
      onHeap.clear();
    }
    return storing;
  }

  /** Makes room for the tables of names, which hold those of this share of the entries read. */
  synchronized void holdNames(NameCodes tables, double share) {
    vertices = tables.count();
    nameBytes = tables.heapBytes();
    peakNameBytes = tables.peakBytes();
    shareNamed = share;
    if (storing && !workspace.budget().holds(nameBytes)) {
      throw tooManyVertices();
    }
    makeRoom(peakNameBytes);
  }

  /** Makes room for so many bytes, while no worker reads stored entries. */
  void makeRoom(long bytes) {
    if (storing) {
      workspace.makeRoomFor(bytes);
    }
  }

  /** Takes the number of all vertices and the bytes of their names, before those are needed. */
  public void holdVertices(int count, long bytes) {
    vertices = count;
    nameBytes = bytes;
    allKnown = true;
    workspace.setShareRead(entries == 0 ? 0 : 1);
    // Very many vertices also call for a stored graph. If even that does not fit, a whole one is
    // still tried.
    storing |=
        bytes + (long) WHOLE_VERTEX_BYTES * count > workspace.budget().bytes()
            && StoredGraph.fits(count, bytes, workspace);
    if (storing) {
      StoredGraph.requireRoom(count, bytes, workspace);
    }
  }

  boolean isStoring() {
    return storing;
  }

  void store(EntryArray array) {
    if (array.stored() == null) {
      workspace.makeRoomFor(allKnown ? peak() : peakNameBytes);
      array.store(workspace);
    }
  }

  private long peak() {
    return (allKnown ? nameBytes : peakNameBytes) + StoredGraph.VERTEX_BYTES * vertices;
  }
}
