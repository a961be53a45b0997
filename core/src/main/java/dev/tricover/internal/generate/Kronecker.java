package dev.tricover.internal.generate;

import dev.tricover.internal.graph.EdgeChunk;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;
import java.util.List;

/**
 * Graph500-style edges: 16·2^scale independent draws, with the labels permuted.
 *
 * <p>Each draw is a function of the seed and its own index, so any number of threads gives the same
 * edges.
 */
public final class Kronecker {
  public static final int MIN_SCALE = 1;
  public static final int MAX_SCALE = 30;

  /** The peak while building. */
  public static final int BYTES_PER_EDGE = 18;

  private static final int CHUNK_EDGES = (1 << 19) - 8;
  private static final long BELOW_TARGET = (long) (0.57 * (1L << 32));
  private static final long BELOW_SOURCE = (long) (0.76 * (1L << 32));
  private static final long BELOW_BOTH = (long) (0.95 * (1L << 32));

  private final int scale;
  private final long stream;
  private final int[] labels;

  public Kronecker(int scale, long seed) {
    this.scale = scale;
    this.stream = Mix.of(seed);
    this.labels = permutation(1 << scale, Mix.of(stream));
  }

  public static long draws(int scale) {
    return 16L << scale;
  }

  public static List<EdgeChunk> edges(int scale, long seed, Team team) {
    long draws = draws(scale);
    Kronecker kronecker = new Kronecker(scale, seed);
    EdgeChunk[] chunks = new EdgeChunk[(int) ((draws + CHUNK_EDGES - 1) / CHUNK_EDGES)];
    team.forEachItem(
        "Generating",
        chunks.length,
        (worker, chunk) -> {
          long first = (long) chunk * CHUNK_EDGES;
          int[] ends = new int[2 * (int) Math.min(CHUNK_EDGES, draws - first)];
          kronecker.fill(first, ends);
          chunks[chunk] = new EdgeChunk(ends, 0, ends.length);
        });
    return Arrays.asList(chunks);
  }

  /** Fills an array with the ends of the draws from {@code first} on. Thread-safe. */
  public void fill(long first, int[] ends) {
    for (int i = 0; i < ends.length; i += 2) {
      draw(stream + (first + i / 2) * 16 * Mix.STEP, scale, ends, i);
    }
    for (int i = 0; i < ends.length; i++) {
      ends[i] = labels[ends[i]];
    }
  }

  private static void draw(long state, int scale, int[] ends, int at) {
    long source = 0;
    long target = 0;
    long bits = 0;
    for (int bit = 0; bit < scale; bit++) {
      bits = (bit & 1) == 0 ? Mix.of(state + (bit >>> 1) * Mix.STEP) : bits >>> 32;
      long r = bits & 0xffffffffL;
      long sourceBit = (BELOW_SOURCE - r) >>> 63;
      source |= sourceBit << bit;
      target |= (((BELOW_TARGET - r) ^ (BELOW_BOTH - r)) >>> 63 ^ sourceBit) << bit;
    }
    ends[at] = (int) source;
    ends[at + 1] = (int) target;
  }

  private static int[] permutation(int size, long stream) {
    int[] labels = new int[size];
    for (int i = 0; i < size; i++) {
      int j = (int) ((Mix.of(stream + i * Mix.STEP) >>> 1) % (i + 1));
      labels[i] = labels[j];
      labels[j] = i;
    }
    return labels;
  }
}
