package dev.tricover.internal.order;

import dev.tricover.internal.graph.Degrees;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;

/** The labels 1, 2, … of the vertices in {@link DegreeOrder}, from a parallel counting sort. */
public final class Ranks {
  private static final int STRIPES_PER_WORKER = 4;

  /** The loops take this many vertices a call, so that they are compiled early. */
  private static final int SLICE = 4096;

  /** The label of each vertex. */
  public final int[] labels;

  /** The vertex of each label, up to the {@code listed} that was given to {@link #of}. */
  public final int[] vertices;

  /** The labels from 1 to this belong to the vertices of degree 2 or more. */
  public final int active;

  private Ranks(int[] labels, int[] vertices, int active) {
    this.labels = labels;
    this.vertices = vertices;
    this.active = active;
  }

  /** Labels all vertices, and lists those whose labels are at most {@code listed}. */
  public static Ranks of(Degrees rows, int listed, Team team) {
    int n = rows.vertexCount();
    int stripe = Math.max(SLICE, n / (STRIPES_PER_WORKER * team.size()) + 1);
    int[][] next = new int[(int) (((long) n + stripe - 1) / stripe)][];
    team.forEach(
        n,
        stripe,
        (worker, from, to) -> {
          int[] counts = new int[DegreeOrder.CLASSES];
          for (int v = from; v < to; v += SLICE) {
            countClasses(rows, v, Math.min(to, v + SLICE), counts);
          }
          next[from / stripe] = counts;
        });
    int active = toFirstLabels(next);
    int[] labels = new int[n];
    int[] vertices = new int[Math.min(n, listed) + 2];
    team.forEach(
        n,
        stripe,
        (worker, from, to) -> {
          for (int v = from; v < to; v += SLICE) {
            assign(rows, v, Math.min(to, v + SLICE), next[from / stripe], labels, vertices);
          }
        });
    return new Ranks(labels, vertices, active);
  }

  /**
   * Writes the labels below {@code limit} of the neighbours of v to {@code out}, from {@code at}
   * on, and returns their end. It may overwrite the entry there, which spares it a branch.
   */
  public int copyLabelsBelow(int limit, Rows rows, int v, int[] out, int at) {
    int[] row = rows.array(v);
    for (int i = rows.start(v), end = rows.end(v); i < end; i++) {
      int label = labels[row[i]];
      out[at] = label;
      at += (label - limit) >>> 31;
    }
    return at;
  }

  /** Returns how many neighbours of v have a smaller label: the length of its oriented row. */
  public int countSmaller(Rows rows, int v) {
    int[] row = rows.array(v);
    int[] labels = this.labels;
    int own = labels[v];
    int count = 0;
    for (int i = rows.start(v), end = rows.end(v); i < end; i++) {
      count += (labels[row[i]] - own) >>> 31;
    }
    return count;
  }

  /** Writes those labels to {@code out}, where they fill {@code from} to {@code to} exactly. */
  public void copySmaller(Rows rows, int v, int[] out, int from, int to) {
    int[] row = rows.array(v);
    int[] labels = this.labels;
    int own = labels[v];
    for (int i = rows.start(v), at = from; at < to; i++) {
      int label = labels[row[i]];
      out[at] = label;
      at += (label - own) >>> 31;
    }
  }

  /** Returns figures by label in the order of the vertices; 0 for a label beyond the array. */
  public long[] byVertex(long[] byLabel, Team team) {
    long[] figures = new long[labels.length];
    team.forEach(
        figures.length,
        SLICE,
        (worker, from, to) -> {
          for (int v = from; v < to; v++) {
            figures[v] = byLabel[labels[v] < byLabel.length ? labels[v] : 0];
          }
        });
    return figures;
  }

  private static void countClasses(Degrees rows, int from, int to, int[] counts) {
    for (int v = from; v < to; v++) {
      counts[DegreeOrder.classOf(rows.degree(v))]++;
    }
  }

  /** Turns each stripe's count of a class into its first label, and returns {@link #active}. */
  private static int toFirstLabels(int[][] counts) {
    int label = 1;
    int active = 0;
    for (int degreeClass = DegreeOrder.CLASSES - 1; degreeClass >= 0; degreeClass--) {
      for (int[] stripe : counts) {
        int count = stripe[degreeClass];
        stripe[degreeClass] = label;
        label += count;
      }
      active = degreeClass >= 2 ? label - 1 : active;
    }
    return active;
  }

  private static void assign(
      Degrees rows, int from, int to, int[] next, int[] labels, int[] vertices) {
    for (int v = from; v < to; v++) {
      int label = next[DegreeOrder.classOf(rows.degree(v))]++;
      labels[v] = label;
      if (label < vertices.length) {
        vertices[label] = v;
      }
    }
  }
}
