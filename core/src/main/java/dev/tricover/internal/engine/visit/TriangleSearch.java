package dev.tricover.internal.engine.visit;

import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.SharedCounters;
import dev.tricover.internal.parallel.Team;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds every triangle of oriented edges once, in O(m^1.5) time and O(n) space for each worker.
 *
 * <p>It marks the row of u, and scans the row of each v in it for a marked w. A scan gathers its
 * hits as the bits of a word, so it has no branch and no store.
 */
public final class TriangleSearch {
  /** The rows that this many edges lead to are fetched together, so that cache misses overlap. */
  private static final int AHEAD = 128;

  private final int[] starts;
  private final int[] smallerEnds;
  private final Consumer<TriangleBatch> measure;
  private final TriangleBatch batch = new TriangleBatch();

  /** At each w in the row of u, {@code marks} holds 1 and {@code edgeTo} the id of the edge uw. */
  private final byte[] marks;

  private final int[] edgeTo;

  /** How many triangles of the batch already have their edge uw filled in. */
  private int filled;

  /** Only written, so that the loads of a prefetch are not optimised away. */
  int fetched;

  private TriangleSearch(OrientedEdges edges, Consumer<TriangleBatch> measure) {
    this.starts = edges.starts;
    this.smallerEnds = edges.smallerEnds;
    this.measure = measure;
    this.edgeTo = new int[edges.labelLimit()];
    this.marks = new byte[edges.labelLimit()];
  }

  /**
   * Hands each triangle to the measure of the worker that finds it, and returns those measures.
   *
   * @param firstLabel leaves out the triangles whose labels are all below it
   * @param stage the name under which progress is reported, if any
   */
  public static <M extends Consumer<TriangleBatch>> List<M> run(
      OrientedEdges edges, int firstLabel, Supplier<M> factory, @Nullable String stage, Team team) {
    PerWorker<M> measures = new PerWorker<>(team, factory);
    PerWorker<TriangleSearch> searches =
        PerWorker.numbered(team, worker -> new TriangleSearch(edges, measures.get(worker)));
    edges.forEachRange(
        stage,
        team,
        (worker, from, to) -> searches.get(worker).search(Math.max(from, firstLabel), to));
    return measures.made();
  }

  /** Hands every triangle to a measure that adds to these counters, and returns their totals. */
  public static long[] tally(
      OrientedEdges edges,
      SharedCounters counters,
      BiConsumer<TriangleBatch, SharedCounters.Part> measure,
      String stage,
      Team team) {
    run(
        edges,
        0,
        () -> {
          SharedCounters.Part part = counters.newPart();
          return batch -> measure.accept(batch, part);
        },
        stage,
        team);
    return counters.totals(team);
  }

  private void search(int from, int to) {
    for (int u = from, ready = starts[from]; u < to; u++) {
      if (ready < starts[u + 1]) {
        int end = starts[u + 1] + Math.min(AHEAD, starts[to] - starts[u + 1]);
        prefetch(ready, end);
        ready = end;
      }
      if (starts[u + 1] - starts[u] > 1) {
        searchRow(u, starts[u], starts[u + 1]);
      }
    }
    handOver();
  }

  private void prefetch(int from, int to) {
    int sum = 0;
    for (int uv = from; uv < to; uv++) {
      sum += smallerEnds[starts[smallerEnds[uv]]];
    }
    fetched += sum;
  }

  private void searchRow(int u, int from, int to) {
    for (int uw = from; uw < to; uw++) {
      int w = smallerEnds[uw];
      marks[w] = 1;
      edgeTo[w] = uw;
    }
    for (int uv = from; uv < to; uv++) {
      int v = smallerEnds[uv];
      for (int at = starts[v], end = starts[v + 1], next; at < end; at = next) {
        next = at + Math.min(Long.SIZE, end - at);
        long hits = scan(at, next);
        if (hits != 0) {
          add(u, uv, next - 1, hits);
        }
      }
    }
    fillUw();
    for (int uw = from; uw < to; uw++) {
      marks[smallerEnds[uw]] = 0;
    }
  }

  /** Returns a bit for each of up to 64 edges vw, set if w is marked. Bit 0 is the last edge. */
  private long scan(int from, int to) {
    int[] row = smallerEnds;
    byte[] marked = marks;
    long hits = 0;
    int vw = from;
    for (; to - vw >= 4; vw += 4) {
      hits =
          hits << 4
              | (marked[row[vw + 3]]
                  + 8 * marked[row[vw]]
                  + 4 * marked[row[vw + 1]]
                  + 2 * marked[row[vw + 2]]);
    }
    for (; vw != to; vw++) {
      hits = 2 * hits + marked[row[vw]];
    }
    return hits;
  }

  private void add(int u, int uv, int last, long hits) {
    if (batch.size() > TriangleBatch.CAPACITY - Long.SIZE) {
      handOver();
    }
    int t = batch.size();
    batch.u[batch.fans] = u;
    batch.uv[batch.fans++] = uv;
    batch.starts[batch.fans] = t + Long.bitCount(hits);
    int[] vw = batch.vw;
    do {
      vw[t++ & (vw.length - 1)] = last - Long.numberOfTrailingZeros(hits);
      hits &= hits - 1;
    } while (hits != 0);
  }

  /** Finds uw for the triangles that lack it, while their row is still the last one marked. */
  private void fillUw() {
    int[] uw = batch.uw;
    int[] vw = batch.vw;
    int size = batch.size();
    for (int t = filled; t < size; t++) {
      uw[t] = edgeTo[smallerEnds[vw[t]]];
    }
    filled = size;
  }

  private void handOver() {
    fillUw();
    if (batch.fans > 0) {
      measure.accept(batch);
      batch.fans = 0;
      filled = 0;
    }
  }
}
