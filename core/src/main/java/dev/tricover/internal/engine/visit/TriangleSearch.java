package dev.tricover.internal.engine.visit;

import dev.tricover.internal.graph.Prefetcher;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.graph.Stretches;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds every triangle of oriented rows once, in O(m^1.5) time and O(n) space for each worker.
 *
 * <p>It marks the row of u, and scans the row of each v in it for a marked w. Every entry that it
 * scans is written to the batch, which moves on only past a triangle, so the scan has no branch.
 */
public final class TriangleSearch {
  /** The rows that this many edges lead to are fetched together, so that cache misses overlap. */
  private static final int EDGES = 256;

  /** A batch of this size stays in the first cache level. */
  private static final int TRIANGLES = 512;

  private final Rows rows;
  private final Consumer<TriangleBatch> measure;
  private final Prefetcher prefetcher;
  private final TriangleBatch batch = new TriangleBatch();

  /** For each w in the marked row, one more than the distance of uw from the first edge. */
  private final int[] marks;

  /** The bounds of the row that each edge leads to. */
  private int[] starts = new int[0];

  private int[] ends = new int[0];

  private TriangleSearch(Rows rows, Consumer<TriangleBatch> measure) {
    int[][] segments = rows.segments();
    this.rows = rows;
    this.measure = measure;
    this.prefetcher = new Prefetcher(segments, segments.length);
    this.marks = new int[rows.vertexCount()];
  }

  /**
   * Hands each triangle to one of the measures, of which each worker makes its own.
   *
   * @param oriented rows that hold only labels below their own, as {@link EdgeIds#oriented} does
   * @param stage the name under which progress is reported, if any
   */
  public static void run(
      Rows oriented,
      Supplier<? extends Consumer<TriangleBatch>> measures,
      @Nullable String stage,
      Team team) {
    PerWorker<TriangleSearch> searches =
        new PerWorker<>(team, () -> new TriangleSearch(oriented, measures.get()));
    new Stretches(oriented, team)
        .forEach(
            stage,
            (worker, from, to) -> {
              for (int u = from; u < to; ) {
                team.checkCancelled();
                u = searches.get(worker).searchSome(u, to);
              }
            });
  }

  /** Searches from some rows of a range, and returns the first label that is left. */
  private int searchSome(int from, int limit) {
    int to = from + 1;
    int first = rows.start(from);
    for (int last = Math.min(limit, rows.blockEnd(from));
        to < last && rows.start(to) - first < EDGES; ) {
      to++;
    }
    load(from, rows.end(to - 1) - first);
    for (int u = from; u < to; u++) {
      if (rows.degree(u) > 1) {
        searchRow(u, rows.start(u) - first, rows.end(u) - first);
      }
    }
    handOver();
    return to;
  }

  /** Takes in the edges from the row of u on, and fetches the rows that they lead to. */
  private void load(int u, int count) {
    if (count > starts.length) {
      starts = new int[2 * count];
      ends = new int[2 * count];
      batch.heads = new int[2 * count];
      batch.tails = new int[2 * count];
    }
    int[] heads = batch.heads;
    System.arraycopy(rows.array(u), rows.start(u), heads, 0, count);
    batch.firstEdge = rows.place(u);
    for (int e = 0; e < count; e++) {
      starts[e] = rows.start(heads[e]);
      ends[e] = rows.end(heads[e]);
    }
    for (int e = 0; e < count; e++) {
      int last = Math.max(0, ends[e] - 1);
      prefetcher.add(rows.segment(heads[e]), Math.min(starts[e], last), last);
    }
    prefetcher.fetch();
  }

  private void searchRow(int u, int from, int to) {
    int[] heads = batch.heads;
    for (int e = from; e < to; e++) {
      marks[heads[e]] = e + 1;
      batch.tails[e] = u;
    }
    for (int e = from; e < to; e++) {
      if (ends[e] - starts[e] > batch.far.length - batch.size) {
        makeRoom(ends[e] - starts[e]);
      }
      batch.size = scan(e, rows.array(heads[e]), starts[e], ends[e], rows.offset(heads[e]));
    }
    for (int e = from; e < to; e++) {
      marks[heads[e]] = 0;
    }
  }

  /** Scans the row that an edge uv leads to, and returns the batch's new size. */
  private int scan(int uv, int[] row, int from, int to, long offset) {
    long[] near = batch.near;
    long[] far = batch.far;
    int[] marked = marks;
    long high = (long) uv << 32;
    int size = batch.size;
    for (int i = from; i < to; i++) {
      int mark = marked[row[i]];
      near[size] = high | mark;
      far[size] = offset + i;
      size += -mark >>> 31;
    }
    return size;
  }

  private void makeRoom(int entries) {
    handOver();
    if (batch.far.length < entries + TRIANGLES / 2) {
      batch.near = new long[entries + TRIANGLES];
      batch.far = new long[entries + TRIANGLES];
    }
  }

  private void handOver() {
    if (batch.size > 0) {
      measure.accept(batch);
      batch.size = 0;
    }
  }
}
