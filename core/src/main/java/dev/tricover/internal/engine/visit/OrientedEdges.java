package dev.tricover.internal.engine.visit;

import dev.tricover.internal.graph.Gallop;
import dev.tricover.internal.parallel.Team;
import org.jspecify.annotations.Nullable;

/**
 * Each edge uv once, in the row of its larger label u. All rows lie in one array, and an edge's id
 * is its index there.
 */
public final class OrientedEdges {
  /** With this many ranges for each worker, all workers finish at about the same time. */
  private static final int RANGES_PER_WORKER = 64;

  private static final int LEAST_RANGE = 1 << 10;
  private static final int MOST_RANGE = 1 << 16;

  /** The edges of label u have the ids from {@code starts[u]} to {@code starts[u + 1] - 1}. */
  public final int[] starts;

  /** By id: the label v of the edge uv. */
  public final int[] smallerEnds;

  /**
   * Takes over both arrays. {@code lengths[u + 1]} is the length of the row of u, and is summed in
   * place into {@link #starts}.
   */
  public OrientedEdges(int[] lengths, int[] smallerEnds) {
    for (int u = 1; u < lengths.length; u++) {
      lengths[u] += lengths[u - 1];
    }
    this.starts = lengths;
    this.smallerEnds = smallerEnds;
  }

  /** Returns a number above every label. */
  public int labelLimit() {
    return starts.length - 1;
  }

  public int edgeCount() {
    return smallerEnds.length;
  }

  /** Returns the first label whose row begins at this id or later. */
  public int firstRowFrom(int id) {
    return Gallop.seek(starts, 0, labelLimit(), id);
  }

  /** Runs a task on ranges of labels with about equally many edges, which cover every edge. */
  public void forEachRange(@Nullable String stage, Team team, Team.RangeTask task) {
    int even = edgeCount() / (RANGES_PER_WORKER * team.size());
    team.forEach(
        stage,
        edgeCount(),
        Math.max(LEAST_RANGE, Math.min(MOST_RANGE, even)),
        (worker, from, to) -> task.run(worker, firstRowFrom(from), firstRowFrom(to)));
  }
}
