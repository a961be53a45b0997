package dev.tricover.io.internal.names;

import dev.tricover.internal.graph.EdgeChunk;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import java.util.List;
import java.util.function.Supplier;

/** Passes over the ends of all raw edges, which they may change in place. */
final class Ends {
  /** Work on a short range of an array of ends, which yields part of a sum. */
  interface Pass {
    long run(int[] ends, int from, int to);
  }

  /** Short calls get compiled early. */
  private static final int SLICE = 1 << 10;

  private final List<EdgeChunk> chunks;
  private final Team team;

  Ends(List<EdgeChunk> chunks, Team team) {
    this.chunks = chunks;
    this.team = team;
  }

  long pairs() {
    long pairs = 0;
    for (EdgeChunk chunk : chunks) {
      pairs += chunk.edgeCount();
    }
    return pairs;
  }

  long inParallel(Pass pass) {
    return team.sum(chunks.size(), 1, (worker, index, unused) -> run(chunks.get(index), pass));
  }

  /** Runs a pass of its own on each worker. */
  void inParallelWithScratch(Supplier<Pass> factory) {
    PerWorker<Pass> passes = new PerWorker<>(team, factory);
    team.sum(
        chunks.size(), 1, (worker, index, unused) -> run(chunks.get(index), passes.get(worker)));
  }

  void inOrder(Pass pass) {
    for (EdgeChunk chunk : chunks) {
      team.checkCancelled();
      run(chunk, pass);
    }
  }

  long countLoops() {
    return inParallel(
        (ends, from, to) -> {
          int loops = 0;
          for (int i = from; i < to; i += 2) {
            loops += ends[i] == ends[i + 1] ? 1 : 0;
          }
          return loops;
        });
  }

  private static long run(EdgeChunk chunk, Pass pass) {
    long sum = 0;
    for (int from = chunk.from(); from < chunk.to(); from += SLICE) {
      sum += pass.run(chunk.ends(), from, Math.min(chunk.to(), from + SLICE));
    }
    return sum;
  }
}
