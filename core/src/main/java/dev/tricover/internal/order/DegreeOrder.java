package dev.tricover.internal.order;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;

/**
 * Orders the vertices by falling degree, and equals by their numbers.
 *
 * <p>Degrees are compared by their <em>class</em>, which keeps their four leading bits. So those
 * below 16 are exact, and larger ones may tie if they differ by less than an eighth. A class fits a
 * byte, sorting needs few counters, and more of the graph's own order, and so of its locality,
 * survives.
 */
public final class DegreeOrder {
  private static final int EXACT_BITS = 3;
  private static final int GRAIN = 1 << 14;

  /** Every class is below this, which is below 256. */
  public static final int CLASSES = classOf(Integer.MAX_VALUE) + 1;

  private DegreeOrder() {}

  /** Returns a degree's class: its exponent and its leading bits, as in a tiny float. */
  public static int classOf(int degree) {
    int dropped = 31 - EXACT_BITS - Integer.numberOfLeadingZeros(degree | 1 << EXACT_BITS);
    return (dropped << EXACT_BITS) + (degree >>> dropped);
  }

  /** Returns the class of each vertex, as an unsigned byte. */
  public static byte[] classes(Rows rows, Team team) {
    byte[] classes = new byte[rows.vertexCount()];
    team.forEach(classes.length, GRAIN, (worker, from, to) -> classify(rows, from, to, classes));
    return classes;
  }

  /** Returns 1 if u comes before v, and else 0, without a branch. */
  public static int precedes(int u, int classOfU, int v, int classOfV) {
    return (classOfV - classOfU + ((u - v) >> 31)) >>> 31;
  }

  public static boolean precedes(Rows rows, int u, int v) {
    return precedes(u, classOf(rows.degree(u)), v, classOf(rows.degree(v))) == 1;
  }

  private static void classify(Rows rows, int from, int to, byte[] classes) {
    for (int v = from; v < to; v++) {
      classes[v] = (byte) classOf(rows.degree(v));
    }
  }
}
