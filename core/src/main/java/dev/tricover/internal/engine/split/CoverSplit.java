package dev.tricover.internal.engine.split;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.graph.VertexRanges;
import dev.tricover.internal.order.DegreeOrder;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The paper's split (CETC-Seq-S), in parallel. The cover is the edges within either side of a
 * {@link Bipartition}. A triangle either lies within the cover, which another plan counts, or has
 * one cover edge uv and its apex w on the other side.
 */
public final class CoverSplit {
  /** Scanned entries that make a vertex's cover edges worth sharing out among the workers. */
  private static final long HEAVY_WORK = 1 << 20;

  private static final int HEAVY_GRAIN = 16;

  private final Rows rows;
  private final byte[] sides;
  private final Rows cover;
  private final VertexRanges ranges;
  private final Team team;

  private CoverSplit(Rows rows, byte[] sides, Rows cover, Team team) {
    this.rows = rows;
    this.sides = sides;
    this.cover = cover;
    this.ranges = new VertexRanges(cover, team);
    this.team = team;
  }

  public static CoverSplit of(Rows rows, Team team) {
    Bipartition sides = Bipartition.of(rows, team);
    return new CoverSplit(rows, sides.sides, sides.cover(team), team);
  }

  /** Returns the rows of the cover. */
  public Rows cover() {
    return cover;
  }

  /** Returns the number of entries that {@link #countAcross} scans. */
  public long scannedEntries() {
    return ranges.sum(null, (worker, from, to) -> work(from, to));
  }

  /** Counts the triangles that have only one edge in the cover. */
  public long countAcross() {
    int n = rows.vertexCount();
    PerWorker<long[]> marks = new PerWorker<>(team, () -> new long[(n >>> 6) + 1]);
    Queue<Integer> heavy = new ConcurrentLinkedQueue<>();
    long across =
        ranges.sum(
            "Counting", (worker, from, to) -> countLight(from, to, marks.get(worker), heavy));
    for (int u : heavy) {
      across += countHeavy(u, marks.get(0));
    }
    return across;
  }

  /** A cover edge is taken at its end u of higher degree, and the row of v is scanned. */
  private boolean scans(int u, int v) {
    return DegreeOrder.precedes(rows, u, v);
  }

  private long work(int from, int to) {
    long entries = 0;
    for (int u = from; u < to; u++) {
      int[] row = cover.array(u);
      for (int i = cover.start(u), end = cover.end(u); i < end; i++) {
        entries += scans(u, row[i]) ? rows.degree(row[i]) : 0;
      }
    }
    return entries;
  }

  private long countLight(int from, int to, long[] marks, Queue<Integer> heavy) {
    long triangles = 0;
    for (int u = from; u < to; u++) {
      long work = work(u, u + 1);
      if (work > HEAVY_WORK) {
        heavy.add(u);
      } else if (work > 0) {
        flipOtherSide(u, marks);
        triangles += probeNeighbors(u, cover.start(u), cover.end(u), marks);
        flipOtherSide(u, marks);
      }
    }
    return triangles;
  }

  private long countHeavy(int u, long[] marks) {
    int start = cover.start(u);
    flipOtherSide(u, marks);
    long triangles =
        team.sum(
            cover.degree(u),
            HEAVY_GRAIN,
            (worker, from, to) -> probeNeighbors(u, start + from, start + to, marks));
    flipOtherSide(u, marks);
    return triangles;
  }

  private void flipOtherSide(int u, long[] marks) {
    int[] row = rows.array(u);
    int side = sides[u];
    for (int i = rows.start(u), end = rows.end(u); i < end; i++) {
      marks[row[i] >>> 6] ^= (long) (sides[row[i]] ^ side) << row[i];
    }
  }

  private long probeNeighbors(int u, int from, int to, long[] marks) {
    int[] row = cover.array(u);
    long triangles = 0;
    for (int i = from; i < to; i++) {
      int v = row[i];
      if (scans(u, v)) {
        triangles += probe(rows.array(v), rows.start(v), rows.end(v), marks);
      }
    }
    return triangles;
  }

  private static int probe(int[] row, int from, int to, long[] marks) {
    int hits = 0;
    for (int i = from; i < to; i++) {
      hits += (int) (marks[row[i] >>> 6] >>> row[i]) & 1;
    }
    return hits;
  }
}
