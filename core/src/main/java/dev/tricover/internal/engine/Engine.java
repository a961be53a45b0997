package dev.tricover.internal.engine;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;

/** Counts triangles by marking each row and probing with the rows of its lower neighbours. */
public final class Engine {
  /** A count, and the name of the plan that gave it. */
  public record Result(long triangles, String plan) {}

  private Engine() {}

  public static Result count(Rows rows, Team team) {
    PerWorker<byte[]> marks = new PerWorker<>(team, () -> new byte[rows.vertexCount()]);
    long triangles =
        team.sum(
            "Counting",
            rows.vertexCount(),
            64,
            (worker, from, to) -> {
              long sum = 0;
              for (int u = from; u < to; u++) {
                sum += countAt(rows, u, marks.get(worker));
              }
              return sum;
            });
    return new Result(triangles, "direct");
  }

  private static long countAt(Rows rows, int u, byte[] marks) {
    int[] row = rows.array(u);
    long sum = 0;
    for (int i = rows.start(u); i < rows.end(u); i++) {
      int v = row[i];
      if (rows.degree(v) < rows.degree(u) || (rows.degree(v) == rows.degree(u) && v < u)) {
        int[] other = rows.array(v);
        for (int j = rows.start(v), end = rows.end(v); j < end; j++) {
          sum += marks[other[j]];
        }
        marks[v] = 1;
      }
    }
    for (int i = rows.start(u); i < rows.end(u); i++) {
      marks[row[i]] = 0;
    }
    return sum;
  }
}
