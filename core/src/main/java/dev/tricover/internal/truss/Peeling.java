package dev.tricover.internal.truss;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.measures.EdgeIndex;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;
import java.util.List;

/**
 * Finds every edge's trussness by peeling level by level, after Kabir and Madduri's PKT.
 *
 * <p>At level L, the edges with L triangles left leave in batches, and their trussness is L + 2.
 * Each takes its triangles from the other edges, which join the level if that brings them down to
 * it. Triangles are found again by intersecting rows, and never stored. A level looks only at the
 * vertices that still have an edge, and skips ahead where it finds nothing.
 */
public final class Peeling {
  private static final String STAGE = "Peeling trusses";

  /** Large enough to give every worker whole groups, and small enough to stay in cache. */
  private static final int BATCH_CAPACITY = 1 << 17;

  /** Fewer edges than this are peeled sooner than they are shared out. */
  private static final int MIN_GRAIN = 16;

  /** Keeps the time between two looks for an interrupt short. */
  private static final int MAX_GRAIN = 2048;

  private static final int RANGES_PER_WORKER = 8;

  private final Team team;
  private final EdgeIndex edges;
  private final Rows states;
  private final LiveRows live;
  private final PerWorker<Peeler> peelers;
  private final Batch batch;
  private final int[] vertexTrussness;
  private final long edgeCount;

  /** The vertices that had an edge when the level began. */
  private final int[] active;

  private int activeCount;
  private long remaining;

  /** The number of edges of each trussness so far. */
  private long[] edgesAt = new long[3];

  Peeling(EdgeIndex edges, Rows support, int batchCapacity, Team team) {
    Rows rows = edges.rows();
    this.team = team;
    this.edges = edges;
    this.states = support;
    LiveRows liveRows = new LiveRows(edges, states, team);
    this.live = liveRows;
    this.peelers = new PerWorker<>(team, () -> new Peeler(liveRows));
    this.edgeCount = rows.entryCount() / 2;
    this.batch = new Batch(edges.owned(), (int) Math.min(batchCapacity, edgeCount));
    this.vertexTrussness = new int[rows.vertexCount()];
    this.active = new int[rows.vertexCount()];
  }

  /** Takes over {@code support}, the table of each edge's triangles, and overwrites it. */
  public static Decomposition decompose(EdgeIndex edges, Rows support, Team team) {
    return new Peeling(edges, support, BATCH_CAPACITY, team).run();
  }

  Decomposition run() {
    peelEdgesWithoutTriangles();
    for (int level = 1; remaining > 0; ) {
      int nextOccupied = collect(level);
      level = peel(level) ? level + 1 : nextOccupied;
    }
    team.report(STAGE, edgeCount, edgeCount);
    return new Decomposition(edges, states, vertexTrussness, edgesAt);
  }

  /** The live rows never held these edges, so only the books need keeping. */
  private void peelEdgesWithoutTriangles() {
    long ends = 0;
    for (int v = 0; v < active.length; v++) {
      vertexTrussness[v] = edges.rows().degree(v) > 0 ? 2 : 0;
      ends += live.degree(v);
      active[v] = v;
    }
    activeCount = active.length;
    remaining = ends / 2;
    edgesAt[2] = edgeCount - remaining;
  }

  /** Queues the edges at this level, and returns the next level that has any as things stand. */
  private int collect(int level) {
    int kept = 0;
    for (int i = 0; i < activeCount; i++) {
      active[kept] = active[i];
      kept += live.degree(active[i]) > 0 ? 1 : 0;
    }
    activeCount = kept;
    team.forEach(
        activeCount,
        grain(activeCount),
        (worker, from, to) -> {
          Peeler peeler = peelers.get(worker);
          for (int i = from; i < to; i++) {
            live.packIfStale(active[i]);
            peeler.collect(active[i], level);
          }
        });
    return peelers.made().stream().mapToInt(Peeler::takeLeast).min().orElseThrow();
  }

  /** Peels until no edge waits, and returns whether any did. */
  private boolean peel(int level) {
    long before = remaining;
    for (long waiting; (waiting = countWaiting(peelers.made())) > 0; ) {
      boolean leavesOthers = waiting < remaining;
      batch.refill(peelers.made());
      if (leavesOthers) {
        setStates(EdgeState.LEAVING);
        team.forEach(
            batch.size(),
            grain(batch.size()),
            (worker, from, to) -> peelers.get(worker).peel(batch, from, to, level));
      }
      retireBatch(level);
      team.report(STAGE, edgeCount - remaining, edgeCount);
    }
    return remaining < before;
  }

  private void setStates(int state) {
    for (int i = 0; i < batch.size(); i++) {
      states.array(batch.owner(i))[batch.slot(i)] = state;
    }
  }

  private void retireBatch(int level) {
    int k = level + 2;
    setStates(EdgeState.peeledAt(level));
    for (int i = 0; i < batch.size(); i++) {
      int owner = batch.owner(i);
      int hub = batch.hub(i);
      live.dropEdge(owner);
      live.dropEdge(hub);
      vertexTrussness[owner] = k;
      vertexTrussness[hub] = k;
    }
    if (edgesAt.length <= k) {
      edgesAt = Arrays.copyOf(edgesAt, k + 1);
    }
    edgesAt[k] += batch.size();
    remaining -= batch.size();
  }

  private int grain(int items) {
    return Math.max(MIN_GRAIN, Math.min(MAX_GRAIN, items / (RANGES_PER_WORKER * team.size())));
  }

  private static long countWaiting(List<Peeler> peelers) {
    long waiting = 0;
    for (Peeler peeler : peelers) {
      waiting += peeler.waiting().size();
    }
    return waiting;
  }
}
