package dev.tricover.internal.network;

import dev.tricover.Merge;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.graph.TooManyEdgesException;
import dev.tricover.internal.graph.VertexRanges;
import dev.tricover.internal.order.DegreeOrder;
import dev.tricover.internal.parallel.Team;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds {@link Arcs} from raw arcs and their graph. All workers look the arcs up; one merges the
 * weights in the order of the input, so that a sum has the same bits in every run.
 */
public final class ArcsBuilder {
  private static final int GRAIN = 1 << 12;

  /** So many entries are looked up before their weights are merged. */
  private static final int BATCH = 1 << 18;

  private static final int NO_ARC = -1;

  private final ArcBits slots;
  private final Team team;
  private final long total;
  private long done;

  private ArcsBuilder(ArcBits slots, long total, Team team) {
    this.slots = slots;
    this.total = total;
    this.team = team;
  }

  /**
   * Builds the arcs of the graph whose edges are those of the runs.
   *
   * @param rule how repeats merge, or null if their weights must agree
   * @throws MergeException if repeats disagree, or their sum overflows
   */
  public static Arcs build(
      Rows rows,
      List<? extends ArcRun> runs,
      boolean directed,
      boolean weighted,
      @Nullable Merge rule,
      Team team) {
    if (!directed && !weighted) {
      return Arcs.plain(rows);
    }
    long entries = runs.stream().mapToLong(ArcRun::size).sum();
    int passes = directed && weighted ? 2 : 1;
    ArcsBuilder builder = new ArcsBuilder(new ArcBits(rows, directed), passes * entries, team);
    if (directed) {
      runs.forEach(builder::setArcs);
    } else {
      builder.setEdges(rows);
    }
    return new Arcs(rows, builder.slots, weighted ? builder.weights(runs, rule) : null);
  }

  private void setArcs(ArcRun run) {
    team.forEach(
        run.size(),
        GRAIN,
        (worker, from, to) -> {
          for (int i = from; i < to; i++) {
            long slot = slots.of(run.source(i), run.target(i));
            if (slot >= 0) {
              slots.set(slot);
              slots.set(run.isMutual(i) ? slots.reverse(slot) : slot);
            }
          }
        });
    advance(run.size());
  }

  private void setEdges(Rows rows) {
    new VertexRanges(rows, team)
        .forEach(
            null,
            (worker, from, to) -> {
              for (int v = from; v < to; v++) {
                int[] row = rows.array(v);
                for (int i = rows.start(v), end = rows.end(v); i < end; i++) {
                  if (DegreeOrder.precedes(rows, row[i], v)) {
                    slots.set(slots.at(v, i));
                  }
                }
              }
            });
  }

  private double[] weights(List<? extends ArcRun> runs, @Nullable Merge rule) {
    long count = slots.count();
    if (count > Rows.MAX_ARRAY) {
      throw new TooManyEdgesException("a graph takes up to 2^31 weights", count);
    }
    slots.number();
    MergedWeights weights = new MergedWeights((int) count, rule);
    int batch = (int) Math.min(BATCH, total);
    int[] forward = new int[batch];
    int[] back = new int[batch];
    for (ArcRun run : runs) {
      for (int first = 0; first < run.size(); first += batch) {
        int size = Math.min(batch, run.size() - first);
        lookUp(run, first, size, forward, back);
        for (int i = 0; i < size; i++) {
          if (forward[i] != NO_ARC) {
            weights.add(forward[i], run, first + i);
          }
          if (back[i] != NO_ARC) {
            weights.add(back[i], run, first + i);
          }
        }
        advance(size);
      }
    }
    return weights.finish();
  }

  /** Finds the place of each entry's weight, and of its reverse arc's where it gives one. */
  private void lookUp(ArcRun run, int first, int size, int[] forward, int[] back) {
    team.forEach(
        size,
        GRAIN,
        (worker, from, to) -> {
          for (int i = from; i < to; i++) {
            long slot = slots.of(run.source(first + i), run.target(first + i));
            boolean both = slot >= 0 && slots.width == 2 && run.isMutual(first + i);
            forward[i] = slot < 0 ? NO_ARC : slots.rank(slot);
            back[i] = both ? slots.rank(slots.reverse(slot)) : NO_ARC;
          }
        });
  }

  private void advance(int entries) {
    done += entries;
    team.report("Placing arcs", done, total);
  }
}
