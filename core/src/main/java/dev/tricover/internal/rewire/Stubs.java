package dev.tricover.internal.rewire;

import dev.tricover.internal.graph.DerivedRows;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.network.Arcs;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A graph whose edges can change their ends in constant time. Takes 16 bytes an edge.
 *
 * <p>Edge e is the stubs 2e and 2e + 1. Each vertex has a fixed range of <em>places</em> for each
 * kind of stub, in no order. An undirected graph has one kind. A directed one has out and in, and
 * mutual too unless a mutual edge is taken as two arcs.
 */
final class Stubs {
  /** In a directed graph, a kind is the edge's directions as seen from the stub, less one. */
  static final int OUT = Arcs.OUT - 1;

  static final int IN = Arcs.IN - 1;
  static final int MUTUAL = Arcs.MUTUAL - 1;

  final int vertexCount;
  final int kinds;

  /** The stub in each place. */
  final int[] places;

  /** The vertex of each stub. */
  final int[] owners;

  private final int[] starts;

  /** The next edge's first stub, while the constructor adds them. */
  private int added;

  Stubs(Arcs arcs, boolean keepsMutual, Team team) {
    this.vertexCount = arcs.rows().vertexCount();
    this.kinds = !arcs.isDirected() ? 1 : keepsMutual ? 3 : 2;
    long count = kinds == 2 ? 2 * arcs.count() : arcs.rows().entryCount();
    if (Math.max(count, (long) kinds * vertexCount) >= Rows.MAX_ARRAY) {
      throw new IllegalArgumentException(
          "rewiring takes up to 2^30 edges, and with directions up to 700 million vertices");
    }
    this.places = new int[(int) count];
    this.owners = new int[(int) count];
    this.starts = new int[kinds * vertexCount + 1];
    arcs.forEachDyad(this::add, team);
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    for (int stub = 0; stub < count; stub++) {
      places[--starts[owners[stub]]] = stub;
      owners[stub] /= kinds;
    }
  }

  /** Copies a graph. */
  Stubs(Stubs original) {
    this.vertexCount = original.vertexCount;
    this.kinds = original.kinds;
    this.starts = original.starts;
    this.places = original.places.clone();
    this.owners = original.owners.clone();
  }

  /** Returns the first place of a kind at v; for {@link #kinds}, the end of all its places. */
  int start(int v, int kind) {
    return starts[kinds * v + kind];
  }

  int degree(int v, int kind) {
    return start(v, kind + 1) - start(v, kind);
  }

  /** Returns the vertex at the other end of the edge in a place. */
  int neighbor(int place) {
    return owners[places[place] ^ 1];
  }

  /** Exchanges the stubs in two places, and so their vertices. */
  void exchange(int place, int other) {
    int stub = places[place];
    int owner = owners[stub];
    owners[stub] = owners[places[other]];
    owners[places[other]] = owner;
    places[place] = places[other];
    places[other] = stub;
  }

  /** Builds the graph by transposing the lists, which leaves every row sorted. */
  Arcs toArcs(double @Nullable [] weights, Team team) {
    int[] entries = new int[places.length];
    byte[] directions = new byte[kinds == 1 ? 0 : places.length];
    int[] ends = new int[vertexCount];
    Arrays.setAll(ends, v -> start(v, 0));
    for (int u = 0; u < vertexCount; u++) {
      team.checkCancelled();
      for (int kind = 0; kind < kinds; kind++) {
        for (int place = start(u, kind), end = start(u, kind + 1); place < end; place++) {
          int v = neighbor(place);
          // Two opposite arcs become one entry.
          boolean repeats = kinds == 2 && ends[v] > start(v, 0) && entries[ends[v] - 1] == u;
          int at = repeats ? ends[v] - 1 : ends[v]++;
          entries[at] = u;
          if (kinds > 1) {
            directions[at] |= (byte) Arcs.reversed(kind + 1);
          }
        }
      }
    }
    Rows rows;
    // Loops do not nest, and this thread may be a worker in one.
    try (Team alone = new Team(1, (stage, done, total) -> {})) {
      rows = DerivedRows.allocate(vertexCount, v -> ends[v] - start(v, 0), alone);
    }
    for (int v = 0; v < vertexCount; v++) {
      System.arraycopy(entries, start(v, 0), rows.array(v), rows.start(v), rows.degree(v));
    }
    return Arcs.of(rows, kinds == 1 ? null : (v, i) -> directions[start(v, 0) + i], weights, team);
  }

  private void add(int u, int v, int directions) {
    if (kinds == 2 && directions == Arcs.MUTUAL) {
      add(u, v, Arcs.OUT);
      add(u, v, Arcs.IN);
    } else {
      addStub(u, directions);
      addStub(v, Arcs.reversed(directions));
    }
  }

  /** Until the stubs are placed, an owner is the index of its range in {@link #starts}. */
  private void addStub(int v, int directions) {
    int range = kinds == 1 ? v : kinds * v + directions - 1;
    owners[added++] = range;
    starts[range]++;
  }
}
