package dev.tricover.bench.peers;

import java.io.IOException;

/** One counter's answer on one graph, with its least time for the count and for its process. */
public record Timing(long triangles, double countSeconds, double processSeconds) {
  /** One run of a counter. */
  @FunctionalInterface
  public interface Trial {
    Timing run() throws IOException;
  }

  /** Returns the least times of several runs, which must agree on the answer. */
  public static Timing bestOf(int runs, Trial trial) throws IOException {
    Timing best = trial.run();
    for (int run = 1; run < runs; run++) {
      best = best.least(trial.run());
    }
    return best;
  }

  /** Returns the lesser times of two runs of one counter, which must agree on the answer. */
  public Timing least(Timing other) throws IOException {
    requireSameCount(other, "two runs of one counter");
    return new Timing(
        triangles,
        Math.min(countSeconds, other.countSeconds),
        Math.min(processSeconds, other.processSeconds));
  }

  public void requireSameCount(Timing other, String who) throws IOException {
    if (triangles != other.triangles) {
      throw new IOException(who + " disagree: " + triangles + " and " + other.triangles);
    }
  }
}
