package dev.tricover.internal.engine;

import dev.tricover.internal.parallel.Team;

/** How many vertices a worker takes at a time. */
final class Grain {
  /** With this many ranges for each worker, the last one to finish is not long after the rest. */
  private static final int RANGES_PER_WORKER = 64;

  private static final int LEAST = 16;
  static final int MOST = 2048;

  private Grain() {}

  static int of(int vertices, Team team) {
    return Math.max(LEAST, Math.min(MOST, vertices / (RANGES_PER_WORKER * team.size())));
  }
}
