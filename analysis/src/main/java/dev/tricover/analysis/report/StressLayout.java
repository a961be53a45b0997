package dev.tricover.analysis.report;

import java.util.Arrays;

/**
 * Places a small graph in the unit square, so that distances in the plane follow those along its
 * edges (stress majorisation). Nothing is random, so a graph always gets the same picture.
 */
final class StressLayout {
  private static final int ROUNDS = 300;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
  private static final double TINY = 1e-9;

  private final double[] x;
  private final double[] y;

  StressLayout(boolean[][] adjacent) {
    int n = adjacent.length;
    x = new double[n];
    y = new double[n];
    Arrays.setAll(x, i -> Math.sqrt(i) * StrictMath.cos(i * GOLDEN_ANGLE));
    Arrays.setAll(y, i -> Math.sqrt(i) * StrictMath.sin(i * GOLDEN_ANGLE));
    double[][] distances = distances(adjacent);
    for (int round = 0; round < ROUNDS && n > 1; round++) {
      for (int i = 0; i < n; i++) {
        relax(i, distances[i]);
      }
    }
    turnLengthwise();
    normalize(x);
    normalize(y);
  }

  double x(int node) {
    return x[node];
  }

  double y(int node) {
    return y[node];
  }

  /** Returns the lengths of the shortest paths; separate pieces are a step beyond the longest. */
  private static double[][] distances(boolean[][] adjacent) {
    int n = adjacent.length;
    double[][] distance = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        distance[i][j] = i == j ? 0 : adjacent[i][j] ? 1 : Double.POSITIVE_INFINITY;
      }
    }
    for (int via = 0; via < n; via++) {
      for (double[] from : distance) {
        for (int j = 0; j < n; j++) {
          from[j] = Math.min(from[j], from[via] + distance[via][j]);
        }
      }
    }
    double longest =
        Arrays.stream(distance)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    for (double[] from : distance) {
      Arrays.setAll(from, j -> Math.min(from[j], longest + 1));
    }
    return distance;
  }

  /**
   * Moves a node to the mean of the positions that would put it at the wanted distance from each
   * other node, weighted by 1 / distance².
   */
  private void relax(int i, double[] wanted) {
    double sumX = 0;
    double sumY = 0;
    double weights = 0;
    for (int j = 0; j < x.length; j++) {
      if (j != i) {
        double dx = x[i] - x[j];
        double dy = y[i] - y[j];
        double stretch = wanted[j] / (Math.sqrt(dx * dx + dy * dy) + TINY);
        double weight = 1 / (wanted[j] * wanted[j]);
        sumX += weight * (x[j] + stretch * dx);
        sumY += weight * (y[j] + stretch * dy);
        weights += weight;
      }
    }
    x[i] = sumX / weights;
    y[i] = sumY / weights;
  }

  /** Turns the picture's longest axis level, since a page is wider than a chart is tall. */
  private void turnLengthwise() {
    double meanX = Arrays.stream(x).average().orElse(0);
    double meanY = Arrays.stream(y).average().orElse(0);
    double skew = 0;
    double excess = 0;
    for (int i = 0; i < x.length; i++) {
      x[i] -= meanX;
      y[i] -= meanY;
      skew += 2 * x[i] * y[i];
      excess += x[i] * x[i] - y[i] * y[i];
    }
    double angle = StrictMath.atan2(skew, excess) / 2;
    for (int i = 0; i < x.length; i++) {
      double along = x[i] * StrictMath.cos(angle) + y[i] * StrictMath.sin(angle);
      y[i] = y[i] * StrictMath.cos(angle) - x[i] * StrictMath.sin(angle);
      x[i] = along;
    }
  }

  /** Centres the values on 0 to 1. A span below one edge's length is not blown up. */
  private static void normalize(double[] values) {
    double low = Arrays.stream(values).min().orElse(0);
    double high = Arrays.stream(values).max().orElse(0);
    double span = Math.max(1, high - low);
    Arrays.setAll(
        values, i -> Math.rint(1e4 * (0.5 + (values[i] - (low + high) / 2) / span)) / 1e4);
  }
}
