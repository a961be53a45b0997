package dev.tricover.internal.blocks;

import dev.tricover.internal.blocks.PassSchedule.Goal;
import dev.tricover.internal.engine.Engine;
import dev.tricover.internal.engine.choice.Plan;
import dev.tricover.internal.graph.Degrees;
import dev.tricover.internal.measures.Countable;
import dev.tricover.internal.parallel.SharedCounters;
import dev.tricover.internal.parallel.Team;
import dev.tricover.internal.store.Extent;
import dev.tricover.internal.store.TooManyVerticesException;
import dev.tricover.internal.store.Workspace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A graph in a workspace. It shares the memory out between the vertices and the passes, so its
 * measures run one at a time.
 *
 * <p>With m edges and room for B bytes, a search takes about 4m / B passes, each of which reads up
 * to 4m bytes. The work on triangles is that of the engine's ranked plans, however many passes.
 */
public final class StoredGraph implements Countable {
  /**
   * The bytes that a count keeps for each vertex: its entry in the table from labels to vertices.
   */
  private static final int COUNT_BYTES = 4;

  /**
   * The bytes for each vertex in a measure by vertex: 4 as in a count, 4 for its degree, 8 for its
   * triangles, and 8 for its counter during the search or its centrality afterwards.
   */
  public static final int VERTEX_BYTES = 24;

  /** While the rows are on the heap, a block is a second copy, and so is kept to this size. */
  private static final double COPY_BYTES_PER_EDGE = 1.5;

  private static final long LEAST_COPY_BYTES = 64 << 20;

  /** The workers' hub queues, and their own counters, take one part in this many of the room. */
  private static final int QUEUE_PART = 6;

  private static final int COUNTER_PART = 16;

  private final StoredRows rows;
  private final Workspace workspace;
  private final long nameBytes;
  private volatile @Nullable Degrees degrees;

  private StoredGraph(StoredRows rows, Workspace workspace, long nameBytes) {
    this.rows = rows;
    this.workspace = workspace;
    this.nameBytes = nameBytes;
  }

  /**
   * Builds the graph of raw edges, which may be loops and repeats, and frees them.
   *
   * @param edges pairs of vertices
   * @param nameBytes what the caller keeps on the heap meanwhile
   * @throws TooManyVerticesException if not even a count would fit
   */
  public static StoredGraph build(
      List<Extent> edges, int vertexCount, long nameBytes, Workspace workspace, Team team) {
    requireRoom(vertexCount, nameBytes, workspace);
    long room = workspace.room(nameBytes + (long) StoredRows.BUILD_BYTES * vertexCount);
    return new StoredGraph(
        StoredRows.build(edges, vertexCount, room, workspace, team), workspace, nameBytes);
  }

  /** Returns whether so many vertices and their names leave room for a count. */
  public static boolean fits(int vertexCount, long nameBytes, Workspace workspace) {
    return workspace.budget().holds(nameBytes + (long) StoredRows.BUILD_BYTES * vertexCount);
  }

  /** Makes room for so many vertices and their names, or refuses them. */
  public static void requireRoom(int vertexCount, long nameBytes, Workspace workspace) {
    long most = nameBytes + (long) VERTEX_BYTES * vertexCount;
    if (!fits(vertexCount, nameBytes, workspace)) {
      long forCount = nameBytes + (long) StoredRows.BUILD_BYTES * vertexCount;
      throw new TooManyVerticesException(vertexCount, most, forCount);
    }
    workspace.makeRoomFor(most);
  }

  /** Refuses so many vertices and their names, unless figures for each of them fit too. */
  public static void requireRoomToMeasure(int vertexCount, long nameBytes, Workspace workspace) {
    long held = nameBytes + (long) VERTEX_BYTES * vertexCount;
    if (!workspace.budget().holds(held)) {
      throw new TooManyVerticesException(vertexCount, held);
    }
  }

  @Override
  public int vertexCount() {
    return rows.vertexCount();
  }

  @Override
  public long edgeCount() {
    return rows.edgeCount();
  }

  @Override
  public Degrees degrees() {
    Degrees known = degrees;
    return known != null ? known : countDegrees();
  }

  @Override
  public synchronized Engine.Result count(Team team) {
    long room = room(COUNT_BYTES + (degrees == null ? 0 : Integer.BYTES));
    Team workers = workspace.budget().share(team, room, rows.activeLimit / 4);
    if (!rows.isRanked && ShortRowCount.fits(rows, blockBytes(room))) {
      return new Engine.Result(ShortRowCount.count(rows, workers), Plan.BY_ID);
    }
    PassSchedule passes = passes(room, Goal.COUNT, workers);
    long triangles = new BlockSearch(rows, passes, room / QUEUE_PART, workers).count();
    Plan scans = rows.isRanked ? Plan.BY_DEGREE : Plan.BY_ID;
    return new Engine.Result(triangles, passes.hubs > 0 ? Plan.HUB_BITS : scans);
  }

  @Override
  public synchronized long[] triangles(Team team) {
    long[] byLabel = tally(team);
    long[] byVertex = new long[vertexCount()];
    for (int label = 1; label < byLabel.length; label++) {
      byVertex[rows.vertices[label]] = byLabel[label];
    }
    return byVertex;
  }

  @Override
  public synchronized double[] centrality(long[] triangles, long total, Team team) {
    if (total == 0) {
      return new double[triangles.length];
    }
    long room = roomByVertex();
    Team workers = workspace.budget().share(team, room, rows.activeLimit);
    try (EdgeFlags flags = new EdgeFlags(rows, workspace)) {
      return new BlockCentrality(rows, passes(room, Goal.CENTRALITY, workers), flags, workers)
          .compute(triangles, total);
    }
  }

  private synchronized Degrees countDegrees() {
    if (degrees == null) {
      int[] counts = new int[vertexCount()];
      try (Team alone = new Team(1, (stage, done, total) -> {})) {
        rows.forEach(
            1,
            Integer.MAX_VALUE,
            alone,
            (worker, label, row, from, to) -> {
              counts[rows.vertices[label]] += to - from;
              for (int i = from; i < to; i++) {
                counts[rows.vertices[row[i]]]++;
              }
            });
      }
      degrees = Degrees.of(counts);
    }
    return degrees;
  }

  private long[] tally(Team team) {
    long room = roomByVertex();
    Team workers = workspace.budget().share(team, room, rows.activeLimit);
    long ownCounters = room / COUNTER_PART / Long.BYTES / workers.size();
    SharedCounters tally =
        new SharedCounters(
            rows.activeLimit,
            (int) Math.min(ownCounters, SharedCounters.ownShare(edgeCount(), workers)));
    new BlockSearch(rows, passes(room, Goal.CREDITS, workers), room / QUEUE_PART, workers)
        .credit(tally);
    return tally.totals(workers);
  }

  /**
   * Returns the room for the passes of a measure by vertex. Its result, at 8 bytes a vertex, is
   * made only after them.
   */
  private long roomByVertex() {
    requireRoomToMeasure(vertexCount(), nameBytes, workspace);
    return room(VERTEX_BYTES - Long.BYTES);
  }

  private long room(int bytesPerVertex) {
    return workspace.room(nameBytes + (long) bytesPerVertex * vertexCount());
  }

  /** Plans a search in three quarters of the room, since the workers may take the rest. */
  private PassSchedule passes(long room, Goal goal, Team workers) {
    return new PassSchedule(rows, goal, room - room / 4, blockBytes(room), workers);
  }

  private long blockBytes(long room) {
    long copy = Math.max(LEAST_COPY_BYTES, (long) (COPY_BYTES_PER_EDGE * (double) edgeCount()));
    return Math.min(room - room / 4, workspace.folder() == null ? copy : Long.MAX_VALUE);
  }
}
