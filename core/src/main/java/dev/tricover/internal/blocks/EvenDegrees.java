package dev.tricover.internal.blocks;

import dev.tricover.internal.generate.Mix;
import dev.tricover.internal.store.Extent;
import java.util.List;

/**
 * Tells from a sample of the raw edges whether the vertices' own numbers will do as labels.
 *
 * <p>Two random ends are the same vertex with probability d / e, where e is the number of ends and
 * d the mean degree of an end's vertex. So k√e drawn ends hold about k²d / 2 equal pairs, however
 * large the graph is. In any order of the vertices, an edge scans at most d / 2 entries on average.
 */
final class EvenDegrees {
  /** The k above. The estimate of d is then within a tenth, and no hub that matters is missed. */
  private static final int DRAWS_PER_ROOT = 3;

  /** Up to this d, repeats included, ranking costs more than the scans that it could save. */
  private static final int MOST_DEGREE = 96;

  private EvenDegrees() {}

  static boolean holdIn(List<Extent> edges, long ends, int vertexCount) {
    if (ends < 2L * vertexCount) {
      // Ranking sets aside the many vertices that have one edge or none.
      return false;
    }
    long stride = (long) Math.sqrt((double) ends) / DRAWS_PER_ROOT + 1;
    long mostPairs = DRAWS_PER_ROOT * DRAWS_PER_ROOT * MOST_DEGREE / 2;
    // One vertex's pairs exceed mostPairs before its count overflows a byte.
    byte[] draws = new byte[vertexCount];
    int[] end = new int[1];
    long pairs = 0;
    long at = 0;
    long drawn = 0;
    for (Extent extent : edges) {
      for (; at < extent.length(); at += 1 + (Mix.of(++drawn) >>> 1) % (2 * stride)) {
        extent.read((int) at, end, 1);
        pairs += draws[end[0]]++;
        if (pairs > mostPairs) {
          return false;
        }
      }
      at -= extent.length();
    }
    return true;
  }
}
