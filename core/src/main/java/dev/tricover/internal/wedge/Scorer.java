package dev.tricover.internal.wedge;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Scores given pairs. A worker takes a block of them and groups it by the end of higher degree. So
 * a hub's row is marked once a block, and each pair costs about its lower degree.
 */
public final class Scorer {
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record ScoreColumn(
      ScoreFormula formula, @Nullable NeighborWeights weights, double[] scores) {}

  /** Long blocks make large groups, but several for each worker are needed to share the work. */
  private static final int BLOCKS_PER_WORKER = 4;

  private static final int LEAST_BLOCK = 1 << 10;
  private static final int MOST_BLOCK = 1 << 17;

  private final Rows rows;
  private final Team team;
  private final PerWorker<CommonNeighbors> intersections;
  private final Map<ScoreFormula, NeighborWeights> weights = new EnumMap<>(ScoreFormula.class);

  /** For each vertex, 1 + the place in the block of its group's last pair; 0 between blocks. */
  private final PerWorker<int[]> groups;

  public Scorer(Rows rows, Team team) {
    this.rows = rows;
    this.team = team;
    this.intersections = new PerWorker<>(team, () -> new CommonNeighbors(rows));
    this.groups = new PerWorker<>(team, () -> new int[rows.vertexCount()]);
  }

  /** Returns a column for each formula. A negative vertex has no neighbours. */
  public double[][] score(
      @Nullable String stage, int[] sources, int[] targets, List<ScoreFormula> formulas) {
    ScoreColumn[] columns =
        formulas.stream()
            .map(formula -> new ScoreColumn(formula, weights(formula), new double[sources.length]))
            .toArray(ScoreColumn[]::new);
    int even = sources.length / (BLOCKS_PER_WORKER * team.size()) + 1;
    team.forEach(
        stage,
        sources.length,
        Math.max(LEAST_BLOCK, Math.min(MOST_BLOCK, even)),
        (worker, from, to) -> scoreBlock(worker, sources, targets, from, to, columns));
    return Arrays.stream(columns).map(column -> column.scores).toArray(double[][]::new);
  }

  /** Returns a formula's weights, if it has any. */
  @Nullable NeighborWeights weights(ScoreFormula formula) {
    return formula.isWeighted()
        ? weights.computeIfAbsent(formula, f -> new NeighborWeights(rows, f))
        : null;
  }

  private void scoreBlock(
      int worker, int[] sources, int[] targets, int from, int to, ScoreColumn[] columns) {
    CommonNeighbors intersection = intersections.get(worker);
    int[] last = groups.get(worker);
    int[] before = new int[to - from];
    int[] higherEnds = new int[to - from];
    int count = 0;
    for (int i = from; i < to; i++) {
      int u = sources[i];
      int v = targets[i];
      if ((u | v) >= 0) {
        int higher = u ^ ((u ^ v) & ((rows.degree(u) - rows.degree(v)) >> 31));
        before[i - from] = last[higher];
        higherEnds[count] = higher;
        count += (last[higher] - 1) >>> 31;
        last[higher] = i - from + 1;
      }
    }
    for (int group = 0; group < count; group++) {
      int u = higherEnds[group];
      for (int place = last[u]; place != 0; place = before[place - 1]) {
        team.checkCancelled();
        int i = from + place - 1;
        int v = sources[i] ^ targets[i] ^ u;
        int common = intersection.find(u, v);
        for (int k = 0; common > 0 && k < columns.length; k++) {
          ScoreColumn column = columns[k];
          column.scores[i] =
              column.weights != null
                  ? column.weights.sum(intersection.shared, common)
                  : column.formula.of(common, rows.degree(u), rows.degree(v));
        }
      }
      last[u] = 0;
    }
  }
}
