package dev.tricover.internal.measures;

import dev.tricover.internal.engine.visit.TriangleBatch;
import dev.tricover.internal.engine.visit.TriangleSearch;
import dev.tricover.internal.graph.EdgeInts;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts the triangles at each edge, which are its support.
 *
 * <p>Each worker has its own counters for the first edges, which join the hubs and take most of the
 * additions. The rest are shared, and added to atomically.
 */
public final class Supports implements Consumer<TriangleBatch> {
  public static final String STAGE = "Counting at edges";

  /** The workers' own counters together are as many as the edges, or this many. */
  private static final int LEAST_OWN_COUNTERS = 1 << 24;

  private final EdgeInts shared;
  private final int[] own;

  private Supports(EdgeInts shared, int ownCount) {
    this.shared = shared;
    this.own = new int[ownCount];
  }

  /** Returns the support of each edge of these oriented rows, by id. */
  public static EdgeInts count(Rows oriented, @Nullable String stage, Team team) {
    EdgeInts shared = new EdgeInts(oriented.entryCount());
    long budget = Math.max(LEAST_OWN_COUNTERS, shared.size()) / team.size();
    int ownCount = (int) Math.min(Math.min(budget, shared.size()), Rows.MAX_ARRAY);
    Queue<Supports> workers = new ConcurrentLinkedQueue<>();
    TriangleSearch.run(
        oriented,
        () -> {
          Supports worker = new Supports(shared, ownCount);
          workers.add(worker);
          return worker;
        },
        stage,
        team);
    shared.forEachChunk(
        team,
        (unused, first, sums, from, to) -> {
          for (Supports worker : workers) {
            worker.addOwn(
                first, sums, from, (int) Math.min(to, from + Math.max(0, ownCount - first)));
          }
        });
    return shared;
  }

  @Override
  public void accept(TriangleBatch triangles) {
    for (int t = 0; t < triangles.size(); t++) {
      add(triangles.uv(t));
      add(triangles.uw(t));
      add(triangles.vw(t));
    }
  }

  private void add(long edge) {
    if (edge < own.length) {
      own[(int) edge]++;
    } else {
      shared.addAtomically(edge, 1);
    }
  }

  private void addOwn(long first, int[] sums, int from, int to) {
    for (int i = from, id = (int) first; i < to; i++) {
      sums[i] += own[id++];
    }
  }
}
