package dev.tricover.testing;

import java.util.ArrayList;
import java.util.List;

/** Every measure straight from its definition, on an adjacency matrix. */
public final class NaiveMeasures {
  private final boolean[][] adjacent;
  private final int n;

  public NaiveMeasures(RawGraph raw) {
    this.adjacent = raw.matrix();
    this.n = raw.vertexCount();
  }

  /** Returns the triangles in ascending order. */
  public List<List<Integer>> triangles() {
    List<List<Integer>> triangles = new ArrayList<>();
    for (int a = 0; a < n; a++) {
      for (int b = a + 1; b < n; b++) {
        for (int c = b + 1; adjacent[a][b] && c < n; c++) {
          if (adjacent[a][c] && adjacent[b][c]) {
            triangles.add(List.of(a, b, c));
          }
        }
      }
    }
    return triangles;
  }

  /** Returns the pairs of neighbours of {@code v}: all of them, or those that are joined. */
  public long wedges(int v, boolean closedOnly) {
    long wedges = 0;
    for (int a = 0; a < n; a++) {
      for (int b = 0; adjacent[v][a] && b < a; b++) {
        wedges += adjacent[v][b] && (adjacent[a][b] || !closedOnly) ? 1 : 0;
      }
    }
    return wedges;
  }

  public int support(int u, int v) {
    return support(adjacent, u, v);
  }

  public double[] centrality() {
    long[] at = new long[n];
    List<List<Integer>> triangles = triangles();
    triangles.forEach(triangle -> triangle.forEach(v -> at[v]++));
    double[] centrality = new double[n];
    for (int v = 0; v < n && !triangles.isEmpty(); v++) {
      double sharing = (double) at[v];
      double others = 0;
      for (int u = 0; u < n; u++) {
        if (adjacent[v][u] && support(u, v) > 0) {
          sharing += (double) at[u];
        } else if (adjacent[v][u]) {
          others += (double) at[u];
        }
      }
      centrality[v] = (sharing / 3 + others) / triangles.size();
    }
    return centrality;
  }

  /** Returns each edge's trussness, and 0 where there is no edge. */
  public int[][] trussness() {
    int[][] trussness = new int[n][n];
    boolean[][] truss = new boolean[n][];
    for (int v = 0; v < n; v++) {
      truss[v] = adjacent[v].clone();
    }
    for (int k = 2; k <= n; k++) {
      boolean changed = true;
      while (changed) {
        changed = false;
        for (int u = 0; u < n; u++) {
          for (int v = 0; v < n; v++) {
            if (truss[u][v] && support(truss, u, v) < k - 2) {
              truss[u][v] = false;
              truss[v][u] = false;
              changed = true;
            }
          }
        }
      }
      for (int u = 0; u < n; u++) {
        for (int v = 0; v < n; v++) {
          trussness[u][v] = truss[u][v] ? k : trussness[u][v];
        }
      }
    }
    return trussness;
  }

  private static int support(boolean[][] graph, int u, int v) {
    int shared = 0;
    for (int w = 0; w < graph.length; w++) {
      shared += graph[u][w] && graph[v][w] ? 1 : 0;
    }
    return shared;
  }
}
