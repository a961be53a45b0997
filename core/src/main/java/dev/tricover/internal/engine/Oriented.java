package dev.tricover.internal.engine;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import org.jspecify.annotations.Nullable;

/**
 * The graph with each edge kept once, in the row of its end with the larger label.
 *
 * <p>A triangle is then a row that holds v and w, where the row of v holds w. Rows are not sorted,
 * and vertices of degree 0 or 1 have none.
 */
final class Oriented {
  final Cells cells;

  /** The label of each vertex; null where it is the vertex's number plus one. */
  final int @Nullable [] labels;

  final Stretches stretches;

  /** Labels with a row are below this. */
  final int labelLimit;

  final HubMatrix matrix;

  private double scannedEntries;

  private Oriented(
      Rows rows, int @Nullable [] labels, int labelLimit, HubMatrix matrix, Team team) {
    this.cells = new Cells(labelLimit, rows.entryCount() / 2, team.size());
    this.labels = labels;
    this.stretches = new Stretches(rows, team);
    this.labelLimit = labelLimit;
    this.matrix = matrix;
  }

  /** Orients by vertex number. A row too long for a page is left out: see {@link #isWhole}. */
  static Oriented byId(Rows rows, Team team) {
    int n = rows.vertexCount();
    Oriented oriented = new Oriented(rows, null, n + 1, new HubMatrix(0, false, team), team);
    PerWorker<Cells.Writer> writers = new PerWorker<>(team, () -> oriented.cells.new Writer());
    double[] scanned = new double[team.size()];
    oriented.stretches.forEach(
        "Ordering",
        (worker, from, to) -> scanned[worker] += copyLower(rows, from, to, writers.get(worker)));
    for (double part : scanned) {
      oriented.scannedEntries += part;
    }
    return oriented;
  }

  /** Orients by rank, and puts the edges among the labels below {@code hubs} in a matrix too. */
  static Oriented byDegree(Rows rows, Ranks ranks, int hubs, Team team) {
    HubMatrix matrix = new HubMatrix(hubs, false, team);
    Oriented oriented = new Oriented(rows, ranks.labels, ranks.active + 1, matrix, team);
    PerWorker<Cells.Writer> writers = new PerWorker<>(team, () -> oriented.cells.new Writer());
    oriented.stretches.forEach(
        "Ordering",
        (worker, from, to) -> copyHigherRanked(rows, ranks, from, to, writers.get(worker), matrix));
    return oriented;
  }

  /** Returns how many entries a count by id will scan; infinite if a row was left out. */
  double scannedEntries() {
    return scannedEntries;
  }

  boolean isWhole() {
    return Double.isFinite(scannedEntries);
  }

  /** Returns the packed row of a vertex, by its number in the graph. */
  long rowOfVertex(int v) {
    int label = labels == null ? v + 1 : labels[v];
    // Branch-free: label 0 has an empty row.
    return cells.row(label & (label - labelLimit) >> 31);
  }

  private static double copyLower(Rows rows, int from, int to, Cells.Writer writer) {
    double scanned = 0;
    for (int v = from; v < to; v++) {
      int degree = rows.degree(v);
      if (Math.min(degree, v) > Cells.MAX_LENGTH) {
        return Double.POSITIVE_INFINITY;
      }
      writer.reserve(Math.min(degree, v));
      int end = keepLower(rows.array(v), rows.start(v), rows.end(v), v, writer.page, writer.at);
      int lower = end - writer.at;
      scanned += (double) lower * (degree - lower);
      writer.commit(v + 1, end);
    }
    return scanned;
  }

  private static int keepLower(int[] row, int from, int to, int v, int[] out, int at) {
    for (int i = from; i < to && row[i] < v; i++) {
      out[at++] = row[i] + 1;
    }
    return at;
  }

  private static void copyHigherRanked(
      Rows rows, Ranks ranks, int from, int to, Cells.Writer writer, HubMatrix matrix) {
    int[] labels = ranks.labels;
    for (int v = from; v < to; v++) {
      int label = labels[v];
      if (label <= ranks.active) {
        writer.reserve(Math.min(rows.degree(v), label));
        int[] page = writer.page;
        int end =
            keepAbove(rows.array(v), rows.start(v), rows.end(v), labels, label, page, writer.at);
        if (label < matrix.hubs) {
          setBits(matrix, label, page, writer.at, end);
        }
        writer.commit(label, end);
      }
    }
  }

  /** Writes every neighbour's label, and steps past it only if it is to be kept. */
  private static int keepAbove(
      int[] row, int from, int to, int[] labels, int label, int[] out, int at) {
    for (int i = from; i < to; i++) {
      int x = labels[row[i]];
      out[at] = x;
      at += (x - label) >>> 31;
    }
    return at;
  }

  private static void setBits(HubMatrix matrix, int label, int[] row, int from, int to) {
    for (int i = from; i < to; i++) {
      matrix.set(label, row[i]);
    }
  }
}
