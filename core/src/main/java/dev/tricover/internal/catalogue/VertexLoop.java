package dev.tricover.internal.catalogue;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;
import java.util.function.IntToLongFunction;

/** The outer loop of a sequential algorithm, with its progress and its look for an interrupt. */
final class VertexLoop {
  private static final int REPORT_EVERY = 1 << 10;

  private VertexLoop() {}

  /** Adds up {@code atVertex} over the vertices in ascending order, on the calling thread. */
  static long sum(Rows rows, Team team, IntToLongFunction atVertex) {
    int n = rows.vertexCount();
    long sum = 0;
    for (int u = 0; u < n; u++) {
      team.checkCancelled();
      if (u % REPORT_EVERY == 0) {
        team.report("Counting", u, n);
      }
      sum += atVertex.applyAsLong(u);
    }
    team.report("Counting", n, n);
    return sum;
  }
}
