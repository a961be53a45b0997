package dev.tricover.internal.truss;

import dev.tricover.internal.graph.Rows;
import java.util.List;

/**
 * Edges that are peeled at the same time, grouped by hub: the end that does not own them. One
 * marking of the hub's row then serves its whole group.
 */
final class Batch {
  private final Rows owned;
  private final long[] drawn;
  private final int[] drawnHubs;
  private final int[] distinctHubs;

  /** For each vertex, zero between batches. */
  private final int[] cursors;

  private final long[] edges;
  private int size;

  Batch(Rows owned, int capacity) {
    this.owned = owned;
    this.drawn = new long[capacity];
    this.drawnHubs = new int[capacity];
    this.distinctHubs = new int[capacity];
    this.cursors = new int[owned.vertexCount()];
    this.edges = new long[capacity];
  }

  int size() {
    return size;
  }

  int owner(int i) {
    return EdgeStack.owner(edges[i]);
  }

  int slot(int i) {
    return EdgeStack.slot(edges[i]);
  }

  int hub(int i) {
    return owned.array(owner(i))[slot(i)];
  }

  /** Replaces the batch by as many waiting edges as fit, grouped by a counting sort. */
  void refill(List<Peeler> peelers) {
    size = 0;
    int hubs = 0;
    for (Peeler peeler : peelers) {
      for (EdgeStack waiting = peeler.waiting(); waiting.size() > 0 && size < edges.length; ) {
        long edge = waiting.pop();
        int hub = owned.array(EdgeStack.owner(edge))[EdgeStack.slot(edge)];
        if (cursors[hub]++ == 0) {
          distinctHubs[hubs++] = hub;
        }
        drawnHubs[size] = hub;
        drawn[size++] = edge;
      }
    }
    for (int h = 0, end = 0; h < hubs; h++) {
      end += cursors[distinctHubs[h]];
      cursors[distinctHubs[h]] = end;
    }
    for (int i = 0; i < size; i++) {
      edges[--cursors[drawnHubs[i]]] = drawn[i];
    }
    for (int h = 0; h < hubs; h++) {
      cursors[distinctHubs[h]] = 0;
    }
  }
}
