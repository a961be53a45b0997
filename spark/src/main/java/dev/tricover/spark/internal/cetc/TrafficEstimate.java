package dev.tricover.spark.internal.cetc;

import dev.tricover.spark.internal.grid.Grid;
import java.util.Arrays;
import java.util.List;

/**
 * Estimates the bits that the filtered cover and the grid would each still send. It knows the
 * degrees and how many workers a vertex is next to, and assumes that an edge's ends are
 * independent.
 */
final class TrafficEstimate {
  /** What Spark's compression and our framing add to one sender's messages for one receiver. */
  private static final double FRAME_BITS = 8 * 50;

  /** The share of the edges that a cut leaves in the cover. */
  private static final double COVER = 0.45;

  private final int workers;

  /** This and the next two are the arrays of all {@link WorkerSummary}s, summed by degree class. */
  private final double[] vertices = new double[Integer.SIZE];

  private final double[] ends = new double[Integer.SIZE];
  private final double[] ghosts = new double[Integer.SIZE];
  private final double allVertices;
  private final double allEnds;

  /** The mean number of workers that a worker is next to. */
  private final double borders;

  TrafficEstimate(List<WorkerSummary> summaries) {
    workers = summaries.size();
    for (WorkerSummary summary : summaries) {
      for (int c = 0; c < summary.ends().length; c++) {
        vertices[c] += (double) summary.vertices()[c];
        ends[c] += (double) summary.ends()[c];
        ghosts[c] += (double) summary.ghosts()[c];
      }
    }
    allVertices = Arrays.stream(vertices).sum();
    allEnds = Arrays.stream(ends).sum();
    borders = Math.max(1, summaries.stream().mapToInt(WorkerSummary::borders).average().orElse(0));
  }

  boolean favoursGrid() {
    return gridBits() < coverBits();
  }

  /** An arc uv goes to its own cell, and to one for each group that has another target of u. */
  private double gridBits() {
    Grid grid = Grid.of(workers);
    double groups = grid.groups();
    // Two rounds: the edges, and the wedges.
    double bits = 2.0 * workers * grid.cells() * FRAME_BITS;
    for (int lower = 1; lower < ends.length; lower++) {
      double arcs = 0;
      for (int upper = lower; upper < ends.length; upper++) {
        arcs += arcs(lower, upper);
      }
      if (arcs > 0) {
        double row = arcs / vertices[lower];
        double copies = 1 + groups * (1 - Math.pow(1 - 1 / groups, row));
        bits += arcs * copies * gapBits(Math.max(groups, row));
      }
    }
    return bits;
  }

  /** A cover edge uv goes to each worker that is next to u, and that passes the filter of v. */
  private double coverBits() {
    // Three rounds: the cut's two, and the cover edges.
    double bits = 3 * workers * borders * FRAME_BITS;
    for (int lower = 1; lower < ends.length; lower++) {
      if (ends[lower] > 0) {
        double reach = ghosts[lower] / vertices[lower];
        // Each ghost gets its colour twice, and its filter as a bitmap or as a list of workers.
        bits += ghosts[lower] * (2 + Math.min(Math.min(workers, Long.SIZE), 6 * (reach + 1)));
        double passed =
            borders <= Long.SIZE ? reach / borders : 1 - Math.pow(1 - 1.0 / Long.SIZE, reach);
        for (int upper = lower; upper < ends.length; upper++) {
          if (ends[upper] > 0) {
            double copies = Math.min(1, passed) * ghosts[upper] / vertices[upper];
            double row = COVER * ends[upper] / vertices[upper];
            bits += COVER * arcs(lower, upper) * copies * gapBits(row);
          }
        }
      }
    }
    return bits;
  }

  /** Returns the edges between two degree classes. */
  private double arcs(int lower, int upper) {
    return ends[lower] * ends[upper] / Math.max(1, allEnds) / (lower == upper ? 2 : 1);
  }

  /** Returns the bits that one id takes in a sorted row of this length, written as gaps. */
  private double gapBits(double row) {
    return 2 + Math.log(Math.max(1, allVertices / Math.max(1, row))) / Math.log(2);
  }
}
