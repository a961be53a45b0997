package dev.tricover.testing;

import dev.tricover.ClusteringDefinition;
import dev.tricover.Execution;
import dev.tricover.Merge;
import dev.tricover.Network;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;

/** Raw arcs with weights, and each measure on their matrix, straight from its definition. */
public final class NaiveNetwork {
  /** The arcs of each triad, in the usual order. */
  private static final List<String> TRIADS =
      List.of(
          "",
          "AB",
          "AB BA",
          "BA BC",
          "AB CB",
          "AB BC",
          "AB BA CB",
          "AB BA BC",
          "AB CB AC",
          "BA CB AC",
          "AB BA BC CB",
          "BA BC AC CA",
          "AB CB AC CA",
          "AB BC AC CA",
          "AB BC CB AC CA",
          "AB BA BC CB AC CA");

  private record Arc(int u, int v, double weight) {}

  public final int n;
  public final boolean[][] arc;
  public final double[][] weight;

  private final List<Arc> given = new ArrayList<>();
  private final boolean directed;
  private final Merge merge;

  /**
   * Gives a graph's edges directions and weights, with repeats, mutual arcs and a hub.
   *
   * @param merge null for no weights
   * @param least the weights are quarters from this to 5
   */
  public NaiveNetwork(RawGraph raw, long seed, boolean directed, Merge merge, int least) {
    this.n = raw.vertexCount();
    this.directed = directed;
    this.merge = merge;
    Random random = new Random(seed);
    List<RawGraph.Edge> edges = new ArrayList<>(raw.scrambled(seed).edges());
    int hub = random.nextInt(n + 1);
    for (int v = 0; hub < n && v < n - 2; v++) {
      edges.add(random.nextBoolean() ? new RawGraph.Edge(hub, v) : new RawGraph.Edge(v, hub));
    }
    Map<List<Integer>, List<Double>> repeats = new HashMap<>();
    for (RawGraph.Edge edge : edges) {
      double value = least + random.nextInt(4 * (5 - least) + 1) / 4.0;
      given.add(new Arc(edge.u(), edge.v(), value));
      repeats.computeIfAbsent(List.of(edge.u(), edge.v()), key -> new ArrayList<>()).add(value);
      if (!directed) {
        repeats.computeIfAbsent(List.of(edge.v(), edge.u()), key -> new ArrayList<>()).add(value);
      }
    }
    this.arc = new boolean[n][n];
    this.weight = new double[n][n];
    repeats.forEach(
        (ends, values) -> {
          int u = ends.get(0);
          int v = ends.get(1);
          arc[u][v] = u != v;
          weight[u][v] = u == v ? 0 : merged(values.stream().mapToDouble(x -> x));
        });
  }

  /** Builds the network through the public builder, with every weight multiplied. */
  public Network build(double factor, int threads) {
    Network.Builder builder = directed ? Network.directed() : Network.undirected();
    if (n > 0) {
      builder.addVertex(n - 1);
    }
    for (Arc each : given) {
      if (merge == null) {
        builder.addEdge(each.u(), each.v());
      } else {
        builder.merge(merge).addEdge(each.u(), each.v(), factor * each.weight());
      }
    }
    return builder.build(Execution.defaults().withThreads(threads));
  }

  public double[] clustering(ClusteringDefinition definition) {
    double largest = 0;
    for (double[] row : weight) {
      largest = Math.max(largest, DoubleStream.of(row).map(Math::abs).max().orElse(0));
    }
    double[][] share = new double[n][n];
    double[][] root = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        share[i][j] = largest == 0 ? 0 : weight[i][j] / largest;
        root[i][j] = Math.cbrt(share[i][j]);
      }
    }
    double[] coefficients = new double[n];
    for (int i = 0; i < n; i++) {
      coefficients[i] = coefficient(definition, i, share, root);
    }
    return coefficients;
  }

  /** Returns the triads of each type that hold each vertex, and in a last row all of them. */
  public long[][] census() {
    Map<Integer, Integer> typeOfArcs = new HashMap<>();
    for (int type = 0; type < TRIADS.size(); type++) {
      for (String order : List.of("ABC", "ACB", "BAC", "BCA", "CAB", "CBA")) {
        int bits = 0;
        for (String pair : type == 0 ? new String[0] : TRIADS.get(type).split(" ", -1)) {
          bits |= 1 << (3 * order.indexOf(pair.charAt(0)) + order.indexOf(pair.charAt(1)));
        }
        typeOfArcs.put(bits, type);
      }
    }
    long[][] counts = new long[n + 1][TRIADS.size()];
    for (int[] triple : triples()) {
      int bits = 0;
      for (int place = 0; place < 9; place++) {
        bits |= arc[triple[place / 3]][triple[place % 3]] ? 1 << place : 0;
      }
      credit(counts, triple, typeOfArcs.get(bits));
    }
    return counts;
  }

  /** Returns the triangles by negative edges at each vertex, and in a last row all of them. */
  public long[][] balance() {
    long[][] counts = new long[n + 1][4];
    for (int[] triple : triples()) {
      double[] sides = new double[3];
      for (int side = 0; side < 3; side++) {
        int u = triple[side];
        int v = triple[(side + 1) % 3];
        sides[side] = weight[u][v] + weight[v][u];
      }
      if (DoubleStream.of(sides).noneMatch(side -> side == 0)) {
        credit(counts, triple, (int) DoubleStream.of(sides).filter(side -> side < 0).count());
      }
    }
    return counts;
  }

  private double coefficient(
      ClusteringDefinition definition, int i, double[][] share, double[][] root) {
    double sum = 0;
    double pairs = 0;
    double neighbours = 0;
    double arcs = 0;
    double mutual = 0;
    for (int j = 0; j < n; j++) {
      neighbours += joined(i, j) ? 1 : 0;
      arcs += (arc[i][j] ? 1 : 0) + (arc[j][i] ? 1 : 0);
      mutual += arc[i][j] && arc[j][i] ? 1 : 0;
      for (int k = 0; k < n; k++) {
        boolean closed = joined(i, j) && joined(i, k) && arc[j][k];
        pairs += j == k ? 0 : share[i][j] * share[i][k];
        sum +=
            switch (definition) {
              case FAGIOLO ->
                  (root[i][j] + root[j][i]) * (root[j][k] + root[k][j]) * (root[k][i] + root[i][k]);
              case LDBC -> closed ? 1 : 0;
              case ONNELA -> root[i][j] * root[i][k] * root[j][k];
              case BARRAT -> closed ? (weight[i][j] + weight[i][k]) / 2 : 0;
              case ZHANG -> share[i][j] * share[j][k] * share[i][k];
            };
      }
    }
    double divisor =
        switch (definition) {
          case FAGIOLO -> 2 * (arcs * (arcs - 1) - 2 * mutual);
          case LDBC, ONNELA -> neighbours * (neighbours - 1);
          case BARRAT -> DoubleStream.of(weight[i]).sum() * (neighbours - 1);
          case ZHANG -> pairs;
        };
    return divisor == 0 ? 0 : sum / divisor;
  }

  private boolean joined(int u, int v) {
    return arc[u][v] || arc[v][u];
  }

  private double merged(DoubleStream values) {
    if (merge == null) {
      return 1;
    }
    return switch (merge) {
      case SUM -> values.sum();
      case MEAN -> values.average().orElseThrow();
      case MIN -> values.min().orElseThrow();
      case MAX -> values.max().orElseThrow();
      case COUNT -> (double) values.count();
    };
  }

  private void credit(long[][] counts, int[] triple, int kind) {
    for (int v : new int[] {triple[0], triple[1], triple[2], n}) {
      counts[v][kind]++;
    }
  }

  private List<int[]> triples() {
    List<int[]> triples = new ArrayList<>();
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < a; b++) {
        for (int c = 0; c < b; c++) {
          triples.add(new int[] {a, b, c});
        }
      }
    }
    return triples;
  }
}
