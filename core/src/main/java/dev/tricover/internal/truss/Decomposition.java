package dev.tricover.internal.truss;

import dev.tricover.internal.engine.visit.EdgeIds;
import dev.tricover.internal.engine.visit.OrientedEdges;
import dev.tricover.internal.graph.DerivedRows;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;

/** What peeling leaves: the trussness of every edge, and the size of every truss. */
public final class Decomposition {
  private static final int GRAIN = 256;

  private final Rows rows;
  private final EdgeIds edges;
  private final int[] trussness;

  /** For each label, the largest trussness among its edges, and 0 without edges. */
  private final int[] deepest;

  private final long[] edgeCounts;
  private final int[] vertexCounts;

  /** Peels a graph. Takes over the supports of its edges, and overwrites them. */
  public Decomposition(Rows rows, EdgeIds edges, int[] supports, Team team) {
    OrientedEdges oriented = edges.edges();
    Peeling.run(oriented, supports, Peeling.ROUND_LIMIT, team);
    this.rows = rows;
    this.edges = edges;
    this.trussness = supports;
    this.deepest = new int[oriented.labelLimit()];
    long[] counts = new long[3];
    for (int u = 0; u < deepest.length; u++) {
      team.checkCancelled();
      counts = tally(oriented, u, counts);
    }
    this.edgeCounts = counts;
    this.vertexCounts = new int[counts.length];
    for (int k : deepest) {
      vertexCounts[k]++;
    }
    for (int k = maxK() - 1; k >= 2; k--) {
      edgeCounts[k] += edgeCounts[k + 1];
      vertexCounts[k] += vertexCounts[k + 1];
    }
  }

  public int maxK() {
    return edgeCounts.length - 1;
  }

  public int trussness(int u, int v) {
    return trussness[edges.id(u, v)];
  }

  public int vertexTrussness(int v) {
    return deepest[edges.label(v)];
  }

  public long edgeCount(int k) {
    return k > maxK() ? 0 : edgeCounts[k];
  }

  public int vertexCount(int k) {
    return k > maxK() ? 0 : vertexCounts[k];
  }

  /** Returns the rows of the k-truss. */
  public Rows truss(int k, Team team) {
    if (edgeCount(k) == edgeCount(2)) {
      return rows;
    }
    int[] degrees = new int[rows.vertexCount()];
    team.forEach(
        degrees.length,
        GRAIN,
        (worker, from, to) -> {
          for (int v = from; v < to; v++) {
            int[] row = rows.array(v);
            for (int i = rows.start(v); reaches(k, v) && i < rows.end(v); i++) {
              degrees[v] += holds(k, v, row[i]) ? 1 : 0;
            }
          }
        });
    return DerivedRows.build(
        degrees.length,
        v -> degrees[v],
        (v, out, at) -> {
          int[] row = rows.array(v);
          for (int i = rows.start(v), kept = 0; kept < degrees[v]; i++) {
            if (holds(k, v, row[i])) {
              out[at + kept++] = row[i];
            }
          }
        },
        team);
  }

  /** Returns the communities of the k-truss. */
  public Memberships communities(int k, Team team) {
    int[] margins = new int[trussness.length];
    Arrays.setAll(margins, id -> trussness[id] - k);
    LiveEdges truss = new LiveEdges(margins, team);
    int[] components = TriangleComponents.of(truss.edges(edges.edges()), team);
    return new Memberships(rows.vertexCount(), edges, truss.merge(components), team);
  }

  /** Enters the edges of a row in {@link #deepest}, and in the counts by trussness, which grow. */
  private long[] tally(OrientedEdges oriented, int u, long[] edgesAt) {
    long[] counts = edgesAt;
    int[] row = oriented.smallerEnds;
    int own = 0;
    for (int i = oriented.starts[u], end = oriented.starts[u + 1]; i < end; i++) {
      int k = trussness[i];
      counts = k < counts.length ? counts : Arrays.copyOf(counts, k + 1);
      counts[k]++;
      own = Math.max(own, k);
      deepest[row[i]] = Math.max(deepest[row[i]], k);
    }
    deepest[u] = own;
    return counts;
  }

  private boolean reaches(int k, int v) {
    return vertexTrussness(v) >= k;
  }

  private boolean holds(int k, int u, int v) {
    return reaches(k, v) && trussness(u, v) >= k;
  }
}
