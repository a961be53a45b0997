package dev.tricover.internal.generate;

import dev.tricover.internal.graph.EdgeBuffer;
import dev.tricover.internal.graph.EdgeChunk;
import dev.tricover.internal.parallel.Team;
import java.util.List;

/** The paper's RMAT graphs: one sequence of draws, kept until 16·2^scale edges are distinct. */
public final class Rmat {
  /** Below this scale there are not 16·2^scale distinct edges. */
  public static final int MIN_SCALE = 6;

  public static final int MAX_SCALE = 30;

  /** The peak while drawing: the edge itself, and two slots in the set of edges seen. */
  public static final int BYTES_PER_EDGE = 24;

  private static final int PAGE_BITS = 20;

  private Rmat() {}

  public static List<EdgeChunk> edges(int scale, long seed, Team team) {
    LibcRandom random = new LibcRandom(Math.floorMod(seed - 1, Integer.MAX_VALUE - 1) + 1);
    long wanted = 16L << scale;
    int slotBits = scale + 5;
    int pageBits = Math.min(slotBits, PAGE_BITS);
    long[][] seen = new long[1 << (slotBits - pageBits)][1 << pageBits];
    EdgeBuffer edges = new EdgeBuffer();
    for (long kept = 0, draws = 0; kept < wanted; draws++) {
      if ((draws & 0xffff) == 0) {
        team.checkCancelled();
        team.report("Generating", kept, wanted);
      }
      long edge = draw(random, scale);
      int u = (int) (edge >>> 32);
      int v = (int) edge;
      if (u != v && add(seen, slotBits, (long) Math.min(u, v) << 32 | Math.max(u, v))) {
        edges.add(u, v);
        kept++;
      }
    }
    return edges.drain();
  }

  private static long draw(LibcRandom random, int scale) {
    long source = 0;
    long target = 0;
    for (int bit = 0; bit < scale; bit++) {
      double r = random.nextFraction();
      long sourceBit = r < 0.76 ? 0 : 1;
      source |= sourceBit << bit;
      target |= ((r < 0.57 ? 0 : 1) ^ sourceBit ^ (r < 0.95 ? 0 : 1)) << bit;
    }
    return source << 32 | target;
  }

  /** Adds a key, which is never 0, to an open-addressed set; returns whether it is new. */
  private static boolean add(long[][] pages, int slotBits, long key) {
    long mask = (1L << slotBits) - 1;
    for (long slot = Mix.of(key) & mask; ; slot = (slot + 1) & mask) {
      long[] page = pages[(int) (slot >>> PAGE_BITS)];
      int at = (int) slot & (page.length - 1);
      if (page[at] == 0) {
        page[at] = key;
        return true;
      } else if (page[at] == key) {
        return false;
      }
    }
  }
}
