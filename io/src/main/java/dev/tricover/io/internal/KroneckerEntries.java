package dev.tricover.io.internal;

import dev.tricover.internal.generate.Kronecker;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import dev.tricover.io.internal.names.EdgeStore;
import dev.tricover.io.internal.names.RawEdges;
import dev.tricover.io.internal.option.ReadOptions;
import java.util.concurrent.atomic.AtomicLong;

/** Collects the draws of a Graph500-style graph as a reader collects rows. */
final class KroneckerEntries {
  private static final int BATCH = 1 << 12;

  private KroneckerEntries() {}

  static RawEdges draw(int scale, long seed, LargeRead read, Team team) {
    AtomicLong done = new AtomicLong();
    long total = Kronecker.draws(scale);
    EdgeStore store = read.start(() -> (double) done.get() / (double) total);
    store.holdVertices(1 << scale, 0);
    Team drawers = store.readers(team);
    RawEdges edges = new RawEdges(drawers, ReadOptions.DETECT, store);
    edges.declare(0, 1 << scale);
    Kronecker kronecker = new Kronecker(scale, seed);
    int batch = (int) Math.min(BATCH, total);
    PerWorker<int[]> buffers = new PerWorker<>(drawers, () -> new int[2 * batch]);
    drawers.forEach(
        "Generating",
        (int) (total / batch),
        1,
        (worker, i, unused) -> {
          int[] ends = buffers.get(worker);
          kronecker.fill((long) i * batch, ends);
          done.addAndGet(batch);
          edges.collector(worker).numbers(ends, ends.length);
        });
    for (int worker = 0; worker < drawers.size(); worker++) {
      edges.append(edges.collector(worker).drain(), 0);
    }
    return edges;
  }
}
