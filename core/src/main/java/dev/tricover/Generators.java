package dev.tricover;

import dev.tricover.internal.generate.Kronecker;
import dev.tricover.internal.generate.Rmat;
import dev.tricover.internal.graph.RowsBuilder;
import dev.tricover.internal.parallel.Team;
import java.util.Locale;

/**
 * Skewed synthetic graphs on 2^scale vertices, with quadrant probabilities 0.57, 0.19, 0.19, 0.05.
 *
 * <p>A scale and a seed give the same graph on every machine and at every thread count. A scale
 * that is out of range, or whose graph cannot fit this JVM's heap, is refused at once with an
 * {@link IllegalArgumentException}.
 */
public final class Generators {
  private Generators() {}

  /** Returns exactly the RMAT graph of Bader et al. at this scale, from 6 to 30. */
  public static Graph rmat(int scale) {
    return rmat(scale, 1, Execution.defaults());
  }

  /** Returns an RMAT graph of exactly 16·2^scale edges. Seed 1 gives the paper's graph. */
  public static Graph rmat(int scale, long seed, Execution execution) {
    check("rmat", scale, Rmat.MIN_SCALE, Rmat.MAX_SCALE, Rmat.BYTES_PER_EDGE);
    try (Team team = execution.openTeam()) {
      return new Graph(RowsBuilder.build(Rmat.edges(scale, seed, team), 1 << scale, team));
    }
  }

  /** Returns the Graph500-style graph of seed 1 at this scale, from 1 to 30. */
  public static Graph kronecker(int scale) {
    return kronecker(scale, 1, Execution.defaults());
  }

  /** Returns a Graph500-style graph: 16·2^scale draws, labels permuted, repeats merged. */
  public static Graph kronecker(int scale, long seed, Execution execution) {
    check("kron", scale, Kronecker.MIN_SCALE, Kronecker.MAX_SCALE, Kronecker.BYTES_PER_EDGE);
    try (Team team = execution.openTeam()) {
      return new Graph(RowsBuilder.build(Kronecker.edges(scale, seed, team), 1 << scale, team));
    }
  }

  private static void check(String kind, int scale, int least, int most, int bytesPerEdge) {
    if (scale < least || scale > most) {
      throw new IllegalArgumentException(
          "the scale of " + kind + " is from " + least + " to " + most + ", not " + scale);
    }
    long needed = (16L << scale) * bytesPerEdge;
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > heap) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%s:%d needs about %,d MiB of memory and Java may use %,d MiB; choose a smaller scale,"
                  + " or give Java more with -Xmx",
              kind,
              scale,
              needed >> 20,
              heap >> 20));
    }
  }
}
