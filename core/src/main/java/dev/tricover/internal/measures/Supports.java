package dev.tricover.internal.measures;

import dev.tricover.internal.engine.visit.OrientedEdges;
import dev.tricover.internal.engine.visit.TriangleBatch;
import dev.tricover.internal.engine.visit.TriangleSearch;
import dev.tricover.internal.parallel.Team;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts the triangles at each edge, which are its support.
 *
 * <p>The triangles within the {@link DenseCore} are counted there, and the others are visited. Each
 * worker has its own counters for the first edges, which join the hubs and take most of the
 * additions. The rest are shared, and added to atomically.
 */
public final class Supports implements Consumer<TriangleBatch> {
  public static final String STAGE = "Counting at edges";

  /** All workers together get one private counter for each edge, or this many if that is more. */
  private static final int LEAST_OWN_COUNTERS = 1 << 23;

  private static final int MERGE_GRAIN = 1 << 14;

  private final int[] shared;
  private final int[] own;

  private Supports(int[] shared, int ownCount) {
    this.shared = shared;
    this.own = new int[ownCount];
  }

  /** Returns the support of each edge, by id. */
  public static int[] count(OrientedEdges edges, @Nullable String stage, Team team) {
    int budget = Math.max(LEAST_OWN_COUNTERS, edges.edgeCount()) / team.size();
    return count(edges, DenseCore.end(edges), Math.min(budget, edges.edgeCount()), stage, team);
  }

  static int[] count(
      OrientedEdges edges, int coreEnd, int ownCount, @Nullable String stage, Team team) {
    int[] shared = new int[edges.edgeCount()];
    DenseCore.count(edges, coreEnd, shared, team);
    List<Supports> workers =
        TriangleSearch.run(edges, coreEnd, () -> new Supports(shared, ownCount), stage, team);
    team.forEach(
        ownCount,
        MERGE_GRAIN,
        (unused, from, to) -> {
          for (Supports worker : workers) {
            worker.merge(from, to);
          }
        });
    return shared;
  }

  @Override
  public void accept(TriangleBatch triangles) {
    for (int fan = 0, fans = triangles.fans(); fan < fans; fan++) {
      add(triangles.uv[fan], triangles.starts[fan + 1] - triangles.starts[fan]);
    }
    for (int t = 0, size = triangles.size(); t < size; t++) {
      int uw = triangles.uw[t];
      int vw = triangles.vw[t];
      add(uw, 1);
      add(vw, 1);
    }
  }

  private void add(int edge, int triangles) {
    if (edge >= 0 && edge < own.length) {
      own[edge] += triangles;
    } else {
      int unused = (int) Atomic.INTS.getAndAdd(shared, edge, triangles);
    }
  }

  private void merge(int from, int to) {
    for (int edge = from; edge < to; edge++) {
      shared[edge] += own[edge];
    }
  }

  /** Loaded on first use, since a handle takes milliseconds to make. */
  private static final class Atomic {
    static final VarHandle INTS = MethodHandles.arrayElementVarHandle(int[].class);
  }
}
