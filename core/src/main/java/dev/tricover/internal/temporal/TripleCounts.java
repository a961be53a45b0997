package dev.tricover.internal.temporal;

import dev.tricover.internal.engine.visit.OrientedEdges;
import dev.tricover.internal.engine.visit.TriangleSearch;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Supplier;

/** The triples of each type, in the whole graph or at each vertex. Exact at any size. */
public final class TripleCounts {
  private static final String STAGE = "Counting in time";

  /**
   * The search gives a worker over a thousand edges at a time, which would leave workers idle on a
   * graph this small. There the triangles are collected, and shared out one by one.
   */
  private static final int FEW_EDGES = 1 << 12;

  private final boolean byVertex;

  /** By type and vertex: the low 64 bits of a count, and its rare carries. */
  private final AtomicLongArray[] low = new AtomicLongArray[TripleTypes.COUNT];

  private final Map<List<Integer>, Long> carries = new ConcurrentHashMap<>();
  private final boolean equalTimes;

  /** Counts the triples. Unless {@code byVertex}, all of them are counted at vertex 0. */
  public TripleCounts(Timelines lines, Window window, boolean byVertex, Team team) {
    this.byVertex = byVertex;
    OrientedEdges edges = lines.ids.edges();
    for (int type = 0; type < low.length; type++) {
      // Labels begin at 1, so their limit is one more than the vertices.
      low[type] = new AtomicLongArray(byVertex ? edges.labelLimit() - 1 : 1);
    }
    Supplier<Counter> counter = () -> new Counter(lines, window, team);
    List<Counter> counters =
        edges.edgeCount() > FEW_EDGES || team.size() == 1
            ? TriangleSearch.run(edges, 0, counter, STAGE, team)
            : shareSingly(edges, new PerWorker<>(team, counter), team);
    counters.forEach(Counter::flush);
    equalTimes = counters.stream().anyMatch(each -> each.sawEqualTimes);
  }

  public BigInteger count(int type, int vertex) {
    long bits = low[type].get(vertex);
    long high = carries.isEmpty() ? 0 : carries.getOrDefault(List.of(type, vertex), 0L);
    return BigInteger.valueOf(bits).add(BigInteger.valueOf(high + (bits >>> 63)).shiftLeft(64));
  }

  /** Returns whether the order of rows with equal times may have decided any triple. */
  public boolean sawEqualTimes() {
    return equalTimes;
  }

  private static List<Counter> shareSingly(
      OrientedEdges edges, PerWorker<Counter> counters, Team team) {
    List<int[]> all = new ArrayList<>();
    TriangleConsumer collector = (u, uv, uw, vw) -> all.add(new int[] {u, uv, uw, vw});
    TriangleSearch.run(edges, 0, () -> collector, null, team.atMost(1));
    team.forEachItem(
        STAGE,
        all.size(),
        (worker, i) -> {
          int[] triangle = all.get(i);
          counters.get(worker).take(triangle[0], triangle[1], triangle[2], triangle[3]);
        });
    return counters.made();
  }

  private void add(int type, int vertex, long triples) {
    if (Long.compareUnsigned(low[type].addAndGet(vertex, triples), triples) < 0) {
      carries.merge(List.of(type, vertex), 1L, Long::sum);
    }
  }

  /** One worker's sweep, with the counts that it has not yet added to the totals. */
  private final class Counter extends TripleSweep {
    private final long[] counts = new long[TripleTypes.COUNT];

    Counter(Timelines lines, Window window, Team team) {
      super(lines, window, team);
    }

    @Override
    void found(long triples, int type, int y, int place, int xDirection, int zDirection) {
      counts[type] += triples;
      // Past 2^63 the count is still right as an unsigned number.
      if (counts[type] < 0) {
        flush();
      }
    }

    @Override
    public void take(int u, int uv, int uw, int vw) {
      super.take(u, uv, uw, vw);
      if (byVertex) {
        flush();
      }
    }

    void flush() {
      for (int type = 0; type < counts.length; type++) {
        for (int corner = 0; counts[type] != 0 && corner < (byVertex ? 3 : 1); corner++) {
          add(type, byVertex ? vertex(corner) : 0, counts[type]);
        }
        counts[type] = 0;
      }
    }
  }
}
