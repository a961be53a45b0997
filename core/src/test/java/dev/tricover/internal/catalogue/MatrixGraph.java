package dev.tricover.internal.catalogue;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.function.BiPredicate;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** The oracle for an algorithm's work: the definitions, on an adjacency matrix. */
final class MatrixGraph {
  private final boolean[][] adjacent;
  private final int n;
  private final int[] levels;
  private final int[] parents;

  /** Searches breadth-first, from the smallest vertex of each component. */
  MatrixGraph(boolean[][] adjacent) {
    this.adjacent = adjacent;
    this.n = adjacent.length;
    this.levels = new int[n];
    this.parents = new int[n];
    Arrays.fill(parents, -1);
    for (int root = 0; root < n; root++) {
      if (parents[root] < 0) {
        searchFrom(root);
      }
    }
  }

  int vertexCount() {
    return n;
  }

  long edgeCount() {
    return sumOverEdges((u, v) -> 1);
  }

  int degree(int v) {
    return neighboursBelow(v, n);
  }

  int neighboursBelow(int v, int bound) {
    return (int) IntStream.range(0, bound).filter(w -> adjacent[v][w]).count();
  }

  int neighboursAbove(int v, int bound) {
    return degree(v) - neighboursBelow(v, bound + 1);
  }

  /** Adds up a term over the edges u &lt; v. */
  long sumOverEdges(IntBinaryOperator term) {
    long sum = 0;
    for (int u = 0; u < n; u++) {
      for (int v = u + 1; v < n; v++) {
        sum += adjacent[u][v] ? term.applyAsInt(u, v) : 0;
      }
    }
    return sum;
  }

  MatrixGraph horizontal() {
    return where((u, v) -> adjacent[u][v] && levels[u] == levels[v]);
  }

  MatrixGraph withoutForest() {
    return where((u, v) -> adjacent[u][v] && parents[u] != v && parents[v] != u);
  }

  MatrixGraph byFallingDegree() {
    List<Integer> order =
        IntStream.range(0, n).boxed().sorted(Comparator.comparingInt(v -> -degree(v))).toList();
    return where((u, v) -> adjacent[order.get(u)][order.get(v)]);
  }

  private MatrixGraph where(BiPredicate<Integer, Integer> isEdge) {
    boolean[][] matrix = new boolean[n][n];
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        matrix[u][v] = isEdge.test(u, v);
      }
    }
    return new MatrixGraph(matrix);
  }

  private void searchFrom(int root) {
    parents[root] = root;
    Queue<Integer> queue = new ArrayDeque<>(List.of(root));
    while (!queue.isEmpty()) {
      int u = queue.remove();
      for (int v = 0; v < n; v++) {
        if (adjacent[u][v] && parents[v] < 0) {
          parents[v] = u;
          levels[v] = levels[u] + 1;
          queue.add(v);
        }
      }
    }
  }
}
