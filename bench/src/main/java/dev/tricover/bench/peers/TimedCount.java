package dev.tricover.bench.peers;

import java.io.IOException;

/** One counter's answer on one graph, with its least time for the count and for its process. */
public record TimedCount(long triangles, double countSeconds, double processSeconds) {
  /** One run of a counter. */
  @FunctionalInterface
  public interface Run {
    TimedCount run() throws IOException;
  }

  /** Returns the least times of several runs, which must agree on the answer. */
  public static TimedCount bestOf(int runs, Run counter) throws IOException {
    TimedCount best = counter.run();
    for (int run = 1; run < runs; run++) {
      best = best.least(counter.run());
    }
    return best;
  }

  /** Returns the lesser times of two runs of one counter, which must agree on the answer. */
  public TimedCount least(TimedCount other) throws IOException {
    requireSameCount(other, "two runs of one counter");
    return new TimedCount(
        triangles,
        Math.min(countSeconds, other.countSeconds),
        Math.min(processSeconds, other.processSeconds));
  }

  public void requireSameCount(TimedCount other, String who) throws IOException {
    if (triangles != other.triangles) {
      throw new IOException(who + " disagree: " + triangles + " and " + other.triangles);
    }
  }
}
