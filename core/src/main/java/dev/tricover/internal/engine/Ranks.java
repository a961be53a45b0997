package dev.tricover.internal.engine;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;

/**
 * Labels 1, 2, … for the vertices by falling degree, from a parallel counting sort.
 *
 * <p>Degrees within 3% of each other count as equal, which keeps the counters few, and equal ones
 * stay in vertex order, which keeps the graph's locality.
 */
final class Ranks {
  private static final int EXACT_BITS = 5;
  private static final int CLASSES = degreeClass(Integer.MAX_VALUE, EXACT_BITS) + 1;
  private static final int STRIPES_PER_WORKER = 4;

  /** Vertices for each call of the two loops, and the least that is worth a stripe. */
  private static final int SLICE = 4096;

  /** The label of each vertex. */
  final int[] labels;

  /** The vertex of each label that could be a hub. */
  final int[] topVertices;

  /** The labels from 1 to this belong to the vertices of degree 2 or more. */
  final int active;

  private Ranks(int[] labels, int[] topVertices, int active) {
    this.labels = labels;
    this.topVertices = topVertices;
    this.active = active;
  }

  static Ranks of(Rows rows, Team team) {
    int n = rows.vertexCount();
    int stripe = Math.max(SLICE, n / (STRIPES_PER_WORKER * team.size()) + 1);
    int[][] next = new int[(int) (((long) n + stripe - 1) / stripe)][];
    team.forEach(
        n,
        stripe,
        (worker, from, to) -> {
          int[] counts = new int[CLASSES];
          for (int v = from; v < to; v += SLICE) {
            countClasses(rows, v, Math.min(to, v + SLICE), counts);
          }
          next[from / stripe] = counts;
        });
    int active = toFirstLabels(next);
    int[] labels = new int[n];
    int[] top = new int[Math.min(n, HubMatrix.MAX_HUBS) + 2];
    team.forEach(
        n,
        stripe,
        (worker, from, to) -> {
          for (int v = from; v < to; v += SLICE) {
            assign(rows, v, Math.min(to, v + SLICE), next[from / stripe], labels, top);
          }
        });
    return new Ranks(labels, top, active);
  }

  private static void countClasses(Rows rows, int from, int to, int[] counts) {
    for (int v = from; v < to; v++) {
      counts[degreeClass(rows.degree(v), EXACT_BITS)]++;
    }
  }

  private static int toFirstLabels(int[][] counts) {
    int label = 1;
    int active = 0;
    for (int degreeClass = CLASSES - 1; degreeClass >= 0; degreeClass--) {
      for (int[] stripe : counts) {
        int count = stripe[degreeClass];
        stripe[degreeClass] = label;
        label += count;
      }
      active = degreeClass >= 2 ? label - 1 : active;
    }
    return active;
  }

  private static void assign(Rows rows, int from, int to, int[] next, int[] labels, int[] top) {
    for (int v = from; v < to; v++) {
      int label = next[degreeClass(rows.degree(v), EXACT_BITS)]++;
      labels[v] = label;
      if (label < top.length) {
        top[label] = v;
      }
    }
  }

  /** Like a tiny float: the degree's exponent, and its leading bits. */
  static int degreeClass(int degree, int exactBits) {
    int dropped = 31 - exactBits - Integer.numberOfLeadingZeros(degree | 1 << exactBits);
    return (dropped << exactBits) + (degree >>> dropped);
  }
}
