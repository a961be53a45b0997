package dev.tricover.internal.graph;

import dev.tricover.internal.parallel.Team;
import org.jspecify.annotations.Nullable;

/**
 * The vertices, cut into ranges of about equal numbers of entries, so that a dense core with
 * neighbouring numbers is shared among the workers like everything else.
 */
public final class VertexRanges {
  /** A task never gets more vertices than this at a time. */
  public static final int MOST_VERTICES = 2048;

  /** With this many ranges for each worker, all workers finish at about the same time. */
  private static final int PER_WORKER = 64;

  /** Bounds on a range: worth handing out, and short enough for a lively progress bar. */
  private static final int LEAST_ENTRIES = 1 << 11;

  private static final int MOST_ENTRIES = 1 << 20;

  private final int[] starts;
  private final int vertexCount;
  private final Team team;

  public VertexRanges(Rows rows, Team team) {
    long even = rows.entryCount() / ((long) PER_WORKER * team.size());
    long size = Math.max(LEAST_ENTRIES, Math.min(MOST_ENTRIES, even));
    long[] places = new long[(int) ((rows.entryCount() + size - 1) / size)];
    for (int i = 0; i < places.length; i++) {
      places[i] = i * size;
    }
    this.starts = places.length == 0 ? new int[1] : rows.ownersOf(places);
    this.vertexCount = rows.vertexCount();
    this.team = team;
    starts[0] = 0;
  }

  /** Adds up {@code task} over all vertices, and reports progress as {@code stage}. */
  public long sum(@Nullable String stage, Team.RangeSum task) {
    return team.sum(
        stage,
        starts.length,
        1,
        (worker, range, next) -> {
          int end = next < starts.length ? starts[next] : vertexCount;
          long sum = 0;
          for (int from = starts[range]; from < end; from += MOST_VERTICES) {
            team.checkCancelled();
            sum += task.sum(worker, from, Math.min(end, from + MOST_VERTICES));
          }
          return sum;
        });
  }

  public void forEach(@Nullable String stage, Team.RangeTask task) {
    sum(
        stage,
        (worker, from, to) -> {
          task.run(worker, from, to);
          return 0;
        });
  }
}
