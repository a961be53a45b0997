package dev.tricover.internal.network;

import dev.tricover.internal.graph.EdgeChunk;
import java.util.ArrayList;
import java.util.List;

/** Collects raw arcs on one thread, without ever copying them. */
public final class ArcBuffer {
  private static final int FIRST_RUN = 1 << 8;

  /** Just under 4 MiB an array with its header, so that it fills whole regions of the collector. */
  private static final int LARGEST_RUN = (1 << 19) - 8;

  private final List<Run> runs = new ArrayList<>();
  private Run last = new Run(0, false);

  /** Adds an arc. Either all arcs have a weight, or none has. */
  public void add(int u, int v, boolean weighted, double weight) {
    if (2 * last.size == last.ends.length) {
      last = new Run(Math.min(LARGEST_RUN, Math.max(FIRST_RUN, 4 * last.size)), weighted);
      runs.add(last);
    }
    last.ends[2 * last.size] = u;
    last.ends[2 * last.size + 1] = v;
    if (weighted) {
      last.weights[last.size] = weight;
    }
    last.size++;
  }

  public List<? extends ArcRun> runs() {
    return runs;
  }

  public List<EdgeChunk> edges() {
    return runs.stream().map(run -> new EdgeChunk(run.ends, 0, 2 * run.size)).toList();
  }

  private static final class Run implements ArcRun {
    final int[] ends;
    final double[] weights;
    int size;

    Run(int capacity, boolean weighted) {
      this.ends = new int[2 * capacity];
      this.weights = new double[weighted ? capacity : 0];
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public int source(int index) {
      return ends[2 * index];
    }

    @Override
    public int target(int index) {
      return ends[2 * index + 1];
    }

    @Override
    public boolean isMutual(int index) {
      return false;
    }

    @Override
    public double weight(int index) {
      return weights.length == 0 ? 1 : weights[index];
    }
  }
}
