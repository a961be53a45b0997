package dev.tricover.bench.graphs;

import dev.tricover.Graph;
import java.util.SplittableRandom;

/** Generated graphs on which nothing is tuned. The first three are sparse, with some locality. */
final class HeldOut {
  private HeldOut() {}

  /** A 1024 × 1024 grid whose squares are cut along a random diagonal, numbered in Z-order. */
  static Graph terrain() {
    int side = 1024;
    SplittableRandom random = new SplittableRandom(11);
    Graph.Builder graph = Graph.builder();
    for (int y = 0; y < side - 1; y++) {
      for (int x = 0; x < side - 1; x++) {
        int flip = random.nextInt(2);
        graph.addEdge(zOrder(x, y), zOrder(x + 1, y)).addEdge(zOrder(x, y), zOrder(x, y + 1));
        graph.addEdge(zOrder(x + flip, y), zOrder(x + 1 - flip, y + 1));
      }
    }
    return graph.build();
  }

  /** 700,000 papers in order of time. Each cites three recent ones, and one of what each cites. */
  static Graph citations() {
    int[][] cited = new int[700_000][6];
    SplittableRandom random = new SplittableRandom(12);
    Graph.Builder graph = Graph.builder();
    for (int paper = 1; paper < cited.length; paper++) {
      for (int i = 0; i < 6; i += 2) {
        int recent = Math.max(0, paper - 1 - (int) (20_000 * random.nextExponential()));
        cited[paper][i] = recent;
        cited[paper][i + 1] = cited[recent][random.nextInt(6)];
        graph.addEdge(paper, recent).addEdge(paper, cited[paper][i + 1]);
      }
    }
    return graph.build();
  }

  /**
   * A million gates in a row, with three wires of log-uniform length; a tenth join one of 20 nets.
   */
  static Graph circuit() {
    int n = 1_000_000;
    SplittableRandom random = new SplittableRandom(13);
    Graph.Builder graph = Graph.builder();
    for (int gate = 0; gate < n; gate++) {
      for (int wire = 0; wire < 3; wire++) {
        graph.addEdge(gate, (gate + (int) Math.pow(n / 10.0, random.nextDouble())) % n);
      }
      if (random.nextInt(10) == 0) {
        graph.addEdge(gate, random.nextInt(20) * (n / 20));
      }
    }
    return graph.build();
  }

  /** 4 million draws among 400,000 vertices, whose degrees follow a power law of exponent 2.3. */
  static Graph powerLaw() {
    int n = 400_000;
    double power = 1.3 / 0.3;
    SplittableRandom random = new SplittableRandom(14);
    int[] label = Synthetic.permutation(n, random);
    Graph.Builder graph = Graph.builder();
    for (int i = 0; i < 4_000_000; i++) {
      graph.addEdge(
          label[(int) (n * Math.pow(random.nextDouble(), power))],
          label[(int) (n * Math.pow(random.nextDouble(), power))]);
    }
    return graph.build();
  }

  /** 2,500 circles of 10 to 109 among 100,000 people, in which four pairs in ten are friends. */
  static Graph circles() {
    SplittableRandom random = new SplittableRandom(15);
    Graph.Builder graph = Graph.builder();
    for (int circle = 0; circle < 2500; circle++) {
      int[] members = random.ints(10 + random.nextInt(100), 0, 100_000).toArray();
      for (int i = 0; i < members.length; i++) {
        for (int j = 0; j < i; j++) {
          if (random.nextDouble() < 0.4) {
            graph.addEdge(members[i], members[j]);
          }
        }
      }
    }
    return graph.build();
  }

  /**
   * 300,000 newcomers. Each joins the end of a random edge, and seven more, mostly that vertex's
   * friends.
   */
  static Graph closure() {
    int[][] friends = new int[300_000][8];
    SplittableRandom random = new SplittableRandom(16);
    int[] label = Synthetic.permutation(friends.length, random);
    Graph.Builder graph = Graph.builder();
    for (int v = 1; v < friends.length; v++) {
      int earlier = random.nextInt(v);
      int host = random.nextBoolean() ? earlier : friends[earlier][random.nextInt(8)];
      for (int i = 0; i < 8; i++) {
        friends[v][i] =
            i == 0 ? host : random.nextInt(3) > 0 ? friends[host][i] : random.nextInt(v);
        graph.addEdge(label[v], label[friends[v][i]]);
      }
    }
    return graph.build();
  }

  private static int zOrder(int x, int y) {
    int number = 0;
    for (int bit = 0; bit < 15; bit++) {
      number |= (x >>> bit & 1) << (2 * bit) | (y >>> bit & 1) << (2 * bit + 1);
    }
    return number;
  }
}
